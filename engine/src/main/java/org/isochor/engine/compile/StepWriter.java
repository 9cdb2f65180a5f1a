package org.isochor.engine.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the bytecode of one method's steps. A value used once stays on the operand stack. */
abstract class StepWriter {
  static final String MATHS = Type.getInternalName(Maths.class);

  final MethodVisitor code;
  private final Map<Node, Integer> locals = new HashMap<>();
  private final Set<Node> inlined = new HashSet<>();
  private int nextLocal;

  StepWriter(MethodVisitor code, int firstLocal) {
    this.code = code;
    this.nextLocal = firstLocal;
  }

  /** Pushes an input, or a value that was computed elsewhere. */
  abstract void fetch(Node node);

  /** Pushes the result of a root or integral, or fills the array of a system. */
  void call(Node step) {
    throw new IllegalStateException("This form of kernel has no inner loops");
  }

  /** Returns whether a step's value is wanted outside this method. */
  abstract boolean isKept(Node step);

  /** Stores a value that is wanted outside this method, if that cannot wait for its end. */
  void keep(Node step) {}

  /** Writes steps; a sum adds to the local variable that was made for it. */
  final void write(Set<Node> steps) {
    Map<Node, Integer> uses = new HashMap<>();
    for (Node step : steps) {
      for (Node operand : step.operands) {
        uses.put(operand, uses.getOrDefault(operand, 0) + 1);
      }
    }
    for (Node step : steps) {
      if (step.op == Op.SUM) {
        push(step);
        push(step.operands.get(0));
        code.visitInsn(Opcodes.DADD);
        code.visitVarInsn(Opcodes.DSTORE, Objects.requireNonNull(locals.get(step)));
        continue;
      }
      if (step.op == Op.SYSTEM || step.op == Op.LINEAR) {
        call(step);
        continue;
      }
      boolean kept = isKept(step);
      if (!kept && uses.getOrDefault(step, 0) == 1 && !step.isLoop() && step.op.method.isEmpty()) {
        inlined.add(step);
        continue;
      }
      compute(step);
      remember(step);
      if (kept) {
        keep(step);
      }
    }
  }

  /** Moves the value on the stack to a local variable, from which it is pushed thereafter. */
  final void remember(Node node) {
    code.visitVarInsn(Opcodes.DSTORE, nextLocal);
    locals.put(node, nextLocal);
    nextLocal += 2;
  }

  final void push(Node node) {
    Integer local = locals.get(node);
    if (local != null) {
      code.visitVarInsn(Opcodes.DLOAD, local);
    } else if (inlined.contains(node)) {
      compute(node);
    } else if (node.op == Op.CONSTANT) {
      code.visitLdcInsn(node.value);
    } else {
      fetch(node);
    }
  }

  final void push(int value) {
    if (value <= Short.MAX_VALUE) {
      code.visitIntInsn(value <= Byte.MAX_VALUE ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  final void pushElement(int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    push(index);
    code.visitInsn(Opcodes.DALOAD);
  }

  private void compute(Node step) {
    if (step.op == Op.INPUT || step.op == Op.UNKNOWN) {
      fetch(step);
      return;
    }
    if (step.isLoop()) {
      call(step);
      return;
    }
    for (Node operand : step.operands) {
      push(operand);
    }
    switch (step.op) {
      case COPY -> {}
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      default ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              MATHS,
              step.op.method,
              "(" + "D".repeat(step.operands.size()) + ")D",
              false);
    }
  }
}
