package dev.munch;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Parses the text of a token for a parameter or a record component. */
final class Numbers {
  private Numbers() {}

  /** Returns the text of the current token as an instance of {@code type}, or reports a fault. */
  static Object parse(String text, Class<?> type, Tokenizer tokenizer) {
    try {
      return parse(text, type);
    } catch (NumberFormatException e) {
      throw tokenizer.fault(tokenizer.start, Messages.notANumber(text, name(type)));
    }
  }

  private static Object parse(String text, Class<?> type) {
    if (type == Integer.class) {
      return Integer.valueOf(text);
    }
    if (type == Long.class) {
      return Long.valueOf(text);
    }
    if (type == Double.class) {
      double value = Double.parseDouble(text);
      if (Double.isInfinite(value) && !text.contains("Infinity")) {
        throw new NumberFormatException("overflow");
      }
      return value;
    }
    return type == BigInteger.class ? new BigInteger(text) : new BigDecimal(text);
  }

  /** Returns the name under which the user declared the type. */
  private static String name(Class<?> type) {
    if (type == Integer.class) {
      return "int";
    }
    boolean primitive = type == Long.class || type == Double.class;
    return primitive ? type.getSimpleName().toLowerCase(Locale.ROOT) : type.getSimpleName();
  }
}
