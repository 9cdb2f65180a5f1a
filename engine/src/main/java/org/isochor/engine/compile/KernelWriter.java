package org.isochor.engine.compile;

import java.util.Map;
import java.util.Objects;
import org.isochor.engine.graph.Atom;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class of a {@link Kernel}. */
final class KernelWriter {
  /** HotSpot leaves a method longer than this to its interpreter. */
  private static final int HUGE_METHOD = 8000;

  private static final int MOST_STEPS_PER_METHOD = 1600;
  private static final String ROUTINE = "([DDD[D)V";
  private static final int CONSTANTS = 1;
  private static final int FIRST_INPUT = 2;
  private static final int SECOND_INPUT = 4;
  private static final int WORK = 6;

  private final HiddenClass target = new HiddenClass(Kernel.class, ClassWriter.COMPUTE_MAXS);
  private final Layout layout;
  private int longestMethod;

  private KernelWriter(Layout layout) {
    this.layout = layout;
    for (Routine routine : layout.routines()) {
      write(routine);
    }
    writeLoopSwitch();
  }

  static Kernel define(Program program, boolean staged) {
    int stepsPerMethod = MOST_STEPS_PER_METHOD;
    KernelWriter writer = new KernelWriter(new Layout(program, staged, stepsPerMethod));
    while (writer.longestMethod >= HUGE_METHOD) {
      stepsPerMethod = stepsPerMethod * 3 / 4;
      writer = new KernelWriter(new Layout(program, staged, stepsPerMethod));
    }
    return (Kernel) writer.target.instantiate(program, writer.layout.workSize());
  }

  private void write(Routine routine) {
    if (routine.methods.size() == 1) {
      write(routine.name, routine, routine.methods.get(0));
      return;
    }
    MethodVisitor code = target.method(routine.name, ROUTINE);
    for (Routine.Method method : routine.methods) {
      write(method.name, routine, method);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      code.visitVarInsn(Opcodes.DLOAD, FIRST_INPUT);
      code.visitVarInsn(Opcodes.DLOAD, SECOND_INPUT);
      code.visitVarInsn(Opcodes.ALOAD, WORK);
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, target.name, method.name, ROUTINE, false);
    }
    HiddenClass.finish(code);
  }

  private void write(String name, Routine routine, Routine.Method method) {
    MethodVisitor code = target.method(name, ROUTINE);
    ScalarSteps steps = new ScalarSteps(code, routine, method);
    steps.write(method.steps);
    for (Map.Entry<Integer, Node> result : method.stores.entrySet()) {
      steps.store(result.getValue(), result.getKey());
    }
    longestMethod = Math.max(longestMethod, HiddenClass.finish(code));
  }

  private void writeLoopSwitch() {
    int loopArgument = 4;
    int workArgument = 5;
    MethodVisitor code = target.method("body", "([DDI[D)V");
    for (int i = 0; i < layout.bodies.size(); i++) {
      Label next = new Label();
      code.visitVarInsn(Opcodes.ILOAD, loopArgument);
      code.visitLdcInsn(i);
      code.visitJumpInsn(Opcodes.IF_ICMPNE, next);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      code.visitVarInsn(Opcodes.DLOAD, FIRST_INPUT);
      code.visitInsn(Opcodes.DCONST_0);
      code.visitVarInsn(Opcodes.ALOAD, workArgument);
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, target.name, layout.bodies.get(i).name, ROUTINE, false);
      code.visitLabel(next);
      code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }
    HiddenClass.finish(code);
  }

  private final class ScalarSteps extends StepWriter {
    private final Routine routine;
    private final Routine.Method method;

    ScalarSteps(MethodVisitor code, Routine routine, Routine.Method method) {
      super(code, WORK + 1);
      this.routine = routine;
      this.method = method;
    }

    @Override
    void fetch(Node node) {
      if (node.level() == Atom.PARAMETERS) {
        pushElement(CONSTANTS, layout.program.indexOfConstant(node));
      } else if (node.op == Op.INPUT && (!routine.isLoopBody || method.steps.contains(node))) {
        code.visitVarInsn(Opcodes.DLOAD, node.level() == Atom.DENSITY ? SECOND_INPUT : FIRST_INPUT);
      } else {
        pushElement(WORK, Objects.requireNonNull(layout.slot(node)));
      }
    }

    @Override
    void runLoop(Node loop) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      push(loop.operands.get(0));
      push(loop.operands.get(1));
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      code.visitVarInsn(Opcodes.ALOAD, WORK);
      push(layout.loopIndex(loop));
      push(layout.loopSlot(loop));
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          target.parent,
          loop.op == Op.ROOT ? "root" : "integral",
          "(DD[D[DII)D",
          false);
    }

    @Override
    boolean isKept(Node step) {
      return layout.slot(step) != null || method.stores.containsValue(step);
    }

    @Override
    void keep(Node step) {
      Integer slot = layout.slot(step);
      if (slot != null) {
        store(step, slot);
      }
    }

    void store(Node node, int slot) {
      code.visitVarInsn(Opcodes.ALOAD, WORK);
      push(slot);
      push(node);
      code.visitInsn(Opcodes.DASTORE);
    }
  }
}
