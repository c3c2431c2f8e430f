package dev.munch.scanning;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a second copy of Munch, whose runtime counts a step at each branch. Every loop has one, so
 * no work goes uncounted but that of the JDK.
 */
public final class StepCounter extends ClassLoader {
  private static long steps;
  private static long limit = Long.MAX_VALUE;

  StepCounter() {
    super(StepCounter.class.getClassLoader());
  }

  /** Counts a step. */
  public static void step() {
    if (++steps > limit) {
      throw new AssertionError("That takes over " + limit + " steps.");
    }
  }

  /** Returns the steps that some work takes, or fails as soon as they are too many. */
  static long count(Runnable work, long most) {
    steps = 0;
    limit = most;
    try {
      work.run();
      return steps;
    } finally {
      limit = Long.MAX_VALUE;
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.munch.") || name.equals(StepCounter.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = in.readAllBytes();
      code = name.matches("dev\\.munch\\.[^.]+") ? withCounting(code) : code;
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] withCounting(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor counting =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(
                api, super.visitMethod(access, name, type, signature, thrown)) {
              @Override
              public void visitJumpInsn(int opcode, Label target) {
                String counter = Type.getInternalName(StepCounter.class);
                visitMethodInsn(Opcodes.INVOKESTATIC, counter, "step", "()V", false);
                super.visitJumpInsn(opcode, target);
              }
            };
          }
        };
    new ClassReader(code).accept(counting, 0);
    return writer.toByteArray();
  }
}
