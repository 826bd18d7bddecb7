// Starts Python with our package in place, and answers the page's requests.
import { runtime } from "./runtime.js";
import * as snapshots from "./snapshot.js";

const root = new URL("../../", import.meta.url);
const home = new URL(runtime.home, root).href;
/**
 * The worker's name holds the `calculator` and `lang` that it will be asked for first; `stays`, if the reader may go on
 * to other pages; and `reload` after a failure, to get past a damaged copy in the cache.
 */
const settings = new URLSearchParams(self.name);
const cache = settings.has("reload") ? "reload" : "default";
// About the share of each file that crosses the network, since servers compress the others.
const weight = (/** @type {string} */ address) => (address.endsWith(".bin") ? 1 : 0.3);
const wasm = `${runtime.home}pyodide.asm.wasm`;
const stdlib = `${runtime.home}stdlib.bin`;
const fetch = self.fetch.bind(self);
const WHEEL_LIMIT_MS = 120_000;
const REPORT_EVERY_MS = 200;
let fromSnapshot = false;
let total = 0;
let received = 0;
let reportedAt = performance.now();

/** @param {unknown} error */
function fail(error) {
  console.error(error);
  postMessage({ failed: String(error), fromSnapshot });
}

/**
 * Counts a download, and fails on one cut short: Pyodide would wait for ever.
 * @param {Response} response
 * @param {string} address
 */
async function watch(response, address) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    received += part.value.length * weight(address);
    if (performance.now() - reportedAt < REPORT_EVERY_MS) continue;
    reportedAt = performance.now();
    postMessage({ progress: received / total });
  }
  if (size !== runtime.sizes[address]) throw new Error(`${address} is damaged`);
}

/** @param {string} address */
async function download(address) {
  total += runtime.sizes[address] * weight(address);
  const response = await fetch(new URL(address, root), { cache, priority: "low" });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  // The service worker has counted its own copy.
  const isWhole = Number(response.headers.get("Stored-Size")) === runtime.sizes[address];
  if (!isWhole) watch(response.clone(), address).catch(fail);
  return response;
}

/** @param {Response} response */
async function gunzipped(response) {
  return new Uint8Array(await new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

/**
 * Writes out an archive made by tools/site/runtime.py. A file that it lacks is made too, and may not be read: so
 * Python sees the same folders whatever has come, and stops where it would otherwise go without.
 * @param {Uint8Array} archive
 * @param {any} files Emscripten's file system.
 * @param {string} folder
 * @param {boolean} [exist] Whether its files were made before.
 */
function unpack(archive, files, folder, exist) {
  let start = archive.indexOf("\n".charCodeAt(0)) + 1;
  const made = new Set();
  for (const [name, size] of JSON.parse(new TextDecoder().decode(archive.subarray(0, start)))) {
    const path = `${folder}/${name}`;
    const parent = path.slice(0, path.lastIndexOf("/"));
    if (exist) files.chmod(path, 0o666);
    else if (!made.has(parent)) files.mkdirTree(parent);
    made.add(parent);
    if (size === null) files.create(path, 0);
    else files.writeFile(path, archive.subarray(start, (start += size)), { canOwn: true });
  }
}

/** The page's calculator alone, unless the whole wheel is on the device. */
async function firstShare() {
  const own = `${runtime.calculators}${settings.get("lang")}/${settings.get("calculator")}.bin`;
  try {
    if (await caches.match(new URL(runtime.wheel, root))) return runtime.wheel;
  } catch {
    // Storage is blocked.
  }
  return own in runtime.sizes ? own : runtime.wheel;
}

async function start() {
  // All downloads begin now; Pyodide is handed them when it asks.
  const interpreter = WebAssembly.compileStreaming(download(wasm));
  const share = firstShare();
  const archives = [stdlib, runtime.kernel, share].map(async (address) => gunzipped(await download(await address)));
  Promise.all([interpreter, ...archives]).catch(fail);
  const [{ loadPyodide }, snapshot] = await Promise.all([
    import(`${home}pyodide.mjs`),
    settings.has("reload") ? undefined : snapshots.stored(),
    import(`${home}pyodide.asm.js`),
  ]);
  fromSnapshot = Boolean(snapshot);
  const takesSnapshot = !snapshot && settings.has("stays");
  // The standard library that it asks for is an empty zip: plain files import faster.
  self.fetch = async () => new Response();
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await interpreter;
    return { module, instance: await WebAssembly.instantiate(module, imports) };
  };
  let packages = "";
  const python = await loadPyodide({
    indexURL: home,
    packageBaseUrl: home,
    lockFileContents: runtime.lock,
    _loadSnapshot: snapshot,
    _makeSnapshot: takesSnapshot,
    async fsInit(/** @type {unknown} */ files, /** @type {{sitePackages: string}} */ { sitePackages }) {
      const [library, ...ours] = archives;
      packages = sitePackages;
      unpack(await library, files, packages.replace("/site-packages", ""));
      for (const archive of ours) unpack(await archive, files, packages);
    },
  });
  // For the tests and the benchmark.
  Object.assign(self, { fromSnapshot, pythonMemory: () => python._module.HEAP8.length });
  /** @type {(request: string) => string} */
  const answer = python.pyimport("machine_elements.browser").answer;
  let wheel = (await share) === runtime.wheel ? Promise.resolve() : undefined;
  const loadWheel = () =>
    (wheel ??= fetch(new URL(runtime.wheel, root), { cache, signal: AbortSignal.timeout(WHEEL_LIMIT_MS) })
      .then(gunzipped)
      .then((archive) => unpack(archive, python.FS, packages, true)));
  fromSnapshot = false;

  addEventListener("message", ({ data }) => {
    if (!data.settle) return reply(data, answer, loadWheel);
    // After an answer, so that the next tab also finds the modules and words that it loaded.
    if (takesSnapshot) snapshots.store(python);
    loadWheel().catch(() => (wheel = undefined)); // It is tried again when it is needed.
  });
  postMessage({ ready: true });
}

/**
 * @param {{id: number, request: string}} asked
 * @param {(request: string) => string} answer
 * @param {() => Promise<void>} [loadWheel] For a request that reads a file which has not come, and is then made again.
 */
function reply(asked, answer, loadWheel) {
  try {
    postMessage({ id: asked.id, reply: answer(asked.request) });
  } catch (error) {
    if (loadWheel && Object(error).type === "PermissionError") return void loadWheel().then(() => reply(asked, answer), fail);
    console.error(error);
    postMessage({ id: asked.id, reply: '{"state": "failed"}' });
  }
}

start().catch(fail);
