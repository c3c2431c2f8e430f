"use strict";

// Interprets the packed tables that the scanner itself carries. See docs/table-format.md.

const ACCEPTS = 3, ASKS = 4, LOOK_AHEAD_MATCHED = 2;
const TOKEN = 0, MORE = 2;
const PUSH = 1, POP = 2, GO_TO = 3;

function unpack(packed) {
  let position = 0;
  const read = () => {
    let high = 0;
    for (;;) {
      const digit = packed.charCodeAt(position++);
      if (digit < 93) return high + digit - 48;
      high = (high + digit - 93) * 32;
    }
  };
  const list = item => Array.from({ length: read() }, item);

  const unmatched = read() - 1;
  read(); // The end of input is no token here.
  const classCount = read();
  read(); // The length of the ranges, for a reader that leaves them for later.
  let end = 0;
  const ranges = list(() => ({ end: (end += read()), symbol: read() }));
  const modes = list(() => ({ name: String.fromCharCode(...list(read)), start: read() }));
  const conditions = list(() => ({ type: read(), start: read() }));
  const rules = list(() => ({ kind: read(), outcome: read(), change: read(), mode: read() }));
  const states = [{ row: new Int32Array(classCount) }];
  for (let count = read(); count > 0; count--) {
    const type = read();
    if (type === ASKS) {
      states.push({ condition: conditions[read()], ifTrue: read(), ifFalse: read() });
      continue;
    }
    const rule = type === ACCEPTS ? rules[read()] : type === LOOK_AHEAD_MATCHED ? {} : undefined;
    const row = states[read()].row.slice();
    for (let runs = read(), symbol = 0; runs > 0; runs--) {
      const from = symbol + read();
      symbol = from + read();
      row.fill(read(), from, symbol);
    }
    states.push({ rule, row });
  }
  return { unmatched, ranges, modes, states };
}

/** Returns the tokens of a text. The kind of a fault is -1 if the lexer has none for it. */
function tokenize({ unmatched, ranges, modes, states }, text) {
  const first = text.startsWith("\uFEFF") ? 1 : 0;
  const width = at => (text.codePointAt(at) > 0xFFFF ? 2 : 1);
  const symbolAt = at => ranges.find(range => text.codePointAt(at) < range.end).symbol;

  function holds({ type, start }, at) {
    const before = at === first ? "\n" : text[at - 1], after = text[at];
    switch (type) {
      case 0: return before === "\n" || (before === "\r" && after !== "\n");
      case 1: return before === "\n";
      case 2: return after === undefined || after === "\r" || (after === "\n" && before !== "\r");
      case 3: return after === undefined || after === "\n";
      default: return longestMatch(start, at).rule !== undefined;
    }
  }

  function longestMatch(start, from) {
    let match = { end: from + width(from) };
    for (let state = states[start], at = from; ; at += width(at)) {
      while (state.condition) state = states[holds(state.condition, at) ? state.ifTrue : state.ifFalse];
      if (state.rule) match = { rule: state.rule, end: at };
      if (state === states[0] || at === text.length) return match;
      state = states[state.row[symbolAt(at)]];
    }
  }

  const tokens = [], stack = [];
  let mode = 0, start = first;
  const emit = (kind, end, fault) => tokens.push({ kind, start, end, fault, mode: modes[mode].name });
  for (let at = first; at < text.length; ) {
    const { rule, end } = longestMatch(modes[mode].start, at);
    at = end;
    if (!rule || (rule.change === POP && stack.length === 0)) {
      emit(unmatched, end, true);
    } else {
      if (rule.change === PUSH) stack.push(mode);
      if (rule.change === PUSH || rule.change === GO_TO) mode = rule.mode;
      if (rule.change === POP) mode = stack.pop();
      if (rule.outcome === MORE) continue;
      if (rule.outcome === TOKEN) emit(rule.kind, end, false);
    }
    start = end;
  }
  if (start < text.length) emit(unmatched, text.length, true);
  return tokens;
}
