
// Shows the tokens of the box as it changes. Text reaches the page only as text nodes. Only the
// tokens in sight get elements, so a long text costs no more than its scan.

const ROW_HEIGHT = 24, ROWS_IN_SIGHT = 9, PAINTED_AROUND = 150;

const byId = id => document.getElementById(id);
const data = byId("try").dataset;
const tables = unpack(data.tables);
const kinds = data.kinds.split(" ");
const box = new Box(byId("input"), scan);
let tokens = [], lineStarts = [], current = 0;

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/** Strings the rules' samples together. Each is added only where it then is its own token. */
function sampleText() {
  const unused = JSON.parse(data.samples).map(([kind, ...codePoints]) => ({ kind, lexeme: String.fromCodePoint(...codePoints) }));
  let text = "", count = 0;
  const append = ({ kind, lexeme }) => (text ? [" ", "\n", ""] : [""]).some(gap => {
    const longer = text + gap + lexeme, tokens = tokenize(tables, longer), last = tokens.at(-1);
    const fits = tokens.length > count && last.kind === kind && last.start === (text + gap).length && !tokens.some(token => token.fault);
    if (fits) [text, count] = [longer, tokens.length];
    return fits;
  });
  for (let index; (index = unused.findIndex(append)) >= 0; ) unused.splice(index, 1);
  return text;
}

function placeOf(offset) {
  const line = lineStarts.findLastIndex(start => start <= offset);
  return `${line + 1}:${[...box.text.slice(lineStarts[line], offset)].length + 1}`;
}

/** Returns the cells of a token's row. A fault without a kind stands where its exception would. */
function cellsOf({ kind, start, end, fault, mode }) {
  const text = box.text.slice(start, end).replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  return [placeOf(kind < 0 ? fault.at : start), kinds[kind] ?? "(error)", text, mode];
}

function scan() {
  const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
  tokens = tokenize(tables, box.text, byId("mode").selectedIndex);
  lineStarts = [tables.skipsMark && box.text.startsWith("\uFEFF") ? 1 : 0];
  for (const end of box.text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);
  const errors = tokens.filter(token => token.fault).length;
  byId("count").textContent = count(tokens.length - errors, "token") + (errors ? ", " + count(errors, "error") : "");
  byId("next").hidden = errors === 0;
  followCaret();
}

function followCaret() {
  const caret = box.caret, list = byId("list");
  current = Math.max(0, tokens.findLastIndex(token => token.start <= caret));
  const fault = tokens[current]?.fault ?? tokens.find(token => token.fault)?.fault;
  byId("problem").textContent = fault ? `${placeOf(fault.at)}: ${fault.problem}.` : "";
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
    painted.append(box.text.slice(done, start));
    const span = add(painted, "span", box.text.slice(start, (done = end)));
    span.title = fault?.problem ?? kinds[kind];
    if (!fault) span.style.background = `hsl(${kind * 137.5} 75% var(--tint))`;
    mark(span, first + index);
  });
  painted.append(current + PAINTED_AROUND < tokens.length ? " ..." : box.text.slice(done));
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
  box.select(start, end);
  followCaret();
}

/** Reads a file as a scanner does: by its byte-order mark, or else as UTF-8. */
async function openFile(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()] ?? "utf-8";
  box.set(new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes));
  jumpTo({ start: 0, end: 0 });
}

function filter() {
  const wanted = byId("filter").value.toLowerCase();
  for (const rule of document.querySelectorAll(".rule")) {
    rule.hidden = !(rule.querySelector("summary") ?? rule).textContent.toLowerCase().includes(wanted);
  }
  byId("more")?.toggleAttribute("open", wanted !== "");
}

tables.modes.forEach(({ name }) => add(byId("mode"), "option", name));
byId("mode").addEventListener("change", scan);
byId("file").addEventListener("change", ({ target }) => target.files[0] && openFile(target.files[0]));
byId("list").addEventListener("scroll", showRows);
byId("filter").addEventListener("input", filter);
byId("next").addEventListener("click", () => {
  const faults = tokens.filter(token => token.fault);
  jumpTo(faults.find(token => token.start > box.caret) ?? faults[0]);
});
for (const event of ["keyup", "click"]) box.area.addEventListener(event, followCaret);
box.set(box.area.value || sampleText());
