package dev.munch.processor.traps;

import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;

/** A mistake at one place in a rule's text. The problem continues a sentence after its name. */
record Trap(Warning warning, Span span, String problem, String remedy) {}
