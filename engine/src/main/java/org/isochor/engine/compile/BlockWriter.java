package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class of a {@link BlockKernel}: one method for each loop of its plan. */
final class BlockWriter extends StepWriter {
  private static final String DESCRIPTOR = "([D[[DI)V";
  private static final int CONSTANTS = 1;
  private static final int COLUMNS = 2;
  private static final int POINTS = 3;
  private static final int INDEX = 4;
  private static final int FIRST_COLUMN = 5;

  private final Program program;
  private final BlockPlan.Pass pass;

  private BlockWriter(MethodVisitor code, Program program, BlockPlan.Pass pass) {
    super(code, FIRST_COLUMN + pass.reads.size() + pass.writes.size());
    this.program = program;
    this.pass = pass;
  }

  static BlockKernel define(Program program) {
    BlockPlan plan = new BlockPlan(program);
    HiddenClass target = new HiddenClass(BlockKernel.class, int.class, ClassWriter.COMPUTE_FRAMES);
    MethodVisitor run = target.method("run", DESCRIPTOR);
    for (int i = 0; i < plan.passes.size(); i++) {
      new BlockWriter(target.method("pass" + i, DESCRIPTOR), program, plan.passes.get(i))
          .writeLoop();
      run.visitVarInsn(Opcodes.ALOAD, 0);
      run.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      run.visitVarInsn(Opcodes.ALOAD, COLUMNS);
      run.visitVarInsn(Opcodes.ILOAD, POINTS);
      run.visitMethodInsn(Opcodes.INVOKEVIRTUAL, target.name, "pass" + i, DESCRIPTOR, false);
    }
    HiddenClass.finish(run);
    return (BlockKernel) target.instantiate(program, plan.columns);
  }

  private void writeLoop() {
    loadInvariants();
    Label test = new Label();
    Label end = new Label();
    push(0);
    code.visitVarInsn(Opcodes.ISTORE, INDEX);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    code.visitVarInsn(Opcodes.ILOAD, POINTS);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    // All reads go before all writes, since the JIT compiler must assume that columns overlap.
    int column = FIRST_COLUMN;
    for (Node input : pass.reads.keySet()) {
      code.visitVarInsn(Opcodes.ALOAD, column++);
      code.visitVarInsn(Opcodes.ILOAD, INDEX);
      code.visitInsn(Opcodes.DALOAD);
      remember(input);
    }
    write(pass.steps);
    for (Node output : pass.writes.values()) {
      code.visitVarInsn(Opcodes.ALOAD, column++);
      code.visitVarInsn(Opcodes.ILOAD, INDEX);
      push(output);
      code.visitInsn(Opcodes.DASTORE);
    }
    code.visitIincInsn(INDEX, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
    HiddenClass.finish(code);
  }

  private void loadInvariants() {
    List<Integer> columns = new ArrayList<>(pass.reads.values());
    columns.addAll(pass.writes.keySet());
    for (int i = 0; i < columns.size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, COLUMNS);
      push(columns.get(i));
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, FIRST_COLUMN + i);
    }
    Set<Node> used = new LinkedHashSet<>(pass.writes.values());
    for (Node step : pass.steps) {
      used.addAll(step.operands);
    }
    for (Node node : used) {
      if (node.isConstant() && node.op != Op.CONSTANT) {
        fetch(node);
        remember(node);
      }
    }
  }

  @Override
  void fetch(Node constant) {
    pushElement(CONSTANTS, program.indexOfConstant(constant));
  }

  @Override
  boolean isKept(Node step) {
    return pass.writes.containsValue(step);
  }
}
