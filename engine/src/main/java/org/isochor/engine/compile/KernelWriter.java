package org.isochor.engine.compile;

import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class of a {@link Kernel}. */
final class KernelWriter {
  /** HotSpot leaves a method longer than this to its interpreter. */
  private static final int HUGE_METHOD = 8000;

  private static final int MAX_STEPS_PER_METHOD = 1600;
  private static final String ROUTINE = "([DDD[D)V";

  private final HiddenClass target;
  private final Layout layout;
  private int longestMethod;

  private KernelWriter(Layout layout) {
    this.layout = layout;
    // Only loops need frames, and working them out slows a cold start.
    int flags = layout.program.isMixture ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS;
    target = new HiddenClass(Kernel.class, WorkMap.class, flags);
    for (Routine routine : layout.routines()) {
      write(routine);
    }
    writeLoopSwitch();
  }

  /** Takes the name of the kernel's method that computes each {@link Stage}. */
  static Kernel define(Program program, List<String> methodOfStage, int components) {
    for (int steps = MAX_STEPS_PER_METHOD; ; steps = steps * 3 / 4) {
      KernelWriter writer = new KernelWriter(new Layout(program, methodOfStage, components, steps));
      if (writer.longestMethod < HUGE_METHOD || steps == 1) {
        return (Kernel) writer.target.instantiate(program, writer.layout.workMap());
      }
    }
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
      code.visitVarInsn(Opcodes.ALOAD, MethodWriter.CONSTANTS);
      code.visitVarInsn(Opcodes.DLOAD, MethodWriter.FIRST_INPUT);
      code.visitVarInsn(Opcodes.DLOAD, MethodWriter.SECOND_INPUT);
      code.visitVarInsn(Opcodes.ALOAD, MethodWriter.WORK);
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, target.name, method.name, ROUTINE, false);
    }
    HiddenClass.finish(code);
  }

  private void write(String name, Routine routine, Routine.Method method) {
    MethodVisitor code = target.method(name, ROUTINE);
    new MethodWriter(code, layout, routine, method).writeMethod();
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
      code.visitVarInsn(Opcodes.ALOAD, MethodWriter.CONSTANTS);
      code.visitVarInsn(Opcodes.DLOAD, MethodWriter.FIRST_INPUT);
      code.visitInsn(Opcodes.DCONST_0);
      code.visitVarInsn(Opcodes.ALOAD, workArgument);
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, target.name, layout.bodies.get(i).name, ROUTINE, false);
      code.visitLabel(next);
      code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }
    HiddenClass.finish(code);
  }
}
