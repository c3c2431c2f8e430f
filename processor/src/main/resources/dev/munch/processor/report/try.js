
// Shows the tokens of the text area as it changes. Text reaches the page only as text nodes. Only the
// tokens in sight get elements, so a long text costs no more than its scan.

const ROW_HEIGHT = 24, ROWS_IN_SIGHT = 9, PAINTED_AROUND = 150;

const byId = id => document.getElementById(id);
const data = byId("try").dataset;
const tables = unpack(data.tables);
const kinds = data.kinds.split(" ");
const startTexts = JSON.parse(data.startTexts);
const editor = new Editor(byId("input"), scan);
let tokens = [], lineStarts = [], current = 0;

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function positionOf(offset) {
  const line = lineStarts.findLastIndex(start => start <= offset);
  return `${line + 1}:${[...editor.text.slice(lineStarts[line], offset)].length + 1}`;
}

/** Returns the cells of a token's row. An error without a kind has its exception's position. */
function cellsOf({ kind, start, end, fault, mode }) {
  const text = visible(editor.text.slice(start, end));
  return [positionOf(kind < 0 ? fault.at : start), kinds[kind] ?? "(error)", text || "(empty)", mode];
}

function scan() {
  const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
  tokens = tokenize(tables, editor.text, byId("mode").selectedIndex);
  lineStarts = [tables.skipsMark && editor.text.startsWith("\uFEFF") ? 1 : 0];
  for (const end of editor.text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);
  const errors = tokens.filter(token => token.fault).length;
  byId("count").textContent = count(tokens.length - errors, "token") + (errors ? ", " + count(errors, "error") : "");
  byId("next").hidden = errors === 0;
  followCaret();
}

function followCaret() {
  const caret = editor.caret, list = byId("list");
  current = Math.max(0, tokens.findLastIndex(token => token.start <= caret));
  const fault = tokens[current]?.fault ?? tokens.find(token => token.fault)?.fault;
  byId("problem").textContent = fault ? `${positionOf(fault.at)}: ${fault.problem}.` : "";
  paint();
  // First for the list's height, and then for what has come into sight.
  showRows();
  list.scrollTop = Math.min(Math.max(list.scrollTop, (current + 1 - ROWS_IN_SIGHT) * ROW_HEIGHT), current * ROW_HEIGHT);
  showRows();
}

function mark(element, index) {
  element.classList.toggle("fault", tokens[index].fault !== undefined);
  element.classList.toggle("current", index === current);
}

function paint() {
  const painted = byId("painted"), first = Math.max(0, current - PAINTED_AROUND);
  let done = first === 0 ? 0 : tokens[first].start;
  painted.replaceChildren(first === 0 ? "" : "... ");
  tokens.slice(first, current + PAINTED_AROUND).forEach(({ kind, start, end, fault }, index) => {
    painted.append(editor.text.slice(done, start));
    const span = add(painted, "span", editor.text.slice(start, (done = end)));
    span.title = fault?.problem ?? kinds[kind];
    if (!fault) span.style.background = `hsl(${kind * 137.5} 75% var(--tint))`;
    mark(span, first + index);
  });
  painted.append(current + PAINTED_AROUND < tokens.length ? " ..." : editor.text.slice(done));
  painted.scrollTop = (painted.querySelector(".current")?.offsetTop ?? 0) - painted.clientHeight / 2;
}

function showRows() {
  const rows = document.createDocumentFragment();
  const first = Math.min(Math.floor(byId("list").scrollTop / ROW_HEIGHT), Math.max(0, tokens.length - ROWS_IN_SIGHT));
  const last = Math.min(tokens.length, first + ROWS_IN_SIGHT + 1);
  add(rows, "tr").style.height = first * ROW_HEIGHT + "px";
  for (let index = first; index < last; index++) {
    const row = add(rows, "tr");
    cellsOf(tokens[index]).forEach((text, column) => {
      const cell = add(row, "td");
      add(cell, column === 2 ? "code" : "span", (cell.title = text));
    });
    mark(row, index);
    row.addEventListener("click", () => jumpTo(tokens[index]));
  }
  add(rows, "tr").style.height = (tokens.length - last) * ROW_HEIGHT + "px";
  byId("tokens").replaceChildren(rows);
}

function jumpTo({ start, end }) {
  editor.select(start, end);
  followCaret();
}

/** Replaces the text, and shows its first tokens. */
function load(text) {
  editor.set(text);
  editor.area.setSelectionRange(0, 0);
  editor.area.scrollTop = 0;
  followCaret();
}

/** Reads a file as a scanner does: by its byte-order mark, or else as UTF-8. */
async function openFile(file) {
  load(decode(new Uint8Array(await file.arrayBuffer())));
}

/** Replaces the text by the chosen mode's start text, unless it is the user's own. */
function changeMode() {
  const isOwn = editor.text !== "" && !startTexts.includes(editor.text);
  if (isOwn) scan();
  else load(startTexts[byId("mode").selectedIndex]);
}

function tryExample({ mode, text, start, end }) {
  byId("mode").selectedIndex = mode;
  editor.set(JSON.parse(text));
  jumpTo({ start: Number(start), end: Number(end) });
  byId("try").scrollIntoView({ block: "nearest" });
}

tables.modes.forEach(({ name }) => add(byId("mode"), "option", name));
byId("mode").addEventListener("change", changeMode);
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", ({ target }) => {
  if (target.files[0]) openFile(target.files[0]);
  // Without this, choosing the same file again would be no change.
  target.value = "";
});
byId("list").addEventListener("scroll", showRows);
for (const button of document.querySelectorAll(".inputs button")) {
  button.addEventListener("click", () => tryExample(button.dataset));
}
byId("next").addEventListener("click", () => {
  const faults = tokens.filter(token => token.fault);
  jumpTo(faults.find(token => token.start > editor.caret) ?? faults[0]);
});
for (const event of ["keyup", "click"]) editor.area.addEventListener(event, followCaret);
byId("list").classList.toggle("one-mode", tables.modes.length === 1);
load(editor.area.value || startTexts[0]);
