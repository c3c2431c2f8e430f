package dev.munch.importer.model;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaCodeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "// package a;\nclass T {}",
        "/* package a; */ class T {}",
        "class T { String s = \"\\\"; package a;\"; }",
        "class T { char c = '\"'; String s = \"; package a;\"; }",
        "class T { String s = \"\"\"\n\" }; package a;\n\"\"\"; }",
        "my$package a;",
        "package$ a;",
        "package"
      })
  void whatOnlyLooksLikeAPackageIsNone(String code) {
    assertThat(JavaCode.of(code).packageName()).isEmpty();
  }

  @Test
  void aPackageMayHaveCommentsAndSpacesInIt() {
    String code = "/* It's \"free\". */ package // not; this\n a$ . /* ; */ é;\nclass T {}";
    assertThat(JavaCode.of(code).packageName()).isEqualTo("a$.é");
  }

  @Test
  void onlyTheOutermostSeparatorsSplit() {
    List<JavaCode> parts = JavaCode.of("f(a || b) || c == '(' /* || */ || \"||\" | d").split("||");
    assertThat(parts.stream().map(JavaCode::toString).toList())
        .containsExactly("f(a||b)", "c=='('", "\"||\"|d")
        .inOrder();
  }
}
