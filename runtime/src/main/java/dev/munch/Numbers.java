package dev.munch;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Parses text for a parameter or a record component. */
final class Numbers {
  /** The JDK parses a big number in quadratic time, which a bound turns into linear. */
  private static final int MAX_BIG_LENGTH = 100_000;

  private static final int DECIMAL = 10;

  private Numbers() {}

  /** Returns a text as an instance of {@code type}, or throws for the current token. */
  static Object parse(ScannerInput input, String text, Class<?> type) {
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int radix = radix(text, sign, type);
    boolean big = type == BigInteger.class || type == BigDecimal.class;
    if (text.length() > MAX_BIG_LENGTH && (big || (type == Double.class && radix != DECIMAL))) {
      throw input
          .faults()
          .atCurrent(
              "this number is longer than the limit of "
                  + MAX_BIG_LENGTH
                  + " chars. To parse it all the same, take it as a String.");
    }
    try {
      return radix == DECIMAL
          ? parseDecimal(
              withoutSeparators(text, text.regionMatches(true, sign, "0x", 0, 2) ? 16 : DECIMAL),
              type)
          : parseWhole(text.substring(0, sign), text.substring(sign + 2), radix, type);
    } catch (NumberFormatException e) {
      throw input
          .faults()
          .atCurrent(Messages.quote(text) + " is not a number in the range of " + name(type) + ".");
    }
  }

  /** A hexadecimal double with an exponent is left to the JDK, which knows its prefix. */
  private static int radix(String text, int at, Class<?> type) {
    if (text.length() < at + 2 || text.charAt(at) != '0') {
      return DECIMAL;
    }
    char letter = Character.toLowerCase(text.charAt(at + 1));
    if (letter == 'x') {
      return type == Double.class && (text.contains("p") || text.contains("P")) ? DECIMAL : 16;
    }
    return letter == 'o' ? 8 : letter == 'b' ? 2 : DECIMAL;
  }

  private static Object parseDecimal(String text, Class<?> type) {
    if (type == Double.class) {
      return finite(Double.parseDouble(text), text);
    }
    return type == BigDecimal.class ? new BigDecimal(text) : parseInteger(text, DECIMAL, type);
  }

  private static Object parseWhole(String sign, String digits, int radix, Class<?> type) {
    // The zero lets a separator follow the prefix, as in Python and Rust, and refuses a second
    // sign.
    String text = sign + withoutSeparators(digits.isEmpty() ? "" : "0" + digits, radix);
    if (type == Double.class) {
      return finite(new BigInteger(text, radix).doubleValue(), text);
    }
    return type == BigDecimal.class
        ? new BigDecimal(new BigInteger(text, radix))
        : parseInteger(text, radix, type);
  }

  private static Object parseInteger(String text, int radix, Class<?> type) {
    if (type == Integer.class) {
      return Integer.valueOf(text, radix);
    }
    return type == Long.class ? Long.valueOf(text, radix) : new BigInteger(text, radix);
  }

  private static double finite(double value, String text) {
    if (Double.isInfinite(value) && !text.contains("Infinity")) {
      throw new NumberFormatException("overflow");
    }
    return value;
  }

  /** Removes each run of underscores that has a digit on both sides. */
  private static String withoutSeparators(String text, int radix) {
    if (text.indexOf('_') < 0) {
      return text;
    }
    for (int i = 0; i <= text.length(); i++) {
      char before = i == 0 ? ' ' : text.charAt(i - 1);
      char after = i == text.length() ? ' ' : text.charAt(i);
      if ((before == '_') != (after == '_')
          && Character.digit(before == '_' ? after : before, radix) < 0) {
        throw new NumberFormatException("stray underscore");
      }
    }
    return text.replace("_", "");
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
