package dev.munch.processor.traps;

import dev.munch.processor.regex.Span;
import dev.munch.processor.rules.Finding.Warning;

/** A mistake in a span of a regex. The problem is a sentence that follows the rule's name. */
record Trap(Warning warning, Span span, String problem, String remedy) {}
