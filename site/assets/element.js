// <machine-element>: sends the form's text to Python and places the HTML that comes back.
import { addressEnd, openLink, readAddress, writeAddress } from "./address.js";
import { Attention } from "./attention.js";
import { menuOf, unitChanged } from "./controls.js";
import { hit, one, painted } from "./dom.js";
import { Form } from "./form.js";
import { applyFrameOptions } from "./locks.js";
import { Messages } from "./messages.js";
import { Notes } from "./notes.js";
import { Origin } from "./origin.js";
import { Provenance } from "./provenance.js";
import { python } from "./python.js";
import { release } from "./release.js";
import { Report } from "./report.js";
import { SolveFor } from "./solve_for.js";
import { listenToTools } from "./tools.js";

/** @import { Reply } from "./python.js" */

/** A half-typed value is not scolded, nor a result read aloud, until typing pauses this long. */
const PAUSE_MS = 900;

export class MachineElement extends HTMLElement {
  form = new Form(one(this, "form"));
  /** @type {Record<string, string>} */
  words = JSON.parse(this.dataset.words ?? "{}");
  report = new Report(this);
  notes = new Notes(this.form, this.words);
  provenance = new Provenance(this.form, this.words.guess);
  origin = new Origin(this);
  solveFor = new SolveFor(this);
  #messages = new Messages(this);
  /** Python's link to what is in the form. Empty until it has answered. */
  #query = "";
  /** Units that were typed after a number, and move to their menus when their box is left. @type {Reply["units"]} */
  #typedUnits = {};
  /** The newest long job of each action. @type {Map<string, object>} */
  #jobs = new Map();
  #path = location.pathname;
  /** Our parameters in the address, as last read or written. */
  #address = "";
  #edits = 0;
  #busy = false;
  #pause = 0;
  /** @type {(() => void) | undefined} */
  #afterPause;
  #connection = new AbortController();

  connectedCallback() {
    // A page of a newer release has arrived in a tab that still runs the older Python.
    if (this.dataset.release !== release) return location.reload();
    const { signal } = (this.#connection = new AbortController());
    const { element, edited } = this.form;
    element.addEventListener("submit", (event) => event.preventDefault(), { signal });
    element.addEventListener("input", (event) => this.#typed(event), { signal });
    element.addEventListener("focusin", () => python.state === "idle" && python.start(), { signal });
    this.addEventListener("click", () => python.state === "idle" && this.#lacksSteps && python.start(), { signal });
    python.addEventListener("change", () => this.#pythonChanged(), { signal });
    addEventListener("popstate", () => this.#addressChanged(), { signal });
    new Attention(this, signal, (name) => this.#left(name));
    listenToTools(this, signal);
    this.#messages.followStatus(signal);

    if (edited.length) {
      applyFrameOptions(this, this.form, readAddress(location));
      this.origin.arrived(new URLSearchParams(), false);
      for (const name of edited) this.changedByReader(name);
    } else {
      this.open();
    }
    if ("embedded" in this.dataset) this.#startWhenSeen();
    else python.startUnlessSavingData();
    this.#pythonChanged();
  }

  disconnectedCallback() {
    this.#connection.abort();
    clearTimeout(this.#pause);
  }

  /** Takes the inputs from the address. */
  open() {
    const link = readAddress(location);
    this.#address = link.toString();
    if (!this.#fill(link)) return this.#showLink();
    if (!("embedded" in this.dataset)) python.start();
    this.#outdate();
  }

  /**
   * Puts another case into the form.
   * @param {URLSearchParams} link
   * @param {{asNewPage?: boolean}} how Whether Back returns to the case before.
   */
  load(link, { asNewPage = false } = {}) {
    if (asNewPage) this.keepForBack();
    this.#fill(link);
    if (python.state === "idle") python.start();
    this.#outdate();
    this.#writeAddress();
  }

  /** What follows is a new entry in the browser's history. A frame adds none to its host's. */
  keepForBack() {
    if ("embedded" in this.dataset) return;
    history.replaceState({ x: 0, y: scrollY }, "");
    history.pushState(history.state, "");
  }

  /**
   * @param {URLSearchParams} link
   * @returns {boolean} Whether the form now holds another case than the page was built with.
   */
  #fill(link) {
    const { changed, replaced, linked, ignored } = openLink(this.form, link);
    ignored.push(...applyFrameOptions(this, this.form, readAddress(location)));
    const sought = link.get("find") ?? "";
    const canSeek = this.form.fields.has(sought) && !this.form.tables.has(sought) && this.form.applies(sought);
    if (sought && !canSeek) ignored.push(`find=${sought}`);
    this.#messages.showIgnored(ignored);
    if (replaced) this.provenance.takeFrom(link, linked);
    this.form.showWhatApplies();
    this.origin.arrived(link, replaced);
    this.solveFor.choose(canSeek ? sought : "");
    this.solveFor.outdate();
    if (!changed && !canSeek) return false;
    this.notes.reset();
    this.report.forgetFolds();
    // A solution of the reader's own is only dimmed, so that the page keeps its height and the reader the place.
    if (python.state !== "ready" || this.dataset.state !== "solved") this.#messages.showWaiting();
    return true;
  }

  #addressChanged() {
    const address = readAddress(location).toString();
    if (location.pathname !== this.#path || address === this.#address) return;
    if (address) this.open();
    else this.load(new URLSearchParams(this.origin.menu.options[0].dataset.query));
  }

  /** A frame that only shows the example waits for a touch, so that a page with ten stays light. */
  #startWhenSeen() {
    if (this.dataset.state === "example") return;
    const watcher = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      watcher.disconnect();
      python.start();
    });
    watcher.observe(this);
  }

  /** @param {Event} event */
  #typed(event) {
    const control = /** @type {HTMLInputElement | HTMLSelectElement} */ (event.target);
    if (control.matches("textarea")) return;
    if (control === this.solveFor.menu) {
      this.solveFor.choose(control.value);
      this.#messages.showOutcomeNext();
      return this.#edited();
    }
    const name = hit(event, "[data-field]")?.dataset.field ?? control.name;
    const [isMenu, menu, isTyped] = [control.matches(".me-in"), menuOf(control), Reflect.get(event, "detail") !== "whole"];
    if (isMenu) unitChanged(/** @type {HTMLSelectElement} */ (control), true);
    else if (menu && isTyped) unitChanged(menu, false);
    // To type over a value that could not be found is to take the field back.
    if (name === this.solveFor.name && !isMenu) this.solveFor.choose("");
    this.changedByReader(name, { onlyUnit: isMenu, onlyNumber: isTyped && control.matches("[data-numeric]:not(.me-rows) input") });
  }

  /**
   * @param {string} name
   * @param {{onlyUnit?: boolean, onlyNumber?: boolean}} change With a new unit, its number is still in the language that
   *   it came in. A new number leaves the rest of the form as it is.
   */
  changedByReader(name, { onlyUnit = false, onlyNumber = false } = {}) {
    if (!onlyUnit) this.provenance.retyped(name);
    this.provenance.decided(name);
    this.form.tables.get(name)?.touched();
    this.origin.edited(name);
    this.#messages.lastEdited = name;
    if (!onlyNumber) this.form.showWhatApplies();
    this.#edited();
  }

  /** @param {string} name Empty if the focus has only moved within a field. */
  #left(name) {
    this.form.moveUnits(this.#typedUnits);
    this.#endPause();
    if (name) this.notes.left(name);
  }

  /** Marks the result as out of date at once, and asks for the new one. */
  #edited() {
    if (python.state === "idle") python.start();
    this.#outdate();
    this.notes.clearErrors();
    if (python.state !== "ready") this.#messages.showWaiting();
    if (python.state !== "ready" || this.solveFor.pending) this.#writeAddress();
  }

  #outdate() {
    this.#edits++;
    [this.#query, this.#afterPause] = ["", undefined];
    this.solveFor.outdate();
    this.#solve(); // Before the rest, so that Python works while the page does.
    this.report.outdate();
    this.#become(python.state === "failed" ? "failed" : "working");
    this.#showLink();
  }

  /**
   * @param {string} action
   * @param {object} [more]
   */
  ask(action, more = {}) {
    return python.ask({ action, ...this.#request, ...more });
  }

  get #request() {
    return { calculator: this.getAttribute("calculator"), pages: this.dataset.pages, ...this.provenance.request };
  }

  /**
   * Asks until a long job is done. It is given up as soon as a field changes, or a newer one of its kind starts.
   * @param {string} action
   * @param {object} more
   */
  async askAtLength(action, more) {
    const edits = this.#edits;
    this.#jobs.set(action, more);
    for (;;) {
      const reply = await this.ask(action, more);
      if (edits !== this.#edits || this.#jobs.get(action) !== more || !this.isConnected) return undefined;
      if (reply.state !== "pending") return reply;
    }
  }

  /**
   * Types into a field for the reader.
   * @param {string} name
   * @param {string} text
   */
  enter(name, text) {
    this.form.set(name, text);
    this.changedByReader(name);
  }

  /** Resolves when the page shows the answer to what is in the form, or at once if Python is not there to give one. */
  async settled() {
    while ((this.#busy || this.solveFor.pending) && python.state === "ready" && this.isConnected) await painted();
    this.#endPause();
  }

  /** One request at a time, and only ever for the newest text. */
  async #solve() {
    if (python.state !== "ready") return;
    if (this.solveFor.pending) return this.solveFor.search(this.#typing, () => this.#solve());
    if (this.#busy) return;
    this.#busy = true;
    const edits = this.#edits;
    const isCurrent = () => edits === this.#edits && this.isConnected;
    const request = { action: "solve", ...this.#request, sought: this.solveFor.name };
    const part = edits > 0 && this.report.isSolution ? "outcome" : "report";
    // A long search comes in slices, so that a newer keystroke can take its place.
    /** @type {Reply} */
    let reply;
    do reply = await python.ask({ ...request, part, may_wait: true });
    while (reply.state === "pending" && isCurrent());
    // The verdict comes first, then the drawings and open folds, then the shut ones.
    while (reply.next && isCurrent()) {
      const isVerdict = "verdict" in reply.parts;
      /** @type {object} */
      const rest = { ...request, part: reply.next, folds: this.report.folds };
      // Python draws while the verdict is painted. What is out of sight would only hold up the drawings.
      /** @type {false | Promise<Reply>} */
      const drawings = isVerdict && python.ask(rest);
      this.#messages.showSolution(reply);
      this.dispatchEvent(new Event(isVerdict ? "answered" : "worked"));
      await painted();
      if (isCurrent()) reply = await (drawings || python.ask(rest));
    }
    this.#busy = false;
    if (isCurrent()) this.#receive(reply);
    else if (this.isConnected) this.#solve();
  }

  /** @param {Reply} reply */
  #receive(reply) {
    if (reply.state === "failed") {
      if (this.#edits) this.#writeAddress();
      this.#become("failed");
      return this.#messages.showCrash();
    }
    for (const [name, value] of Object.entries(reply.fields)) {
      this.form.set(name, value);
      this.provenance.retyped(name);
    }
    if (Object.keys(reply.fields).length) this.form.showWhatApplies();
    this.form.moveUnits((this.#typedUnits = reply.units));
    this.#query = reply.query;
    if (this.#edits) this.#writeAddress();
    this.#showLink();
    if (reply.state === "invalid") {
      const show = () => {
        this.#messages.showRefusal(reply);
        this.#become("invalid");
      };
      // A form that was already unfinished is not scolded by hearing what it still needs.
      return reply.needs && !this.report.isSolution ? show() : this.#whenPaused(show);
    }
    // The example is already there, and replacing it would undo the reader's selection.
    if (this.#edits || this.dataset.state !== "example" || this.#lacksSteps) this.#messages.showSolution(reply);
    this.#become("solved");
    this.dispatchEvent(new Event("solved", { bubbles: true }));
    if (this.#edits) this.#whenPaused(() => this.#messages.announce(`${this.solveFor.said} ${reply.verdict}`.trim()));
  }

  /** What is in the form, solved or not, as a link holds it. */
  get query() {
    const inputs = this.#query || this.provenance.query;
    return this.solveFor.name ? `${inputs}&find=${this.solveFor.name}` : inputs;
  }

  /** The book's page with these inputs. */
  get link() {
    return new URL(`${this.dataset.pages}${this.getAttribute("calculator")}/${addressEnd(this.query)}`, location.href).href;
  }

  /** For paper, and for a frame's way to the book. */
  #showLink() {
    const { link } = this;
    one(this, ".me-address").textContent = link;
    this.querySelector(".me-book")?.setAttribute("href", link);
  }

  #writeAddress() {
    // The theme changes the address before the page, so a late answer could land in the next page's.
    if (location.pathname !== this.#path) return;
    writeAddress(this.query);
    this.#address = readAddress(location).toString();
    this.origin.save();
  }

  /** @param {() => void} action */
  #whenPaused(action) {
    this.#afterPause = action;
    clearTimeout(this.#pause);
    if (this.#typing) this.#pause = setTimeout(() => this.#endPause(), PAUSE_MS);
    else this.#endPause();
  }

  #endPause() {
    const action = this.#afterPause;
    this.#afterPause = undefined;
    action?.();
  }

  /** A whole machine's are too many to be built into its page. */
  get #lacksSteps() {
    return Boolean(this.querySelector(".me-later"));
  }

  get #typing() {
    return Boolean(this.form.element.querySelector("input[type=text]:focus"));
  }

  /** @param {"example" | "working" | "solved" | "invalid" | "failed"} state */
  #become(state) {
    this.dataset.state = state;
    // Nobody may read or copy a result that no longer matches the fields.
    for (const part of Object.values(this.report.parts)) part.ariaBusy = String(state === "working");
  }

  #pythonChanged() {
    if (python.state === "failed") {
      this.#become("failed");
      this.#messages.showFailedStart(!this.#edits);
    } else if (this.dataset.state === "failed") {
      this.#edits++;
      this.#become("working");
      this.#messages.showWaiting();
    }
    this.#solve();
  }
}

customElements.define("machine-element", MachineElement);
