package dev.munch.processor.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The scanner's enum of modes, and the methods that take and return it. */
final class ModeMembers {
  private ModeMembers() {}

  static void addTo(TypeSpec.Builder scanner, ClassName scannerName, List<String> modes) {
    ClassName mode = scannerName.nestedClass("Mode");
    String all = "ALL";
    while (modes.contains(all)) {
      all += "_MODES";
    }
    TypeSpec.Builder constants =
        TypeSpec.enumBuilder(mode)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("The modes, each of which has its own rules.\n")
            .addField(
                FieldSpec.builder(ArrayTypeName.of(mode), all)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("values()")
                    .build());
    for (String name : modes) {
      constants.addEnumConstant(name, KindEnum.constant(CodeBlock.of("The mode $L.\n", name)));
    }
    scanner
        .addType(constants.build())
        .addMethod(
            MethodSpec.methodBuilder("mode")
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("Tells the mode.\n\n@return the mode after the current token\n")
                .returns(mode)
                .addStatement("return $T.$L[modeIndex()]", mode, all)
                .build())
        .addMethod(change("pushMode", "Saves the current mode and enters another", mode, true))
        .addMethod(change("setMode", "Replaces the current mode", mode, false));
  }

  private static MethodSpec change(String name, String summary, ClassName mode, boolean push) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("$L, from the end of the current token on.\n\n", summary)
        .addJavadoc("@param mode the mode to enter\n")
        .addParameter(mode, "mode")
        .addStatement("enterMode(mode, /* push= */ $L)", push)
        .build();
  }
}
