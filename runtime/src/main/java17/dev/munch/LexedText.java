package dev.munch;

/** Only holds the record. The jar leaves this class out, so that the real one serves every Java. */
public final class LexedText {
  private LexedText() {}

  /**
   * What an edit did to the tokens.
   *
   * @param first the index of the first token that changed
   * @param removed how many old tokens from there on are gone
   * @param inserted how many new tokens stand in their place
   */
  public record Change(int first, int removed, int inserted) {}
}
