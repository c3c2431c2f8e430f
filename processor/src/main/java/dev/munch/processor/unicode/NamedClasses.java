package dev.munch.processor.unicode;

import static dev.munch.processor.unicode.CodePointSet.anyOf;
import static dev.munch.processor.unicode.CodePointSet.range;
import static dev.munch.processor.unicode.UnicodeData.binary;
import static dev.munch.processor.unicode.UnicodeData.categories;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The classes that have a name. One that {@code java.util.regex} knows means what it does there;
 * the others are those of UTS #18.
 */
public final class NamedClasses {
  /** What {@code .} matches when no flag is set. */
  public static final CodePointSet DOT = anyOf("\n\r\u0085\u2028\u2029").complement();

  /** What {@code \v} matches. */
  public static final CodePointSet VERTICAL_SPACE = DOT.complement().union(range(0x0B, 0x0C));

  /** What {@code \h} matches. */
  public static final CodePointSet HORIZONTAL_SPACE =
      anyOf(" \t\u00A0\u1680\u180E\u202F\u205F\u3000").union(range(0x2000, 0x200A));

  /** The names that are not those of a Unicode property or value. */
  static final List<String> OWN_NAMES =
      List.of(
          ("Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit"
                  + " all Any ASCII Assigned L1 LD Titlecase Word"
                  + " javaAlphabetic javaDefined javaDigit javaIdentifierIgnorable javaIdeographic"
                  + " javaISOControl javaJavaIdentifierPart javaJavaIdentifierStart javaLetter"
                  + " javaLetterOrDigit javaLowerCase javaMirrored javaSpaceChar javaTitleCase"
                  + " javaUnicodeIdentifierPart javaUnicodeIdentifierStart javaUpperCase"
                  + " javaWhitespace")
              .split(" ", -1));

  private static final CodePointSet DIGIT = range('0', '9');
  private static final CodePointSet ALPHA = range('a', 'z').union(range('A', 'Z'));
  private static final CodePointSet SPACE = range('\t', '\r').union(anyOf(" "));
  private static final int VERTICAL_TILDE = 0x2E2F;

  private final boolean ignoreCase;
  private final boolean unicode;

  /**
   * Makes a view of the classes under some flags.
   *
   * @param ignoreCase whether a class of one case stands for all cases
   * @param unicode whether the POSIX and Perl classes reach beyond ASCII
   */
  public NamedClasses(boolean ignoreCase, boolean unicode) {
    this.ignoreCase = ignoreCase;
    this.unicode = unicode;
  }

  /** Returns {@code \d}. */
  public CodePointSet digit() {
    return unicode ? categories("Nd") : DIGIT;
  }

  /** Returns {@code \s}. */
  public CodePointSet space() {
    return unicode ? binary("White_Space") : SPACE;
  }

  /** Returns {@code \w}. */
  public CodePointSet word() {
    return unicode ? unicodeWord() : ALPHA.union(DIGIT).union(anyOf("_"));
  }

  /** Returns the class that <code>\p{name}</code> stands for, or null if there is none. */
  public @Nullable CodePointSet property(String name) {
    CodePointSet set = asInJava(name);
    if (set != null) {
      return set;
    }
    Matcher query = PropertyNames.QUERY.matcher(name);
    if (query.matches()) {
      return query(query.group(1), !"=:".contains(query.group(2)), query.group(3));
    }
    set = loosely(name);
    if (set == null && UnicodeData.key(name).startsWith("IS")) {
      set = afterIs(Property.withoutPrefix("Is", name));
      set = set != null ? set : loosely(Property.withoutPrefix("Is", name));
    }
    if (set == null && UnicodeData.key(name).startsWith("IN")) {
      set = UnicodeData.find(UnicodeData.BLOCK, Property.withoutPrefix("In", name));
    }
    return set;
  }

  private @Nullable CodePointSet query(String name, boolean unequal, String value) {
    Property property = Property.named(name);
    if (property == null) {
      return null;
    }
    boolean denied = property.isDeniedBy(value);
    CodePointSet set = denied ? property.members() : property.having(value);
    if (set == null) {
      return null;
    }
    return denied != unequal ? anyCase(set).complement() : anyCase(set);
  }

  /** Finds a category, a script or a binary property, whatever the case and spacing of its name. */
  private @Nullable CodePointSet loosely(String name) {
    for (String own : OWN_NAMES) {
      if (UnicodeData.key(own).equals(UnicodeData.key(name))) {
        CodePointSet set = own.equals("Any") ? CodePointSet.ALL : asInJava(own);
        return set != null ? set : binaryProperty(own);
      }
    }
    CodePointSet set = query("gc", false, name);
    set = set != null ? set : UnicodeData.find(UnicodeData.SCRIPT, name);
    if (set == null) {
      Property property = Property.named(name);
      set = property == null ? null : property.members();
    }
    return set == null ? null : anyCase(set);
  }

  /** Widens a class of one case as Java does, by whatever name it was asked for. */
  private CodePointSet anyCase(CodePointSet set) {
    if (ignoreCase) {
      if (List.of(categories("Lu"), categories("Ll"), categories("Lt")).contains(set)) {
        return categories("Lu Ll Lt");
      }
      if (set.equals(binary("Lowercase")) || set.equals(binary("Uppercase"))) {
        return cased(set);
      }
    }
    return set;
  }

  private @Nullable CodePointSet asInJava(String name) {
    int equals = name.indexOf('=');
    if (equals >= 0) {
      String value = name.substring(equals + 1);
      return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
        case "sc", "script" -> UnicodeData.find(UnicodeData.SCRIPT, value);
        case "blk", "block" -> UnicodeData.find(UnicodeData.BLOCK, value);
        case "gc", "general_category" -> plain(value);
        default -> null;
      };
    }
    if (name.startsWith("In")) {
      return UnicodeData.find(UnicodeData.BLOCK, name.substring(2));
    }
    if (name.startsWith("Is")) {
      return afterIs(name.substring(2));
    }
    CodePointSet posix = unicode ? unicodePosix(name) : null;
    return posix != null ? posix : plain(name);
  }

  private @Nullable CodePointSet afterIs(String name) {
    CodePointSet set = binaryProperty(name);
    set = set != null ? set : unicodePosix(name);
    set = set != null ? set : plain(name);
    return set != null ? set : UnicodeData.find(UnicodeData.SCRIPT, name);
  }

  private @Nullable CodePointSet binaryProperty(String name) {
    return switch (name.toUpperCase(Locale.ROOT).replace("_", "")) {
      case "ASSIGNED" -> categories("Cn").complement();
      case "CONTROL" -> categories("Cc");
      case "HEXDIGIT" -> hexDigit();
      case "LETTER" -> categories("L");
      case "LOWERCASE" -> cased(binary("Lowercase"));
      case "PUNCTUATION" -> categories("P");
      case "TITLECASE" -> cased(categories("Lt"));
      case "UPPERCASE" -> cased(binary("Uppercase"));
      case "WORD" -> unicodeWord();
      default -> UnicodeData.find(UnicodeData.BINARY, name);
    };
  }

  private @Nullable CodePointSet unicodePosix(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "ALNUM" -> binary("Alphabetic").union(categories("Nd"));
      case "ALPHA" -> binary("Alphabetic");
      case "BLANK" -> categories("Zs").union(anyOf("\t"));
      case "CNTRL" -> categories("Cc");
      case "DIGIT" -> categories("Nd");
      case "GRAPH" -> categories("Z Cc Cs Cn").complement();
      case "LOWER" -> cased(binary("Lowercase"));
      case "PRINT" -> categories("Zl Zp Cc Cs Cn").complement();
      case "PUNCT" -> categories("P");
      case "SPACE" -> binary("White_Space");
      case "UPPER" -> cased(binary("Uppercase"));
      case "XDIGIT" -> hexDigit();
      default -> null;
    };
  }

  /** The names that need no prefix in Java, where they are spelled in one way only. */
  private @Nullable CodePointSet plain(String name) {
    return switch (name) {
      case "all" -> CodePointSet.ALL;
      case "ASCII" -> range(0, 0x7F);
      case "L1" -> range(0, 0xFF);
      case "LC" -> categories("Lu Ll Lt");
      case "LD" -> categories("L Nd");
      case "Lu", "Ll", "Lt" -> categories(ignoreCase ? "Lu Ll Lt" : name);
      case "Alnum" -> ALPHA.union(DIGIT);
      case "Alpha" -> ALPHA;
      case "Blank" -> anyOf(" \t");
      case "Cntrl" -> range(0, 0x1F).union(CodePointSet.of(0x7F));
      case "Digit" -> DIGIT;
      case "Graph" -> range('!', '~');
      case "Lower" -> ignoreCase ? ALPHA : range('a', 'z');
      case "Print" -> range(' ', '~');
      case "Punct" -> range('!', '~').minus(ALPHA).minus(DIGIT);
      case "Space" -> SPACE;
      case "Upper" -> ignoreCase ? ALPHA : range('A', 'Z');
      case "XDigit" -> DIGIT.union(anyOf("abcdefABCDEF"));
      case "XID_Start", "XID_Continue" -> binary(name);
      default -> name.startsWith("java") ? java(name) : category(name);
    };
  }

  private static @Nullable CodePointSet category(String name) {
    return name.matches("[A-Z][a-z]?") ? UnicodeData.find(UnicodeData.CATEGORY, name) : null;
  }

  /** The predicates of {@link Character}, as its documentation defines them. */
  private @Nullable CodePointSet java(String name) {
    return switch (name) {
      case "javaAlphabetic" -> binary("Alphabetic");
      case "javaDefined" -> categories("Cn").complement();
      case "javaDigit" -> categories("Nd");
      case "javaIdentifierIgnorable" -> ignorable();
      case "javaIdeographic" -> binary("Ideographic");
      case "javaISOControl" -> categories("Cc");
      case "javaJavaIdentifierPart" -> categories("L Nl Sc Pc Nd Mc Mn").union(ignorable());
      case "javaJavaIdentifierStart" -> categories("L Nl Sc Pc");
      case "javaLetter" -> categories("L");
      case "javaLetterOrDigit" -> categories("L Nd");
      case "javaLowerCase" -> cased(binary("Lowercase"));
      case "javaMirrored" -> binary("Bidi_Mirrored");
      case "javaSpaceChar" -> categories("Z");
      case "javaTitleCase" -> cased(categories("Lt"));
      case "javaUnicodeIdentifierPart" ->
          binary("ID_Continue").union(CodePointSet.of(VERTICAL_TILDE)).union(ignorable());
      case "javaUnicodeIdentifierStart" ->
          binary("ID_Start").union(CodePointSet.of(VERTICAL_TILDE));
      case "javaUpperCase" -> cased(binary("Uppercase"));
      case "javaWhitespace" ->
          categories("Z").minus(anyOf("\u00A0\u2007\u202F")).union(SPACE).union(range(0x1C, 0x1F));
      default -> null;
    };
  }

  private CodePointSet cased(CodePointSet oneCase) {
    return ignoreCase
        ? binary("Lowercase").union(binary("Uppercase")).union(categories("Lt"))
        : oneCase;
  }

  private static CodePointSet hexDigit() {
    return categories("Nd").union(binary("Hex_Digit"));
  }

  private static CodePointSet unicodeWord() {
    return binary("Alphabetic").union(categories("M Nd Pc")).union(binary("Join_Control"));
  }

  private static CodePointSet ignorable() {
    return categories("Cf").union(range(0, 8)).union(range(0x0E, 0x1B)).union(range(0x7F, 0x9F));
  }
}
