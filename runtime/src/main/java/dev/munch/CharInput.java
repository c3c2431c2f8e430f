package dev.munch;

/** An input whose units are UTF-16 chars. */
abstract class CharInput extends ScannerInput {
  /** Copies chars that were read already to the start of {@code target}. */
  abstract void copy(long from, char[] target, int count);

  @Override
  final int width(int codePoint) {
    return Character.charCount(codePoint);
  }

  @Override
  final int widthAt(long offset) {
    return isInsideCodePoint(offset + 1) ? 2 : 1;
  }

  @Override
  final boolean isInsideCodePoint(long offset) {
    return offset < readEnd()
        && Character.isSurrogatePair((char) unitAt(offset - 1), (char) unitAt(offset));
  }
}
