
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
    add(row, "td", name);
    add(add(row, "td"), "code", lexeme.replaceAll("\n", "\\n"));
    add(row, "td", mode);
    if (fault) {
      span.className = row.className = "fault";
    } else {
      span.style.background = `hsl(${kind * 137.5} 75% 86%)`;
    }
  }
  painted.append(text.slice(done));
  document.getElementById("painted").replaceChildren(painted);
  document.getElementById("tokens").replaceChildren(rows);
}

input.addEventListener("input", show);
show();
