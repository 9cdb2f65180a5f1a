package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.engine.graph.Indices;
import org.isochor.engine.graph.Stage;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one method of a {@link Kernel}: its loops over the components, and its steps inside. */
final class MethodWriter extends StepWriter {
  static final int CONSTANTS = 1;
  static final int FIRST_INPUT = 2;
  static final int SECOND_INPUT = 4;
  static final int WORK = 6;
  private static final int FIRST_INDEX = WORK + 1;
  private static final String KERNEL = Type.getInternalName(Kernel.class);

  private final Layout layout;
  private final Routine routine;
  private final Routine.Method method;

  MethodWriter(MethodVisitor code, Layout layout, Routine routine, Routine.Method method) {
    super(code, FIRST_INDEX + (layout.program.isMixture ? Indices.MAX_INDICES : 0));
    this.layout = layout;
    this.routine = routine;
    this.method = method;
  }

  void writeMethod() {
    if (layout.iterations >= 0 && routine.loop == null && routine.methods.indexOf(method) == 0) {
      pushAddress(layout.iterations, List.of());
      code.visitInsn(Opcodes.DCONST_0);
      code.visitInsn(Opcodes.DASTORE);
    }
    if (method.loops == 0 && routine.loop != null) {
      int slot = firstIndexSlot(routine.loop);
      for (int index : Indices.list(routine.loop.indices)) {
        pushElement(WORK, slot++);
        code.visitInsn(Opcodes.D2I);
        code.visitVarInsn(Opcodes.ISTORE, FIRST_INDEX + index);
      }
    }
    writeNest(Indices.list(method.loops));
    for (Map.Entry<Integer, Node> result : method.stores.entrySet()) {
      store(result.getValue(), result.getKey(), List.of());
    }
  }

  /** Every sum runs over the last index of its nest. */
  private void writeNest(List<Integer> loops) {
    if (loops.isEmpty()) {
      write(method.steps);
      return;
    }
    List<Node> sums = new ArrayList<>();
    for (Node step : method.steps) {
      if (step.op == Op.SUM && loops.size() == 1) {
        code.visitInsn(Opcodes.DCONST_0);
        remember(step);
        sums.add(step);
      }
    }
    int counter = FIRST_INDEX + loops.get(0);
    Label start = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, counter);
    code.visitLabel(start);
    writeNest(loops.subList(1, loops.size()));
    code.visitIincInsn(counter, 1);
    code.visitVarInsn(Opcodes.ILOAD, counter);
    push(layout.components);
    code.visitJumpInsn(Opcodes.IF_ICMPLT, start);
    sums.forEach(this::keep);
  }

  @Override
  void fetch(Node node) {
    if (node.isConstant()) {
      pushElement(CONSTANTS, layout.program.indexOfConstant(node));
    } else if (node.op == Op.INPUT && routine.loop == null) {
      code.visitVarInsn(Opcodes.DLOAD, node.stage == Stage.DENSITY ? SECOND_INPUT : FIRST_INPUT);
    } else if (node.op == Op.UNKNOWN && method.steps.contains(node)) {
      code.visitVarInsn(Opcodes.DLOAD, FIRST_INPUT);
    } else if (node.op == Op.DELTA) {
      for (int index : node.subscripts) {
        code.visitVarInsn(Opcodes.ILOAD, FIRST_INDEX + index);
      }
      code.visitMethodInsn(Opcodes.INVOKESTATIC, MATHS, "delta", "(II)D", false);
    } else {
      boolean element = node.op == Op.ELEMENT;
      List<Integer> subscripts = element ? node.subscripts : Indices.list(node.indices);
      int member = element ? node.member * layout.size(subscripts.size()) : 0;
      pushAddress(Objects.requireNonNull(layout.slot(node.source())) + member, subscripts);
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  @Override
  void call(Node step) {
    if (step.op == Op.SYSTEM || step.op == Op.LINEAR) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      code.visitVarInsn(Opcodes.ALOAD, WORK);
      push(layout.call(step));
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, KERNEL, "call", "([D[DI)V", false);
      return;
    }
    int slot = firstIndexSlot(step);
    for (int index : Indices.list(step.indices)) {
      pushAddress(slot++, List.of());
      code.visitVarInsn(Opcodes.ILOAD, FIRST_INDEX + index);
      code.visitInsn(Opcodes.I2D);
      code.visitInsn(Opcodes.DASTORE);
    }
    code.visitVarInsn(Opcodes.ALOAD, 0);
    push(step.operands.get(0));
    push(step.operands.get(1));
    code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
    code.visitVarInsn(Opcodes.ALOAD, WORK);
    push(layout.loop(step).body());
    push(layout.loop(step).slot());
    String name = step.op == Op.ROOT ? "root" : "integral";
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, KERNEL, name, "(DD[D[DII)D", false);
  }

  private int firstIndexSlot(Node loop) {
    return layout.loop(loop).slot() + loop.results.size();
  }

  @Override
  boolean isKept(Node step) {
    return layout.slot(step) != null || method.stores.containsValue(step);
  }

  @Override
  void keep(Node step) {
    Integer slot = layout.slot(step);
    if (slot != null) {
      store(step, slot, Indices.list(step.indices));
    }
  }

  private void store(Node node, int slot, List<Integer> subscripts) {
    pushAddress(slot, subscripts);
    push(node);
    code.visitInsn(Opcodes.DASTORE);
  }

  private void pushAddress(int slot, List<Integer> subscripts) {
    code.visitVarInsn(Opcodes.ALOAD, WORK);
    push(slot);
    for (int axis = 0; axis < subscripts.size(); axis++) {
      code.visitVarInsn(Opcodes.ILOAD, FIRST_INDEX + subscripts.get(axis));
      if (axis < subscripts.size() - 1) {
        push(layout.size(subscripts.size() - 1 - axis));
        code.visitInsn(Opcodes.IMUL);
      }
      code.visitInsn(Opcodes.IADD);
    }
  }
}
