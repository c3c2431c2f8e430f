package dev.munch.importer.model;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import javax.lang.model.SourceVersion;

/** Hands out names that are legal and distinct, and as near as may be to the ones wanted. */
public final class Names {
  private final Set<String> taken = new HashSet<>();
  private final boolean java;

  private Names(boolean java) {
    this.java = java;
  }

  /** Returns an empty scope for kinds, or for modes. */
  public static Names ofConstants() {
    return new Names(true);
  }

  /** Returns an empty scope for definitions, whose names are ASCII. */
  public static Names ofDefinitions() {
    return new Names(false);
  }

  /** Returns {@code wanted} if it is legal and free, or else a name like it. Each call is new. */
  public String claim(String wanted) {
    IntPredicate legal =
        java
            ? c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c)
            : c -> c < 0x80 && Character.isLetterOrDigit(c);
    StringBuilder cleaned = new StringBuilder();
    wanted.codePoints().forEach(c -> cleaned.appendCodePoint(legal.test(c) ? c : '_'));
    if (cleaned.isEmpty() || !Character.isJavaIdentifierStart(cleaned.codePointAt(0))) {
      cleaned.insert(0, '_');
    }
    String base = cleaned + (java && SourceVersion.isKeyword(cleaned) ? "_" : "");
    String name = base;
    for (int copy = 2; !taken.add(name); copy++) {
      name = base + "_" + copy;
    }
    return name;
  }
}
