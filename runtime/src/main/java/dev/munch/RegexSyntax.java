package dev.munch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.intellij.lang.annotations.Language;

/**
 * Has IntelliJ highlight an attribute as a regex. It follows this one step to {@code @Language}.
 * Compilers do not, and so do not warn that users lack that class, as they would if it stood on the
 * attribute itself.
 */
@Language("RegExp")
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@interface RegexSyntax {}
