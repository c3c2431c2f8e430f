package dev.munch.importer.model;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reads the fields for which JFlex and JavaCC have no getter. Their versions are fixed. */
public final class Fields {
  private Fields() {}

  /** Returns a field of an object, or for null a static one. */
  public static <O, T> T get(Class<O> owner, @Nullable O object, String name, Class<T> type) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return type.cast(field.get(object));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The import needs JFlex 1.9.1 and JavaCC 7.0.13.", e);
    }
  }
}
