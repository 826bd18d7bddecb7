// <machine-element>: sends the form's text to Python and places the HTML that comes back.
import { addressEnd, languageOf, namesIn, openLink, rawQuery, readAddress, writeAddress } from "./address.js";
import { hit, one, painted } from "./dom.js";
import { Form } from "./form.js";
import { applyFrameOptions } from "./locks.js";
import { offline } from "./offline.js";
import { python } from "./python.js";
import { release } from "./release.js";
import { Report } from "./report.js";
import { useTool } from "./share.js";
import { find, WhatIf } from "./studies.js";

/** @import { Reply, Rows } from "./python.js" */

/** A half-typed value is not scolded, nor a result read aloud, until typing pauses this long. */
const PAUSE_MS = 900;

export class MachineElement extends HTMLElement {
  form = new Form(one(this, "form"));
  /** @type {Record<string, string>} */
  words = JSON.parse(this.dataset.words ?? "{}");
  output = one(this, ".me-output");
  #report = new Report(this.output, one(this, ".me-peek"));
  /** Python's link to what is in the form. Empty until it has answered. */
  #query = "";
  /** Fields whose text is still a link's, with the language that it is read in. @type {Map<string, string>} */
  #linked = new Map();
  /** Fields that still hold what another calculator made up. @type {Set<string>} */
  #guessed = new Set();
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
    const { element } = this.form;
    element.addEventListener("submit", (event) => event.preventDefault(), { signal });
    element.addEventListener("input", (event) => this.#typed(event), { signal });
    element.addEventListener("focusin", () => python.state === "idle" && python.start(), { signal });
    element.addEventListener("focusout", () => this.#endPause(), { signal });
    for (const type of ["focusin", "focusout"]) element.addEventListener(type, () => this.#placePeek(), { signal });
    element.addEventListener("paste", (event) => this.#pasted(event), { signal });
    this.addEventListener("click", (event) => this.#clicked(event), { signal });
    python.addEventListener("change", () => this.#pythonChanged(), { signal });
    offline.addEventListener("change", () => this.#showStatus(), { signal });
    addEventListener("popstate", () => this.#addressChanged(), { signal });

    this.#placePeek();
    if (this.querySelector(".me-what-if")) new WhatIf(this, signal);

    if (this.form.edited) {
      applyFrameOptions(this, this.form, readAddress(location));
      this.edited();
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
    const { changed, replaced, linked, ignored } = openLink(this.form, link);
    ignored.push(...applyFrameOptions(this, this.form, link));
    const sought = link.get("find") ?? "";
    if (sought && !this.form.fields.has(sought)) ignored.push(`find=${sought}`);
    const notice = one(this, ".me-notice");
    notice.textContent = `${this.words.link_ignored} ${ignored.map((part) => part.slice(0, 80)).join(", ")}`;
    notice.hidden = !ignored.length;
    this.form.showWhatApplies();
    if (!changed && !this.form.fields.has(sought)) return this.#showLink();
    this.form.clearError();
    if (replaced) {
      this.#linked = new Map([...linked].map((name) => [name, languageOf(link, name)]));
      this.#guessed = new Set(namesIn(link, "guessed").filter((name) => linked.has(name)));
      this.form.markGuesses(this.#guessed, this.words.guess);
    }
    this.#edits++;
    this.#query = "";
    this.#showLink();
    this.#report.clear();
    this.#show("working", this.words.working);
    if (!("embedded" in this.dataset)) python.start();
    if (this.form.fields.has(sought)) find(this, sought);
    this.#solve();
  }

  #addressChanged() {
    const address = readAddress(location).toString();
    if (location.pathname !== this.#path || address === this.#address) return;
    if (address) this.open();
    else location.reload();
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
    if (hit(event, "textarea")) return;
    const name = hit(event, "[data-field]")?.dataset.field ?? "";
    this.#changedByReader(name);
  }

  /** @param {string} name */
  #changedByReader(name) {
    this.#linked.delete(name);
    if (this.#guessed.delete(name)) this.form.markGuesses(this.#guessed, this.words.guess);
    this.form.tables.get(name)?.touched();
    this.edited();
  }

  /** Marks the result as out of date at once, and asks for the new one. */
  edited() {
    this.#edits++;
    this.#query = "";
    this.#afterPause = undefined;
    this.form.showWhatApplies();
    this.#solve(); // Before the rest, so that Python works while the page does.
    this.form.clearError();
    this.#report.outdate(python.state !== "ready");
    this.#show(python.state === "failed" ? "failed" : "working", this.words.working);
    if (python.state === "idle") python.start();
    if (python.state !== "ready") this.#writeAddress();
    this.#showLink();
  }

  get #lang() {
    return document.documentElement.lang;
  }

  /**
   * @param {string} action
   * @param {object} [more]
   */
  ask(action, more = {}) {
    return python.ask({
      action,
      calculator: this.getAttribute("calculator"),
      lang: this.#lang,
      conventions: this.form.get("conventions"),
      units: this.form.get("units"),
      inputs: this.form.inputs(),
      linked: [...this.#linked.keys()],
      greek: [...this.#linked.keys()].filter((name) => this.#linked.get(name) === "el"),
      guessed: [...this.#guessed],
      pages: this.dataset.pages,
      ...more,
    });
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
    this.#changedByReader(name);
  }

  /** Resolves when the page shows the answer to what is in the form, or at once if Python is not there to give one. */
  async settled() {
    while (this.#busy && python.state === "ready") await painted();
    this.#endPause();
  }

  /** One request at a time, and only ever for the newest text. */
  async #solve() {
    if (this.#busy || python.state !== "ready") return;
    this.#busy = true;
    const edits = this.#edits;
    const isCurrent = () => edits === this.#edits && this.isConnected;
    // The answer and its drawings come first. The long working follows unless a newer keystroke has come.
    const inParts = edits > 0 && this.#report.hasParts;
    let reply = await this.ask("solve", { part: inParts ? "front" : "report" });
    if (inParts && reply.state === "solved" && isCurrent()) {
      this.#report.show("front", reply.html);
      this.#peek(reply.verdict, one(this.output, ".me-verdict").dataset.ok);
      this.dispatchEvent(new Event("answered"));
      await painted();
      if (isCurrent()) reply = await this.ask("solve", { part: "back" });
    }
    this.#busy = false;
    if (isCurrent()) this.#receive(reply, inParts ? "back" : "report");
    else if (this.isConnected) this.#solve();
  }

  /**
   * @param {Reply} reply
   * @param {"back" | "report"} part What its HTML is.
   */
  #receive(reply, part) {
    if (reply.state === "failed") {
      if (this.#edits) this.#writeAddress();
      return this.#showNoResult("failed", this.words.crashed);
    }
    for (const [name, value] of Object.entries(reply.fields)) {
      this.form.set(name, value);
      this.#linked.delete(name);
    }
    if (Object.keys(reply.fields).length) this.form.showWhatApplies();
    this.#query = reply.query;
    if (this.#edits) this.#writeAddress();
    this.#showLink();
    if (reply.state === "invalid") {
      return this.#whenPaused(() => {
        if (!this.querySelector(".me-found")) this.form.showError(reply.error);
        this.#showNoResult("invalid", `${this.words.no_result} ${reply.error.message}`, reply.error.reason);
      });
    }
    // The example is already there, and replacing it would undo the reader's selection.
    if (this.#edits || this.dataset.state !== "example") this.#report.show(part, reply.html);
    this.#show("solved", reply.verdict, one(this.output, ".me-verdict").dataset.ok);
    this.dispatchEvent(new Event("solved", { bubbles: true }));
    if (this.#edits) this.#whenPaused(() => (one(this, ".me-announce").textContent = reply.verdict));
  }

  /** What is in the form, solved or not, as a link holds it. */
  get query() {
    const isGreek = (/** @type {string} */ name) => (this.#linked.get(name) ?? this.#lang) === "el";
    return this.#query || rawQuery(this.form, isGreek, this.#guessed);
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
  }

  /** @param {() => void} action */
  #whenPaused(action) {
    this.#afterPause = action;
    clearTimeout(this.#pause);
    if (this.#typing) {
      this.#pause = setTimeout(() => this.#endPause(), PAUSE_MS);
    } else {
      this.#endPause();
    }
  }

  #endPause() {
    const action = this.#afterPause;
    this.#afterPause = undefined;
    action?.();
  }

  /**
   * @param {string} state
   * @param {string} sentence Kept in sight while the keyboard hides the result.
   * @param {string} [ok]
   */
  #show(state, sentence, ok = "none") {
    this.dataset.state = state;
    if (state !== "working" || python.state !== "ready") this.#peek(sentence, ok);
    // Nobody may read or copy a result that no longer matches the fields.
    this.output.setAttribute("aria-busy", String(state === "working"));
    if (state === "failed" && this.#edits) this.#report.clear();
  }

  /**
   * @param {string} sentence
   * @param {string} [ok]
   */
  #peek(sentence, ok) {
    const peek = one(this, ".me-peek");
    if (peek.firstChild) peek.firstChild.nodeValue = sentence;
    else peek.append(sentence);
    if (peek.dataset.ok !== ok) peek.dataset.ok = ok;
  }

  get #typing() {
    return Boolean(this.form.element.querySelector("input[type=text]:focus"));
  }

  #placePeek() {
    one(this, ".me-peek").hidden = !this.#typing || "embedded" in this.dataset;
  }

  /**
   * @param {string} state
   * @param {string} message
   * @param {string} [brief]
   */
  #showNoResult(state, message, brief = message) {
    this.#show(state, brief, "fail");
    this.#report.clear(Object.assign(document.createElement("p"), { className: "me-notice", textContent: message }));
    one(this, ".me-announce").textContent = message;
  }

  #pythonChanged() {
    this.#showStatus();
    if (python.state === "failed") this.#show("failed", this.words.failed, "fail");
    else if (this.dataset.state === "failed") this.#show(this.#edits ? "working" : "example", this.words.working);
    this.#solve();
  }

  #showStatus() {
    const status = one(this, ".me-status");
    const waiting = this.dataset.state === "example" ? "example" : "loading";
    const ready = offline.ready ? "offline" : "ready";
    const key = { idle: waiting, loading: "loading", ready, failed: "failed" }[python.state];
    status.dataset.status = key;
    one(status, "span").textContent = this.words[key];
    one(status, "button").hidden = python.state !== "failed";
    /** @type {HTMLProgressElement} */ (one(status, "progress")).value = python.progress;
  }

  /** @param {MouseEvent} event */
  #clicked(event) {
    const button = hit(event, "button");
    const name = hit(event, ".me-rows")?.dataset.field ?? "";
    const table = this.form.tables.get(name);
    if (button?.dataset.do === "retry") return this.#retry();
    if (button?.dataset.do === "find") return find(this, hit(event, "[data-field]")?.dataset.field ?? "");
    if (!button?.dataset.row || !table) return button && useTool(this, button);
    if (button.dataset.row === "paste") this.#paste(name, table.pasted.value, (rows) => table.replace(rows));
    else if (table.act(button, event)) this.#changedByReader(name);
  }

  /**
   * Cells of a spreadsheet, pasted into a row, are added there.
   * @param {ClipboardEvent} event
   */
  #pasted(event) {
    const [row, name] = [hit(event, ".me-rows li"), hit(event, ".me-rows")?.dataset.field ?? ""];
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!row || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    this.#paste(name, text, (rows) => this.form.tables.get(name)?.insert(rows, row));
  }

  /**
   * @param {string} name
   * @param {string} text
   * @param {(rows: Rows) => void} place
   */
  async #paste(name, text, place) {
    const reply = await this.ask("paste", { table: name, text });
    await this.settled();
    // The row it names is one of the pasted text, not of the form.
    if (reply.state === "invalid") this.form.showError({ ...reply.error, row: null });
    if (reply.state !== "solved") return;
    place(reply.rows);
    this.#changedByReader(name);
  }

  /** The files may be missing because a newer release has replaced them. The address keeps the inputs. */
  async #retry() {
    python.start();
    const page = await fetch(location.pathname, { cache: "no-cache" }).catch(() => undefined);
    if (page?.ok && !(await page.text()).includes(release)) location.reload();
  }
}

customElements.define("machine-element", MachineElement);
