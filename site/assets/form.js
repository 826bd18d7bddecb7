// Reads and fills a calculator's fields as text, and shows a refusal beside its field.
import { conditions, defaultChoice, put } from "./controls.js";
import { all, one } from "./dom.js";
import { Table } from "./table.js";

/** @import { Control } from "./controls.js" */
/** @import { InputError, Rows } from "./python.js" */

export class Form {
  /** @type {Map<string, Control[]>} */
  #controls = new Map();

  /** @param {HTMLFormElement} element */
  constructor(element) {
    this.element = element;
    this.fields = new Map(all(element, "[data-field]").map((field) => [field.dataset.field ?? "", field]));
    this.tables = new Map(all(element, ".me-rows").map((field) => [field.dataset.field ?? "", new Table(field)]));
  }

  /** @param {string} name */
  controls(name) {
    const controls = this.#controls.get(name) ?? /** @type {Control[]} */ (all(this.element, `[name="${name}"]`));
    this.#controls.set(name, controls);
    return controls;
  }

  /**
   * @param {string} name A field's, or "conventions" or "units".
   * @returns {string | Rows}
   */
  get(name) {
    const typed = this.controls(name).find((each) => !("checked" in each) || each.type !== "radio" || each.checked);
    return this.tables.get(name)?.value ?? typed?.value ?? "";
  }

  /**
   * @param {string} name
   * @param {string | Rows} value
   * @returns {boolean} False if the field offers no such choice and cannot show it.
   */
  set(name, value) {
    const table = this.tables.get(name);
    if (table) table.value = value;
    if (table || typeof value !== "string") return true;
    const text = value || this.defaultOf(name);
    const controls = this.controls(name);
    for (const control of controls) {
      if (control instanceof HTMLInputElement && control.type === "radio") control.checked = control.value === text;
      else put(control, control.querySelector('option[value=""]') ? value : text);
    }
    return controls[0].type !== "radio" || this.get(name) === text;
  }

  /** @param {string} name */
  defaultOf(name) {
    const field = this.fields.get(name);
    return field ? defaultChoice(field, String(this.get("conventions"))) : "";
  }

  /**
   * @param {string} name
   * @returns {boolean}
   */
  applies(name) {
    return conditions(/** @type {HTMLElement} */ (this.fields.get(name))).every(
      ([choice, values]) => this.applies(choice) && values.includes(String(this.get(choice) || this.defaultOf(choice))),
    );
  }

  showWhatApplies() {
    for (const [name, field] of this.fields) field.toggleAttribute("hidden", !this.applies(name));
    const conventions = String(this.get("conventions"));
    for (const table of this.tables.values()) table.showWhatApplies(conventions);
    for (const input of /** @type {HTMLInputElement[]} */ (all(this.element, "[data-placeholders]"))) {
      const hint = JSON.parse(input.dataset.placeholders ?? "")[conventions] ?? "";
      if (input.placeholder !== hint) input.placeholder = hint;
    }
    for (const group of all(this.element, ".me-group")) {
      group.toggleAttribute("hidden", !group.querySelector("[data-field]:not([hidden], .me-concealed)"));
    }
  }

  /** What is filled in and applies. A choice left at its default is left out, to be shown as assumed. */
  inputs() {
    const names = [...this.fields.keys()].filter((name) => this.applies(name));
    const entries = names.map((name) => /** @type {const} */ ([name, this.get(name)]));
    const isDefault = (/** @type {string} */ name) => !this.fields.get(name)?.querySelector('option[value=""]');
    return Object.fromEntries(
      entries.filter(([name, value]) => value.length && !(value === this.defaultOf(name) && isDefault(name))),
    );
  }

  /** Whether the reader typed before this script arrived. */
  get edited() {
    const inputs = /** @type {HTMLInputElement[]} */ (all(this.element, "input"));
    const options = /** @type {HTMLOptionElement[]} */ (all(this.element, "option[selected]"));
    return (
      inputs.some((input) => input.value !== input.defaultValue || input.checked !== input.defaultChecked) ||
      options.some((option) => !option.selected)
    );
  }

  /** @param {string} name */
  unfold(name) {
    const fold = this.fields.get(name)?.closest("details");
    if (fold) fold.open = true;
  }

  /**
   * @param {Set<string>} names
   * @param {string} word
   */
  markGuesses(names, word) {
    for (const [name, field] of this.fields) {
      const caption = one(field, "label, legend");
      if (names.has(name)) caption.dataset.guess = word;
      else delete caption.dataset.guess;
    }
  }

  clearError() {
    for (const box of all(this.element, ".me-error:not([hidden])")) {
      box.hidden = true;
      box.classList.remove("me-found");
      box.replaceChildren();
    }
    for (const control of all(this.element, "[aria-invalid]")) control.removeAttribute("aria-invalid");
  }

  /**
   * A note under a field, in the place of its errors, until the next change.
   * @param {string} name
   * @param {string} text
   * @param {...Node} after
   */
  showNote(name, text, ...after) {
    this.clearError();
    const box = one(this.fields.get(name) ?? this.element, ".me-error");
    box.classList.add("me-found");
    box.append(text, " ", ...after);
    box.hidden = false;
  }

  /** @param {InputError} error */
  showError(error) {
    this.clearError();
    const field = this.fields.get(error.field);
    if (!field) return;
    const table = this.tables.get(error.field);
    const control = table ? table.control(error.row ?? 0, error.column ?? "") : this.controls(error.field)[0];
    control?.setAttribute("aria-invalid", "true");
    const row = table?.row(error.row ?? 0);
    const box = one(row ?? field, ":scope > .me-error");
    box.append(table && !control ? error.message : error.reason);
    for (const suggestion of control && !control.matches(":disabled") ? error.suggestions : []) {
      const offer = Object.assign(document.createElement("button"), { type: "button", textContent: suggestion });
      offer.onclick = () => {
        if (!control) return;
        put(control, suggestion);
        control.focus();
        control.dispatchEvent(new Event("input", { bubbles: true }));
      };
      box.append(" ", offer);
    }
    box.hidden = false;
    this.unfold(error.field);
  }
}
