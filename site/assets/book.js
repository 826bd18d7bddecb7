// What the book's pages need round their calculator.
import { hasInputsInFragment, readAddress } from "./address.js";
import { all, hit, root } from "./dom.js";
import { MachineElement } from "./element.js";
import { MachinePractice } from "./practice.js";
import { offline } from "./offline.js";

customElements.define("machine-practice", MachinePractice);

// After the first answer, so that it takes no bandwidth from Python.
addEventListener("solved", () => offline.prepare());

/** The theme changes pages without rebuilding its header, so the language links would go stale. */
function aimLanguageLinks() {
  const place = location.pathname.slice(root.pathname.length).replace(/^el\//, "");
  const inputs = location.search + (hasInputsInFragment(location) ? location.hash : "");
  for (const link of /** @type {HTMLAnchorElement[]} */ (all(document, ".md-select__link"))) {
    link.href = `${root.pathname}${link.hreflang === "el" ? "el/" : ""}${place}${inputs}`;
    link.target = "_self";
  }
}
for (const type of ["pointerdown", "focusin", "click", "solved"]) addEventListener(type, aimLanguageLinks, true);
aimLanguageLinks();

// Given a link to the same page, the theme would overlook other inputs, or load the example over the reader's.
addEventListener(
  "click",
  (event) => {
    const link = hit(event, "a[href]");
    const element = document.querySelector("machine-element");
    if (!(link instanceof HTMLAnchorElement) || !(element instanceof MachineElement)) return;
    if (link.origin !== location.origin || link.pathname !== location.pathname) return;
    if (link.target || event.ctrlKey || event.metaKey) return;
    if (new URLSearchParams(link.search).has("exercise") && link.closest("machine-practice")) return;
    const anchor = hasInputsInFragment(link) ? "" : link.hash;
    const mayChangeAddress = !hasInputsInFragment(location) && !link.closest(".md-search");
    if (anchor && mayChangeAddress) return void (link.search = location.search);
    event.preventDefault();
    event.stopPropagation();
    for (const toggle of all(document, "#__search:checked, #__drawer:checked")) toggle.click();
    if (anchor) return document.getElementById(decodeURIComponent(anchor.slice(1)))?.scrollIntoView();
    if (!readAddress(link).toString()) return scrollTo(0, 0);
    history.pushState(null, "", link.href);
    element.open();
    element.scrollIntoView();
  },
  true,
);

// A phone's keyboard slides the page under its own edge, and would take the verdict's strip along.
for (const type of ["scroll", "resize"]) {
  visualViewport?.addEventListener(type, () => {
    for (const peek of all(document, ".me-peek")) peek.style.top = `${visualViewport?.offsetTop}px`;
  });
}

/** The window's own scroll bars follow the root, and the theme darkens only the body. */
function matchScrollBars() {
  document.documentElement.style.colorScheme = document.body.dataset.mdColorScheme === "slate" ? "dark" : "";
}
new MutationObserver(matchScrollBars).observe(document.body, { attributeFilter: ["data-md-color-scheme"] });
matchScrollBars();

// The theme searches when a key comes up, and so misses pasted and dictated text.
addEventListener("input", (event) => hit(event, ".md-search__input")?.dispatchEvent(new Event("keyup")));

// Folded answers belong on paper too.
addEventListener("beforeprint", () => {
  for (const answer of all(document, "details.question")) answer.toggleAttribute("open", true);
});
