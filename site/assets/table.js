// A table input: rows that are added, removed, moved or pasted.
import { conditions, defaultChoice, put } from "./controls.js";
import { all, one } from "./dom.js";

/** @import { Control } from "./controls.js" */
/** @import { Rows } from "./python.js" */

const DOUBLE_TAP_MS = 500;

export class Table {
  /** A link's text for the whole table, until Python has split it into rows. */
  #unsplit = "";
  /** The rows as they stood before each removal or paste. @type {Element[][]} */
  #earlier = [];
  #byFinger = false;
  #removedAt = -Infinity;

  /** @param {HTMLElement} field */
  constructor(field) {
    this.field = field;
    this.list = one(field, "ol");
    field.addEventListener("pointerdown", (event) => (this.#byFinger = event.pointerType !== "mouse"));
  }

  /** @returns {string | Rows} */
  get value() {
    const rows = all(this.list, "li").map((row) =>
      Object.fromEntries(
        /** @type {Control[]} */ (all(row, ".me-cell:not([hidden]) [data-column]"))
          .filter((control) => control.value.trim())
          .map((control) => [control.dataset.column ?? "", control.value]),
      ),
    );
    return this.#unsplit || (rows.some((row) => Object.keys(row).length) ? rows : []);
  }

  set value(rows) {
    this.#keepForUndo([]);
    this.#unsplit = typeof rows === "string" ? rows : "";
    this.pasted.value = this.#unsplit;
    one(this.field, "details").toggleAttribute("open", Boolean(this.#unsplit));
    this.list.replaceChildren(...(typeof rows === "string" || !rows.length ? [{}] : rows).map((row) => this.#row(row)));
  }

  /** @param {Rows} rows */
  replace(rows) {
    const earlier = [...this.#earlier, [...this.list.children]];
    this.value = rows;
    this.#keepForUndo(earlier);
    one(this.field, "summary").focus();
  }

  /**
   * @param {Rows} rows
   * @param {Element} at They follow this row, or take its place if it is empty.
   */
  insert(rows, at) {
    this.#keepForUndo([...this.#earlier, [...this.list.children]]);
    const added = rows.map((row) => this.#row(row));
    if (at.isConnected) at.after(...added);
    else this.list.append(...added);
    if (/** @type {Control[]} */ (all(at, "input")).every((input) => !input.value.trim())) at.remove();
    one(added[added.length - 1], "[data-column]").focus();
  }

  /** @param {Element[][]} earlier */
  #keepForUndo(earlier) {
    this.#earlier = earlier;
    one(this.field, '[data-row="undo"]').hidden = !earlier.length;
  }

  get pasted() {
    return /** @type {HTMLTextAreaElement} */ (one(this.field, "textarea"));
  }

  touched() {
    this.#unsplit = "";
  }

  /** @param {Record<string, string>} cells */
  #row(cells) {
    const template = /** @type {HTMLTemplateElement} */ (one(this.field, "template"));
    const row = one(document.importNode(template.content, true), "li");
    for (const control of /** @type {Control[]} */ (all(row, "[data-column]"))) {
      const text = cells[control.dataset.column ?? ""];
      if (text) put(control, text);
    }
    return row;
  }

  /** @param {string} conventions */
  showWhatApplies(conventions) {
    for (const cell of all(this.list, ".me-cell[data-when]")) {
      cell.hidden = !conditions(cell).every(([choice, values]) => {
        const control = /** @type {Control} */ (one(cell.parentElement ?? cell, `[data-column="${choice}"]`));
        return values.includes(control.value || defaultChoice(control.parentElement ?? control, conventions));
      });
    }
    const add = /** @type {HTMLButtonElement} */ (one(this.field, '[data-row="add"]'));
    add.disabled = this.list.children.length >= Number(this.list.dataset.most);
  }

  /**
   * @param {number} number Counted from 1.
   * @returns {Element | undefined}
   */
  row(number) {
    return this.list.children[number - 1];
  }

  /**
   * @param {number} number The row's.
   * @param {string} column
   */
  control(number, column) {
    const row = this.row(number);
    const controls = /** @type {Control[]} */ (row ? all(row, "[data-column]") : []);
    return controls.find((control) => control.dataset.column === column);
  }

  /**
   * @param {HTMLElement} button
   * @param {MouseEvent} click
   * @returns {boolean} Whether anything was done.
   */
  act(button, click) {
    // A removal brings another button under the finger, in time for the second half of a double tap.
    const isSecond = click.detail > 1 || (click.detail === 1 && this.#byFinger);
    if (isSecond && click.timeStamp - this.#removedAt < DOUBLE_TAP_MS) return false;
    const [action, row] = [button.dataset.row, button.closest("li")];
    // The neighbour moves, not the row, so that the button keeps the focus.
    if (action === "up" && row?.previousElementSibling) row.after(row.previousElementSibling);
    if (action === "down" && row?.nextElementSibling) row.before(row.nextElementSibling);
    if (action === "add") {
      const added = this.list.appendChild(this.#row({}));
      for (const rows of this.#earlier) rows.push(added);
      one(added, "[data-column]").focus();
    }
    if (action === "undo") {
      this.list.replaceChildren(...(this.#earlier.at(-1) ?? []));
      this.#keepForUndo(this.#earlier.slice(0, -1));
      if (button.hidden) one(this.field, '[data-row="add"]').focus();
    }
    if (action === "remove" && row) {
      const neighbour = row.nextElementSibling ?? row.previousElementSibling;
      this.#keepForUndo([...this.#earlier, [...this.list.children]]);
      this.#removedAt = click.timeStamp;
      row.remove();
      one(neighbour ?? this.field, neighbour ? '[data-row="remove"]' : '[data-row="add"]').focus();
    }
    return true;
  }
}
