/** The annotations that declare a Munch lexer, and the runtime of the scanners made from them. */
module dev.munch {
  exports dev.munch;
}
