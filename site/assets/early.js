// Written into the head of a calculator's page. Started any later, the worker would wait for the page to be laid out.
// python.js takes it over, with what it has sent by then.
if (!("earlyWorker" in self) && !Reflect.get(navigator, "connection")?.saveData && self.origin !== "null") {
  const worker = new Worker("WORKER", { type: "module", name: `calculator=SLUG&lang=${document.documentElement.lang}&stays` });
  const events = /** @type {Event[]} */ ([]);
  worker.onmessage = worker.onerror = (/** @type {Event} */ event) => events.push(event);
  Object.assign(self, { earlyWorker: { worker, events } });
}
