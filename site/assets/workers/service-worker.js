// Keeps one whole release for use offline. The build puts SITE, the release and its files, above this line.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Caches are shared by every site on a host, so ours are named after our address.
const CACHE = `${scope} ${SITE.release}`;
const absolute = (/** @type {string} */ address) => new URL(address, scope).href;
const HASHES = new Map(Object.entries(SITE.hashes).map(([address, hash]) => [absolute(address), hash]));

/**
 * Stores all of these or, if one fails, none.
 * @param {string[]} addresses
 */
async function keep(addresses) {
  const cache = await caches.open(CACHE);
  const have = new Set((await cache.keys()).map((request) => request.url));
  const missing = addresses.map(absolute).filter((address) => !have.has(address));
  const responses = await Promise.all(missing.map(obtain));
  await Promise.all(missing.map((address, place) => cache.put(address, responses[place])));
}

/**
 * @param {Response} response
 * @param {Blob} body
 */
function forStorage(response, body) {
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "", "Stored-Size": String(body.size) };
  return new Response(body, { headers });
}

/**
 * The file of the runtime, if `response` holds it whole.
 * @param {string} address
 * @param {Response | undefined} response
 */
async function verified(address, response) {
  const body = response?.ok && (await response.blob().catch(() => undefined));
  if (!body) return undefined;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await body.arrayBuffer()));
  const hash = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hash === HASHES.get(address) ? forStorage(response, body) : undefined;
}

/** @param {string} address */
async function obtain(address) {
  if (HASHES.has(address)) {
    // The runtime's addresses change with its content, so any whole copy of it is the right one.
    const whole =
      (await verified(address, await caches.match(address))) ??
      (await verified(address, await fetch(address, { cache: "force-cache" }))) ??
      (await verified(address, await fetch(address, { cache: "reload" })));
    if (whole) return whole;
    throw new Error(`${address} is damaged`);
  }
  const response = await fetch(address, { cache: "no-cache" });
  const body = await response.blob();
  const page = address.endsWith("/") && (await body.text());
  const isOurs = page === false || (page.includes(SITE.release) && page.includes("</html>"));
  if (!response.ok || !isOurs) throw new Error(`${address} is not of this release`);
  return forStorage(response, body);
}

/** Replaces the stored files of the runtime that have been damaged since. Tells whether there were any. */
async function mend() {
  const cache = await caches.open(CACHE);
  const damaged = [];
  for (const address of HASHES.keys()) {
    const stored = await cache.match(address);
    if (stored && !(await verified(address, stored)) && (await cache.delete(address))) damaged.push(address);
  }
  await keep(damaged);
  return damaged.length > 0;
}

/** The languages that the release before this one kept. */
async function keptLanguages() {
  const languages = Object.keys(SITE.lists).filter((name) => name !== "shared");
  const homes = await Promise.all(languages.map((lang) => caches.match(absolute(lang === "en" ? "" : `${lang}/`))));
  return languages.filter((_, place) => homes[place]);
}

worker.addEventListener("install", (event) => {
  event.waitUntil(
    keptLanguages()
      .then((languages) => keep(["shared", ...languages].flatMap((name) => SITE.lists[name])))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener("activate", (event) => {
  const isOld = (/** @type {string} */ name) => name.startsWith(`${scope} `) && name !== CACHE;
  event.waitUntil(
    caches
      .keys()
      .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))))
      .then(() => worker.clients.claim()),
  );
});

worker.addEventListener("message", (event) => {
  if (event.data.mend) return event.waitUntil(mend().then((mended) => mended && event.source?.postMessage({ mended })));
  const reply = (/** @type {string | null} */ kept) => event.source?.postMessage({ kept });
  event.waitUntil(
    keep([...SITE.lists.shared, ...SITE.lists[event.data.keep]]).then(
      () => reply(SITE.release),
      () => reply(null),
    ),
  );
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const stored = () => caches.match(request, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  event.respondWith(stored().then((response) => response ?? fetch(request)));
});
