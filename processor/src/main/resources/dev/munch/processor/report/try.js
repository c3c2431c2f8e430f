
// Shows the tokens of the box as it changes. Text reaches the page only as text nodes.

const data = document.getElementById("try").dataset;
const tables = unpack(data.tables);
const kinds = data.kinds.split(" ");
const input = document.getElementById("input");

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
    // A text area would turn a carriage return into a line feed.
    const longer = (text + gap + lexeme).replace(/\r\n?/g, "\n"), tokens = tokenize(tables, longer), last = tokens.at(-1);
    const fits = tokens.length > count && last.kind === kind && last.start === (text + gap).length && !tokens.some(token => token.fault);
    if (fits) [text, count] = [longer, tokens.length];
    return fits;
  });
  for (let index; (index = unused.findIndex(append)) >= 0; ) unused.splice(index, 1);
  return text;
}

function show() {
  const text = input.value;
  const painted = document.createDocumentFragment(), rows = document.createDocumentFragment();
  let done = 0, counted = text.startsWith("\uFEFF") ? 1 : 0, line = 1, column = 1;
  for (const { kind, start, end, fault, mode } of tokenize(tables, text)) {
    // A text area turns every line end into a line feed.
    for (const character of text.slice(counted, start)) {
      [line, column] = character === "\n" ? [line + 1, 1] : [line, column + 1];
    }
    counted = start;
    const name = kinds[kind] ?? "(error)", lexeme = text.slice(start, end);
    painted.append(text.slice(done, start));
    const span = add(painted, "span", lexeme);
    span.title = name;
    done = end;

    const row = add(rows, "tr");
    add(row, "td", line + ":" + column);
    add(row, "td", name).title = name;
    add(add(row, "td"), "code", lexeme.replaceAll("\n", "\\n")).title = lexeme;
    add(row, "td", mode);
    if (fault) {
      span.className = row.className = "fault";
    } else {
      span.style.background = `hsl(${kind * 137.5} 75% 86%)`;
    }
  }
  painted.append(text.slice(done));
  document.getElementById("painted").replaceChildren(painted);
  document.getElementById("count").textContent = rows.childElementCount + (rows.childElementCount === 1 ? " token" : " tokens");
  document.getElementById("tokens").replaceChildren(rows);
}

input.value ||= sampleText();
input.addEventListener("input", show);
show();
