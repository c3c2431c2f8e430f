
// Filters the tables and the rules, and folds each table after its first rows.

const UNFOLDED_ROWS = 8;

const folds = [...document.querySelectorAll(".inputs")].map(table => {
  const fold = { rows: [...table.querySelectorAll(".row")], button: document.createElement("button"), isOpen: false };
  table.after(fold.button);
  fold.button.className = "more";
  fold.button.addEventListener("click", () => {
    fold.isOpen = true;
    filter();
  });
  return fold;
});

function filter() {
  const wanted = byId("filter").value.toLowerCase();
  const isWanted = element => element.textContent.replaceAll("\u00A0", " ").toLowerCase().includes(wanted);
  for (const rule of document.querySelectorAll(".rule")) rule.hidden = !isWanted(rule.firstElementChild);
  for (const { rows, button, isOpen } of folds) {
    const matching = rows.filter(isWanted), shown = new Set(isOpen ? matching : matching.slice(0, UNFOLDED_ROWS));
    rows.forEach(row => (row.hidden = !shown.has(row)));
    button.textContent = `Show ${matching.length - shown.size} more`;
    button.hidden = matching.length === shown.size;
  }
}

byId("filter").addEventListener("input", filter);
filter();
