// Starts Python with our package in place, and answers the page's requests.
import { runtime } from "./release.js";

const root = new URL("../../", import.meta.url);
const home = new URL(runtime.home, root).href;
/** The page names the worker "reload" after a failure, to get past a damaged copy in the cache. */
const cache = self.name === "reload" ? "reload" : "default";
// About the share of each file that crosses the network, since servers compress these two kinds.
const weight = (/** @type {string} */ address) => (address.endsWith(".bin") ? 1 : 0.3);
const wasm = `${runtime.home}pyodide.asm.wasm`;
const stdlib = `${runtime.home}stdlib.bin`;
const total = [wasm, stdlib, runtime.wheel].reduce((sum, file) => sum + runtime.sizes[file] * weight(file), 0);
const REPORT_EVERY_MS = 200;
let received = 0;
let reportedAt = performance.now();

/** @param {unknown} error */
function fail(error) {
  console.error(error);
  postMessage({ failed: String(error) });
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
 * Writes out an archive made by tools/site/runtime.py.
 * @param {Uint8Array} archive
 * @param {any} files Emscripten's file system.
 * @param {string} folder
 */
function unpack(archive, files, folder) {
  let start = archive.indexOf("\n".charCodeAt(0)) + 1;
  const made = new Set();
  for (const [name, size] of JSON.parse(new TextDecoder().decode(archive.subarray(0, start)))) {
    const path = `${folder}/${name}`;
    const parent = path.slice(0, path.lastIndexOf("/"));
    if (!made.has(parent)) files.mkdirTree(parent);
    made.add(parent);
    files.writeFile(path, archive.subarray(start, (start += size)), { canOwn: true });
  }
}

async function start() {
  // All downloads begin now; Pyodide is handed them when it asks.
  const interpreter = download(wasm);
  const [library, core] = [stdlib, runtime.wheel].map((address) => download(address).then(gunzipped));
  Promise.all([interpreter, library, core]).catch(fail);
  const [{ loadPyodide }] = await Promise.all([import(`${home}pyodide.mjs`), import(`${home}pyodide.asm.js`)]);
  // It also asks for the standard library as a zip, and gets an empty one: plain files import faster.
  self.fetch = async (address) => (String(address).endsWith(".wasm") ? interpreter : new Response());
  const python = await loadPyodide({
    indexURL: home,
    packageBaseUrl: home,
    lockFileContents: runtime.lock,
    async fsInit(/** @type {unknown} */ files, /** @type {{sitePackages: string}} */ { sitePackages }) {
      unpack(await library, files, sitePackages.replace("/site-packages", ""));
      unpack(await core, files, sitePackages);
    },
  });
  Object.assign(self, { pythonMemory: () => python._module.HEAP8.length }); // For the benchmark.
  return /** @type {(request: string) => string} */ (python.pyimport("machine_elements.browser").answer);
}

/** @param {(request: string) => string} answer */
function serve(answer) {
  addEventListener("message", ({ data }) => {
    try {
      postMessage({ id: data.id, reply: answer(data.request) });
    } catch (error) {
      console.error(error);
      postMessage({ id: data.id, reply: '{"state": "failed"}' });
    }
  });
  postMessage({ ready: true });
}

start().then(serve, fail);
