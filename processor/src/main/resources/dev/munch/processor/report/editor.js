
/** Keeps the text of a text area with its original line ends, which the area itself turns into LF. */
class Editor {
  text = "";

  constructor(area, changed) {
    this.area = area;
    this.changed = changed;
    let paste;
    area.addEventListener("paste", event => {
      paste = [area.selectionStart, area.selectionEnd, event.clipboardData.getData("text/plain")];
      if (!paste[2]) paste = undefined;
    });
    area.addEventListener("input", () => {
      const [from, to, piece] = paste ?? this.#lastEdit();
      paste = undefined;
      this.set(this.text.slice(0, this.#offset(from)) + piece + this.text.slice(this.#offset(to)));
    });
  }

  static #shown = text => text.replace(/\r\n?/g, "\n");

  set(text) {
    this.text = text;
    if (this.area.value !== Editor.#shown(text)) this.area.value = Editor.#shown(text);
    this.changed();
  }

  get caret() {
    return this.#offset(this.area.selectionStart);
  }

  select(start, end) {
    const [from, to] = [start, end].map(offset => Editor.#shown(this.text.slice(0, offset)).length);
    // A text area scrolls to its caret when it gets the focus.
    this.area.blur();
    this.area.setSelectionRange(from, from);
    this.area.focus();
    this.area.setSelectionRange(from, to);
  }

  /** Returns the offset in the text of an index in the area. */
  #offset(index) {
    let offset = 0;
    for (; index > 0; index--) offset += this.text.startsWith("\r\n", offset) ? 2 : 1;
    return offset;
  }

  /** Returns what part of the area was replaced, and by what. An edit ends at the caret. */
  #lastEdit() {
    const old = Editor.#shown(this.text), now = this.area.value, most = Math.min(old.length, now.length);
    let head = 0, tail = 0;
    while (tail < Math.min(most, now.length - this.area.selectionEnd) && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    while (head < most - tail && old[head] === now[head]) head++;
    return [head, old.length - tail, now.slice(head, now.length - tail)];
  }
}
