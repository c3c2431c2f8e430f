"use strict";

// Interprets the packed tables that the scanner itself carries. See docs/table-format.md.

const HEADER = 3, IF_TRUE = 4, IF_FALSE = 5;
const ACCEPTS = 1, ASKS = 2, SHORTCUT = 8;
const TOKEN = 0, MORE = 2, RECOVER = 3;
const PUSH = 1, POP = 2, GO_TO = 3;
const TRAILING_CONTEXT = 1, CLOSER = 2, BACK_REFERENCE = 4, BACK_REFERENCE_OR_END = 5;
const MATCH = 0, READ = 1, FORK = 2, OPEN = 3, CLOSE = 4, IF = 5;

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
  const text = () => list(read).map(codePoint => String.fromCodePoint(codePoint)).join("");

  const width = read();
  const state = () => read() / width;
  read(); // The length of the ranges, for a reader that leaves them for later.
  let end = 0;
  const ranges = list(() => ({ end: (end += read()), symbol: read() }));
  const starts = list(() => [state(), read()]);
  const rows = [new Int32Array(width)];
  for (let count = read(); count > 1; count--) {
    const row = rows[read()].slice();
    for (let runs = read(), column = 0; runs > 0; runs--) {
      const from = column + read();
      column = from + read();
      row.fill(read() - 1, from, column);
    }
    rows.push(row);
  }
  const modes = starts.map(([start, looksBehind]) => ({ start: looksBehind ? rows[start][0] / width : start }));
  read(); // The hash of the kinds' names.
  const unmatched = read() - 1;
  read(); // The end of input is no token here.
  const skipsMark = read() === 1;
  const rules = list(() => {
    const kind = read() - 1, effect = read();
    return { kind, outcome: effect & 3, change: (effect >> 2) & 3, mode: effect >> 4 };
  });
  const types = list(read);
  const conditions = list(state).map((start, index) => ({ type: types[index], start }));
  list(() => {
    const rule = Object.assign(rules[read()], { ending: read(), first: state(), second: state() });
    rule.parts = list(read).map(part => part || text());
    list(text); // A closer refers to groups by index, not by name.
    Object.assign(rule, { program: list(read), sets: list(() => list(read)) });
  });
  list(() => Object.assign(modes[read()] ?? {}, { name: text() }));
  const states = rows.map(cells => {
    const header = cells[HEADER];
    const target = cell => (rows[cell / width]?.[HEADER] === SHORTCUT ? 0 : cell / width);
    return header & ASKS
      ? { condition: conditions[header >> 2], ifTrue: cells[IF_TRUE] / width, ifFalse: cells[IF_FALSE] / width }
      : { rule: header & ACCEPTS ? rules[header >> 2] ?? {} : undefined, row: cells.map(target) };
  });
  return { unmatched, skipsMark, ranges, modes, conditions, states };
}

/** Stands in a decoded file for malformed bytes. No valid file has this lone surrogate. */
const MALFORMED = /\uDFFF/gu;

/** Decodes a file by its byte-order mark, or else as UTF-8, and marks its malformed bytes. */
function decode(bytes) {
  const isLittleEndian = { "255,254,0,0": true, "0,0,254,255": false }[bytes.slice(0, 4).join()];
  if (isLittleEndian !== undefined) return decodeUtf32(new DataView(bytes.buffer), isLittleEndian);
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()] ?? "utf-8";
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  if (encoding === "utf-8") bytes = withOneByteForEachSurrogate(bytes);
  // The decoder gives U+FFFD for malformed bytes, but also for a U+FFFD that is really there. Only
  // the latter changes if the byte 0xBD or 0xFD, with which it is encoded, is made one less.
  const distinct = encoding === "utf-8" ? 0xBD : 0xFD;
  const changed = decoder.decode(bytes.map(byte => (byte === distinct ? byte - 1 : byte)));
  return decoder.decode(bytes).replace(/\uFFFD/g, (unit, at) => (changed[at] === unit ? "\uDFFF" : unit));
}

/** A surrogate that is encoded by itself is one malformed sequence to Java, and three to a browser. */
function withOneByteForEachSurrogate(bytes) {
  const starts = at => bytes[at] === 0xED && bytes[at + 1] >> 5 === 0b101;
  return bytes.map((byte, at) => (starts(at) ? 0xFF : byte))
    .filter((byte, at) => !starts(at - 1) && !(starts(at - 2) && byte >> 6 === 0b10));
}

/** Browsers have no decoder for UTF-32. */
function decodeUtf32(view, isLittleEndian) {
  return Array.from({ length: Math.ceil(view.byteLength / 4) }, (_, index) => {
    const codePoint = 4 * index + 4 <= view.byteLength ? view.getUint32(4 * index, isLittleEndian) : Infinity;
    return codePoint > 0x10FFFF ? "\uDFFF" : String.fromCodePoint(codePoint);
  }).join("");
}

const INVISIBLE = /[^\p{L}\p{M}\p{N}\p{P}\p{S} ]|^\p{M}|[\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** Escapes the invisible characters of a text as Java would, and shows the spaces at its ends. */
function visible(text) {
  const escape = unit => ({ "\t": "\\t", "\n": "\\n", "\f": "\\f", "\r": "\\r" })[unit]
    ?? "\\u" + unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(MALFORMED, "\uFFFD").replace(INVISIBLE, found => found.split("").map(escape).join(""))
    .replace(/^ +|(?<! ) +$/g, spaces => "\u2423".repeat(spaces.length));
}

/**
 * Returns the tokens of a text. A fault has a problem, and the offset at which a scanner reports it.
 * Its kind is -1 if the lexer has none for it.
 */
function tokenize({ unmatched, skipsMark, ranges, modes, conditions, states }, input, mode = 0) {
  const text = input.replace(MALFORMED, "\uFFFD");
  const first = skipsMark && text.startsWith("\uFEFF") ? 1 : 0;
  const width = at => (text.codePointAt(at) > 0xFFFF ? 2 : 1);

  function symbolAt(at) {
    const codePoint = text.codePointAt(at);
    let low = 0;
    for (let high = ranges.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (codePoint < ranges[middle].end) high = middle;
      else low = middle + 1;
    }
    return ranges[low].symbol;
  }

  function holds({ type, start }, at) {
    const before = at === first ? "\n" : text[at - 1], after = text[at];
    switch (type) {
      case 0: return before === "\n" || (before === "\r" && after !== "\n");
      case 1: return before === "\n";
      case 2: return after === undefined || after === "\r" || (after === "\n" && before !== "\r");
      case 3: return after === undefined || after === "\n";
      case 4: return !matches(start, at).next().done;
      default:
        if (at === first) return false;
        return states[states[start].row[symbolAt(width(at - 2) === 2 ? at - 2 : at - 1)]].rule !== undefined;
    }
  }

  /** Yields each match of an automaton, the shortest first. */
  function* matches(start, from) {
    for (let state = states[start], at = from; ; at += width(at)) {
      while (state.condition) state = states[holds(state.condition, at) ? state.ifTrue : state.ifFalse];
      if (state.rule) yield { rule: state.rule, end: at };
      if (state === states[0] || at === text.length) return;
      state = states[state.row[symbolAt(at)]];
    }
  }

  const longestMatch = (start, from) => [...matches(start, from)].pop();

  /** Returns the bounds of the groups on the preferred way through a match, two for each. */
  function groupBounds({ program, sets }, from, to) {
    const tried = new Set();
    for (const ways = [[0, from, []]]; ; ) {
      const [index, at, bounds] = ways.pop();
      if (tried.has(at * program.length + index)) continue;
      tried.add(at * program.length + index);
      const [code, operand, target] = program.slice(index, index + 3);
      if (code === MATCH) {
        if (at === to) return bounds;
      } else if (code === READ) {
        const symbol = at < to ? symbolAt(at) : -1;
        if (sets[operand].filter(bound => bound <= symbol).length % 2) ways.push([target, at + width(at), bounds]);
      } else if (code === FORK) {
        ways.push([target, at, bounds], [operand, at, bounds]);
      } else if (code === OPEN || code === CLOSE) {
        ways.push([target, at, Object.assign([...bounds], { [2 * operand + code - OPEN]: at })]);
      } else if (holds(conditions[operand], at) === (code === IF)) {
        ways.push([target, at, bounds]);
      }
    }
  }

  function backReferenceEnd(rule, from, end) {
    const bounds = groupBounds(rule, from, end);
    const group = part => bounds[2 * part - 1] === undefined ? undefined : text.slice(bounds[2 * part - 2], bounds[2 * part - 1]);
    const parts = rule.parts.map(part => (typeof part === "string" ? part : group(part)));
    if (parts.includes(undefined)) return Infinity;
    const repeated = parts.join("");
    let best = Infinity;
    for (const { end: at } of matches(rule.first, end)) {
      if (at + repeated.length >= best) break;
      if (text.startsWith(repeated, at)) best = Math.min(best, matches(rule.second, at + repeated.length).next().value?.end ?? best);
    }
    return best;
  }

  /** Returns where the token of a match ends, or Infinity if its closer never comes. */
  function tokenEnd({ rule, end }, from) {
    switch (rule.ending) {
      case TRAILING_CONTEXT:
        return [...matches(rule.first, from)].reverse().find(head => longestMatch(rule.second, head.end)?.end === end).end;
      case CLOSER: return matches(rule.first, end).next().value?.end ?? Infinity;
      case BACK_REFERENCE: return backReferenceEnd(rule, from, end);
      case BACK_REFERENCE_OR_END: return Math.min(text.length, backReferenceEnd(rule, from, end));
      default: return end;
    }
  }

  const tokens = [], stack = [];
  let start = first;
  // A match that holds malformed bytes is an error, even if it would be skipped.
  const emit = (kind, end, fault) => {
    const malformed = input.slice(start, end).search(MALFORMED);
    if (malformed >= 0) [kind, fault] = [-1, { problem: MISREAD, at: start + malformed }];
    if (kind !== undefined) tokens.push({ kind, start, end, fault, mode: modes[mode].name });
  };
  const fail = (end, problem, at = start) => emit(unmatched, end, { problem, at });
  const MISREAD = "these bytes are not valid Unicode. The file is probably in a legacy encoding such as windows-1252";
  const UNFINISHED = "the input ends inside this token";
  for (let at = first; ; ) {
    const from = at, match = longestMatch(modes[mode].start, at), rule = match?.rule;
    let end = match ? tokenEnd(match, at) : at;
    const isOpen = end === Infinity;
    const fails = !rule || isOpen || (rule.change === POP && stack.length === 0);
    if (fails && at === text.length) break;
    end = Math.min(end, text.length);
    if (fails && end === at) {
      at = end += width(at);
      fail(end, `no rule matches at '${visible(text.slice(from, end))}'`, from);
    } else if (fails) {
      at = end;
      fail(end, isOpen ? UNFINISHED : "this closes something that was never opened");
    } else {
      at = end;
      if (rule.change === PUSH) stack.push(mode);
      if (rule.change === PUSH || rule.change === GO_TO) mode = rule.mode;
      if (rule.change === POP) mode = stack.pop();
      if (rule.outcome === MORE) continue;
      if (rule.outcome === RECOVER) fail(end, "this token is botched");
      else emit(rule.outcome === TOKEN ? rule.kind : undefined, end);
    }
    start = end;
  }
  if (start < text.length) fail(text.length, UNFINISHED);
  return tokens;
}
