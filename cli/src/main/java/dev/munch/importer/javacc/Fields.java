package dev.munch.importer.javacc;

import java.lang.reflect.Field;
import org.javacc.parser.Expansion;
import org.javacc.parser.NfaState;
import org.javacc.parser.RegularExpression;
import org.jspecify.annotations.Nullable;

/** Reads the fields for which JavaCC has no public getter. Its version is fixed, so they exist. */
final class Fields {
  private Fields() {}

  static int line(RegularExpression regex) {
    return get(Expansion.class, regex, "line", Integer.class);
  }

  static <T> T of(NfaState state, String name, Class<T> type) {
    return get(NfaState.class, state, name, type);
  }

  /** Returns a static field of the NFA's class. */
  static <T> T ofNfa(String name, Class<T> type) {
    return get(NfaState.class, null, name, type);
  }

  private static <O, T> T get(Class<O> owner, @Nullable O object, String name, Class<T> type) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(object));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The import needs JavaCC 7.0.13.", e);
    }
  }
}
