// The one worker that runs Python. It outlives page changes.

/**
 * @typedef {{message: string, field: string, reason: string, missing: boolean, suggestions: string[],
 *   row: number | null, column: string | null}} InputError
 * @typedef {Record<string, string>[]} Rows
 * @typedef {{state: "solved" | "invalid" | "failed" | "pending", html: string, verdict: string, query: string,
 *   text: string, rows: Rows, error: InputError, fields: Record<string, string | Rows>,
 *   parts: Record<string, string>, needs: Record<string, string>, found?: true, next?: string,
 *   units: Record<string, Record<string, [string, string]>>,
 *   centre: number, stops: string[], stop: number, box: number[], reading: string, done: number | null,
 *   exercise: string, questions: Question[], steps: string, correct: boolean, hint: string, slip: string,
 *   paper: string, problems: {title: string, html: string, questions: Question[], steps: string}[],
 *   marks: {correct: boolean, hint: string}[][]}} Reply
 * @typedef {{label: string, choices: string[], answer?: string}} Question
 */

const SILENCE_LIMIT_MS = 60_000;
const FIRST_RETRY_MS = 15_000;
const SETTLE_AFTER_MS = 1000;

/** What early.js started, if anything. Once this script runs, it starts no other. */
let early = /** @type {{worker: Worker, events: Event[]} | undefined} */ (Reflect.get(self, "earlyWorker"));
Object.assign(self, { earlyWorker: undefined });

/** @param {boolean} afterFailure */
function newWorker(afterFailure) {
  const element = document.querySelector("machine-element");
  const calculator = element?.getAttribute("calculator") ?? "";
  const settings = new URLSearchParams({ calculator, lang: document.documentElement.lang });
  if (element && !element.hasAttribute("data-embedded")) settings.set("stays", "");
  if (afterFailure) settings.set("reload", "");
  const name = String(settings);
  const address = new URL("worker.js", import.meta.url).href;
  if (self.origin !== "null") return new Worker(address, { type: "module", name });
  // A sandboxed frame has no origin, so it may not name a worker's file. It may import one.
  return new Worker(`data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(address)}`)}`, {
    type: "module",
    name,
  });
}

/** Sends "change" when its state or progress does. */
class Python extends EventTarget {
  /** @type {"idle" | "loading" | "ready" | "failed"} */
  state = "idle";
  progress = 0;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, {request: string, resolve: (reply: Reply) => void}>} */
  #waiting = new Map();
  #lastId = 0;
  #watchdog = 0;
  #failures = 0;
  /** @type {Worker | undefined} */
  #settled;

  /** After a failure it starts anew, past any damaged copy in the cache. */
  start() {
    if (this.state === "loading" || this.state === "ready") return;
    this.progress = 0;
    const missed = early?.events ?? [];
    try {
      const worker = (this.#worker = early?.worker ?? newWorker(this.state === "failed"));
      early = undefined;
      worker.onerror = () => this.#become("failed");
      worker.onmessage = ({ data }) => this.#receive(data);
      this.#become("loading");
      for (const event of missed) if (this.state !== "failed") worker.dispatchEvent(event);
    } catch {
      this.#become("failed");
    }
  }

  startUnlessSavingData() {
    if (!Reflect.get(navigator, "connection")?.saveData) this.start();
  }

  /** Once the first answer is shown: it fetches the other calculators, and prepares the next tab's start. */
  settle() {
    if (this.#settled === this.#worker) return;
    const worker = (this.#settled = this.#worker);
    setTimeout(() => worker?.postMessage({ settle: true }), SETTLE_AFTER_MS);
  }

  /**
   * @param {object} request
   * @returns {Promise<Reply>}
   */
  ask(request) {
    if (this.state === "idle") this.start();
    return new Promise((resolve) => {
      const id = ++this.#lastId;
      const entry = { request: JSON.stringify(request), resolve };
      this.#waiting.set(id, entry);
      if (this.state === "ready") this.#worker?.postMessage({ id, request: entry.request });
      if (this.state === "failed") this.#failWaiting();
    });
  }

  /** @param {{id?: number, reply: string, progress?: number, ready?: true, fromSnapshot?: boolean}} message */
  #receive(message) {
    if (message.id) {
      this.#waiting.get(message.id)?.resolve(JSON.parse(message.reply));
      this.#waiting.delete(message.id);
    } else if (message.progress) {
      this.progress = message.progress;
      this.#become(this.state);
    } else if (message.ready) {
      for (const [id, { request }] of this.#waiting) this.#worker?.postMessage({ id, request });
      this.#become("ready");
    } else if (message.fromSnapshot) {
      // The snapshot may be at fault, so the reader is told nothing until a start without it has failed too.
      this.#worker?.terminate();
      this.state = "failed";
      this.start();
    } else {
      this.#become("failed");
    }
  }

  /** @param {Python["state"]} state */
  #become(state) {
    this.state = state;
    clearTimeout(this.#watchdog);
    if (state === "loading") this.#watchdog = setTimeout(() => this.#become("failed"), SILENCE_LIMIT_MS);
    if (state === "failed") {
      this.#worker?.terminate();
      // A connection can come back without the browser saying so.
      this.#watchdog = setTimeout(() => navigator.onLine && this.start(), FIRST_RETRY_MS * 2 ** this.#failures++);
      this.#failWaiting();
    }
    this.dispatchEvent(new Event("change"));
  }

  #failWaiting() {
    for (const { resolve } of this.#waiting.values()) resolve(/** @type {Reply} */ ({ state: "failed" }));
    this.#waiting.clear();
  }
}

export const python = new Python();
addEventListener("online", () => python.state === "failed" && python.start());
