package dev.munch.antlr;

/** Says why a class cannot be accelerated. The message is reported at the annotation. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
