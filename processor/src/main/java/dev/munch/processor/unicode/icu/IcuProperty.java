package dev.munch.processor.unicode.icu;

import com.ibm.icu.lang.CharacterProperties;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.CodePointMap;
import com.ibm.icu.util.VersionInfo;
import dev.munch.processor.unicode.UnicodeData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A property as ICU4J has it, by its number in {@link UProperty}. */
record IcuProperty(int id) {
  /** A value of a property: its keys in a resource, its names for people, and its code points. */
  record Value(List<String> keys, List<String> names, UnicodeSet set) {
    static Value named(List<String> names, UnicodeSet set) {
      return new Value(names.stream().map(UnicodeData::key).distinct().toList(), names, set);
    }
  }

  private static final List<String> CATEGORY_GROUPS =
      List.of("C", "L", "LC", "M", "N", "P", "S", "Z");

  /** Returns the properties that a code point has or lacks, without those of strings. */
  static List<IcuProperty> binary() {
    // The POSIX classes have one name only, and Java gives them a meaning of its own.
    return from(UProperty.BINARY_START)
        .filter(p -> UCharacter.getPropertyName(p.id, UProperty.NameChoice.SHORT) != null)
        .filter(p -> !p.members().hasStrings())
        .toList();
  }

  /** Returns the properties that have a list of values. */
  static List<IcuProperty> enumerated() {
    return Stream.concat(
            from(UProperty.INT_START),
            Stream.of(
                    UProperty.SCRIPT_EXTENSIONS,
                    UProperty.IDENTIFIER_TYPE,
                    UProperty.AGE,
                    UProperty.NUMERIC_VALUE)
                .map(IcuProperty::new))
        .toList();
  }

  private static Stream<IcuProperty> from(int first) {
    return IntStream.iterate(first, id -> id + 1)
        .mapToObj(IcuProperty::new)
        .takeWhile(property -> !property.names().isEmpty());
  }

  /** Returns the long name, then the others. */
  List<String> names() {
    return aliases(choice -> UCharacter.getPropertyName(id, choice));
  }

  UnicodeSet members() {
    return CharacterProperties.getBinaryPropertySet(id);
  }

  List<Value> values() {
    return switch (id) {
      case UProperty.AGE -> ages();
      case UProperty.NUMERIC_VALUE -> numbers();
      case UProperty.GENERAL_CATEGORY -> Stream.concat(groups(), partition().stream()).toList();
      case UProperty.SCRIPT_EXTENSIONS ->
          new IcuProperty(UProperty.SCRIPT).values().stream().map(v -> query(v.names)).toList();
      case UProperty.IDENTIFIER_TYPE ->
          IntStream.range(0, UCharacter.IdentifierType.values().length)
              .mapToObj(value -> query(valueNames(id, value)))
              .toList();
      // ICU also numbers scripts and blocks that Unicode does not have.
      case UProperty.SCRIPT, UProperty.BLOCK ->
          partition().stream().filter(value -> !value.set.isEmpty()).toList();
      default -> partition();
    };
  }

  /** Keeps the values that no code point has any longer, since older grammars name them. */
  private List<Value> partition() {
    List<UnicodeSet> sets =
        Stream.generate(UnicodeSet::new).limit(UCharacter.getIntPropertyMaxValue(id) + 1L).toList();
    for (CodePointMap.Range range : CharacterProperties.getIntPropertyMap(id)) {
      sets.get(range.getValue()).add(range.getStart(), range.getEnd());
    }
    List<Value> values = new ArrayList<>();
    for (int value = 0; value < sets.size(); value++) {
      List<String> names = new ArrayList<>(valueNames(id, value));
      if (!names.isEmpty()) {
        if (names().get(0).endsWith("Combining_Class")) {
          names.add(Integer.toString(value));
        }
        values.add(Value.named(names, sets.get(value)));
      }
    }
    return values;
  }

  private Stream<Value> groups() {
    int masks = UProperty.GENERAL_CATEGORY_MASK;
    return CATEGORY_GROUPS.stream()
        .map(group -> query(valueNames(masks, UCharacter.getPropertyValueEnum(masks, group))));
  }

  /** As UTS #18 asks, an age includes all the earlier ones. */
  private List<Value> ages() {
    Set<VersionInfo> versions = new TreeSet<>();
    UnicodeSet dated = query(List.of(UCharacter.getUnicodeVersion().toString())).set;
    dated.codePoints().forEach(codePoint -> versions.add(UCharacter.getAge(codePoint)));
    List<Value> ages = new ArrayList<>();
    for (VersionInfo version : versions) {
      String number = version.getMajor() + "." + version.getMinor();
      String brief = number.replaceFirst("\\.0$", "");
      ages.add(query(List.of(number, brief, "V" + number.replace('.', '_'))));
    }
    ages.add(Value.named(List.of("Unassigned", "NA"), new UnicodeSet(dated).complement()));
    return ages;
  }

  private static List<Value> numbers() {
    Map<Double, UnicodeSet> sets = new TreeMap<>();
    for (int codePoint : new UnicodeSet("[:^Numeric_Type=None:]").codePoints()) {
      sets.computeIfAbsent(UCharacter.getUnicodeNumericValue(codePoint), n -> new UnicodeSet())
          .add(codePoint);
    }
    List<Value> numbers = new ArrayList<>();
    sets.forEach(
        (number, set) -> {
          String name = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
          numbers.add(new Value(List.of(UnicodeData.key(number)), List.of(name), set));
        });
    return numbers;
  }

  private Value query(List<String> names) {
    return Value.named(names, new UnicodeSet().applyPropertyAlias(names().get(0), names.get(0)));
  }

  private static List<String> valueNames(int property, int value) {
    return aliases(choice -> UCharacter.getPropertyValueName(property, value, choice));
  }

  private static List<String> aliases(IntFunction<String> byChoice) {
    Set<String> names = new LinkedHashSet<>();
    try {
      names.add(byChoice.apply(UProperty.NameChoice.LONG));
      for (int choice = 0; ; choice++) {
        names.add(byChoice.apply(choice));
      }
    } catch (IllegalArgumentException pastTheLastAlias) {
      names.remove(null);
    }
    return List.copyOf(names);
  }
}
