package org.isochor.engine.compile;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A generated subclass that the JVM unloads once its one instance is unreachable. */
final class HiddenClass {
  final String name;
  private final ClassWriter writer;
  private final Class<?> detail;

  /** Starts a subclass of a class whose constructor takes a program and one more argument. */
  HiddenClass(Class<?> parentClass, Class<?> detail, int writerFlags) {
    this.detail = detail;
    writer = new ClassWriter(writerFlags);
    String parent = Type.getInternalName(parentClass);
    name = parent + "Code";
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, parent, null);
    String constructor =
        MethodType.methodType(void.class, Program.class, detail).toMethodDescriptorString();
    MethodVisitor code = method("<init>", constructor);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitVarInsn(Type.getType(detail).getOpcode(Opcodes.ILOAD), 2);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", constructor, false);
    finish(code);
  }

  MethodVisitor method(String methodName, String descriptor) {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, methodName, descriptor, null, null);
    code.visitCode();
    return code;
  }

  /** Ends a void method and returns its length in bytes. */
  static int finish(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    Label end = new Label();
    code.visitLabel(end);
    code.visitMaxs(0, 0);
    code.visitEnd();
    return end.getOffset();
  }

  Object instantiate(Program program, Object argument) {
    try {
      Class<?> generated =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return generated.getDeclaredConstructor(Program.class, detail).newInstance(program, argument);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot load a generated kernel", e);
    }
  }
}
