// The reader's place on a page: kept for Back, a reload and the other language, and marked in the page's own links.
import { hasInputsInFragment } from "./address.js";
import { all, unfold } from "./dom.js";
import { recall, remember } from "./memory.js";

/** What a place is measured from. Both languages have the same ones, and but for the glossary in the same order. */
const LANDMARKS = "main :is(#calculate, .me-results, #steps, [data-fold], [data-step], .md-typeset :is(h2, h3, [id]))";
const HEADER_PX = 48;
const SAVE_AFTER_MS = 150;

/** Where each of the page's parts was left, measured from its top. @type {Map<string, number>} */
const left = new Map();
/** Until the page has its final height, the way back to where the reader should be. @type {(() => void) | undefined} */
let pending;
let saving = 0;
let path = location.pathname;

const top = (/** @type {Element} */ element) => element.getBoundingClientRect().top;
const isShown = (/** @type {Element} */ element) => !element.matches("details:not([open]) > div *") && element.getClientRects().length > 0;

export function savePlace() {
  if (pending || path !== location.pathname) return;
  const landmarks = all(document, LANDMARKS);
  const distances = landmarks.map((each) => (isShown(each) ? Math.abs(top(each) - HEADER_PX) : Infinity));
  const index = scrollY ? distances.indexOf(Math.min(...distances)) : -1;
  const folds = all(document, "main details:not(.me-share, .me-row)").map((each, place) => [each.dataset.fold ?? place, each.hasAttribute("open")]);
  const mark = landmarks[index];
  remember("place", { index, id: mark?.id, offset: mark ? top(mark) : -scrollY, folds: Object.fromEntries(folds) });
}

/** @param {{index: number, id?: string, offset: number, folds: Record<string, boolean>}} place */
function restore({ index, id, offset, folds }) {
  all(document, "main details:not(.me-share, .me-row)").forEach((each, place) => {
    const wasOpen = folds[each.dataset.fold ?? place];
    // The form opens its own folds for what a link has in them.
    if (wasOpen || (wasOpen === false && !each.closest("form"))) each.toggleAttribute("open", wasOpen);
  });
  const mark = (id && document.getElementById(id)) || all(document, LANDMARKS)[index];
  if (mark) scrollBy(0, top(mark) - offset);
  else scrollTo(0, index < 0 ? -offset : 0);
}

/** @param {string} id */
export function goTo(id) {
  const target = document.getElementById(id);
  if (!target) return;
  unfold(target);
  target.scrollIntoView();
}

/**
 * Goes to one of the four parts: to where it was left, or to its top if the reader is in it.
 * @param {HTMLAnchorElement} link
 */
export function goToPart(link) {
  const id = link.hash.slice(1);
  const within = link.ariaCurrent ? 0 : (left.get(id) ?? 0);
  if (id === "calculate") scrollTo(0, 0);
  else goTo(id);
  scrollBy(0, within);
}

/**
 * Called on each new page, and on a step through the history.
 * @param {boolean} returning By Back, Forward, a reload or a change of language.
 */
export function arrive(returning) {
  const isAnotherPage = path !== location.pathname;
  if (isAnotherPage) left.clear();
  path = location.pathname;
  const place = returning && recall("place");
  const anchor = hasInputsInFragment(location) ? "" : decodeURIComponent(location.hash.slice(1));
  const go = (pending = () => (place ? restore(place) : anchor && goTo(anchor)));
  // After the theme's own scrolling, which takes the last page's offset if its search has only just closed.
  requestAnimationFrame(() => {
    if (isAnotherPage && !returning && pending === go) scrollTo(0, 0);
    settle();
    markCurrent();
  });
}

function settle() {
  pending?.();
  const state = document.querySelector("machine-element")?.getAttribute("data-state");
  // Formulas out of sight are laid out only once they are near, so the place is taken a second time.
  const last = pending;
  if (state !== "working") {
    setTimeout(() => {
      if (pending !== last) return;
      pending?.();
      pending = undefined;
    }, 100);
  }
}

/** In the bars of parts, of chapters and of a lesson's headings. */
function markCurrent() {
  const atEnd = scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
  for (const bar of all(document, ".me-parts, .me-chapters, .me-learn > nav")) {
    const links = /** @type {HTMLAnchorElement[]} */ (all(bar, "a"));
    const targets = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
    const reached = targets.findLastIndex((target) => target && top(target) < (atEnd ? innerHeight : innerHeight / 3));
    const [current, target] = [links[Math.max(reached, 0)], targets[Math.max(reached, 0)]];
    if (bar.matches(".me-parts") && target) left.set(target.id, Math.max(0, reached > 0 ? HEADER_PX - top(target) : scrollY));
    if (!current || current.ariaCurrent) continue;
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
    bar.scrollLeft = current === links[0] ? 0 : current.offsetLeft - (bar.clientWidth - current.offsetWidth) / 2;
  }
}

function saveSoon() {
  clearTimeout(saving);
  saving = setTimeout(savePlace, SAVE_AFTER_MS);
}

addEventListener("scroll", () => (markCurrent(), saveSoon()), { passive: true });
addEventListener("toggle", saveSoon, true);
addEventListener("pagehide", savePlace);
addEventListener("solved", settle);
// The reader's own move ends any return to an earlier place.
for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) {
  addEventListener(type, () => (pending = undefined), { passive: true, capture: true });
}
