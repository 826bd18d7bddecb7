// Takes a solution away: as a link, as text, on paper, as a drawing or as a frame.
import { addressEnd } from "./address.js";
import { all, download, one, root } from "./dom.js";

/** @import { MachineElement } from "./element.js" */

/**
 * @param {MachineElement} element
 * @param {HTMLElement} button
 */
export async function useTool(element, button) {
  const action = button.dataset.do ?? "";
  if (button.matches(".me-save")) saveDrawing(element, button);
  else if (action === "close") button.closest("dialog")?.close();
  else if (action === "copy") copy(element, button.parentElement ?? button);
  else if (["text", "latex", "python"].includes(action)) offerExport(element, action, button.textContent ?? "");
  if (!["print", "link", "embed"].includes(action)) return;
  // These need no answer: they take the case that is in the form, solved or not.
  await element.settled();
  if (action === "print") printSheet();
  else if (action === "embed") offerFrame(element);
  else offerText(element, button.textContent ?? "", element.link);
}

/**
 * @param {MachineElement} element
 * @param {string} format
 * @param {string} title
 */
async function offerExport(element, format, title) {
  const reply = await element.askAtLength("export", { format });
  if (reply?.state === "solved") offerText(element, title, reply.text);
  else if (reply) element.form.element.scrollIntoView();
}

/**
 * @param {MachineElement} element
 * @param {HTMLElement} button
 */
function saveDrawing(element, button) {
  const figure = button.closest("figure") ?? button;
  const svg = new XMLSerializer().serializeToString(one(figure, "svg"));
  download(`${element.getAttribute("calculator")}-${figure.dataset.figure}.svg`, "image/svg+xml", svg);
}

function printSheet() {
  const { classList } = document.documentElement;
  classList.add("me-sheet-only");
  addEventListener("afterprint", () => classList.remove("me-sheet-only"), { once: true });
  print();
}

/**
 * @param {MachineElement} element
 * @param {HTMLElement} box
 */
async function copy(element, box) {
  const text = /** @type {HTMLTextAreaElement} */ (one(box, "textarea"));
  text.select();
  try {
    await navigator.clipboard.writeText(text.value);
    one(box, "small").textContent = element.words.copied;
  } catch {
    one(box, "small").textContent = element.words.select_to_copy;
  }
}

/**
 * @param {ParentNode} dialog
 * @param {string} name
 * @param {string} text
 */
function fillBox(dialog, name, text) {
  const box = /** @type {HTMLTextAreaElement} */ (one(dialog, `[data-box="${name}"]`));
  box.value = text;
  one(box.closest(".me-copy") ?? box, "small").textContent = "";
}

/**
 * @param {MachineElement} element
 * @param {string} title
 * @param {string} text
 */
function offerText(element, title, text) {
  const dialog = /** @type {HTMLDialogElement} */ (one(element, ".me-export"));
  one(dialog, "label span").textContent = title;
  fillBox(dialog, "export", text);
  dialog.showModal();
  copy(element, one(dialog, ".me-copy"));
}

/** @param {MachineElement} element */
function offerFrame(element) {
  const dialog = /** @type {HTMLDialogElement} */ (one(element, ".me-embed"));
  const template = /** @type {HTMLTemplateElement} */ (one(dialog, "template"));
  const { form } = element;
  const fields = [...form.fields].filter(([name]) => form.applies(name));
  const labels = fields.map(([name, field]) => [name, field.dataset.label]);
  for (const name of ["conventions", "units"]) labels.push([name, form.controls(name)[0].previousSibling?.textContent ?? ""]);
  const modes = labels.map(([name, label]) => {
    const mode = document.importNode(template.content, true);
    one(mode, "span").textContent = label ?? "";
    one(mode, "select").dataset.input = name;
    return mode;
  });
  one(dialog, ".me-modes").replaceChildren(...modes);
  dialog.onchange = () => writeFrame(element, dialog);
  dialog.onclose = () => showPreview(dialog, "about:blank");
  writeFrame(element, dialog);
  dialog.showModal();
}

/**
 * A new frame each time: changing the old one's address would add to the Back button's history.
 * @param {HTMLElement} dialog
 * @param {string} address
 */
function showPreview(dialog, address) {
  const old = one(dialog, "iframe");
  old.replaceWith(Object.assign(document.createElement("iframe"), { title: old.title, src: address }));
}

/**
 * @param {MachineElement} element
 * @param {HTMLElement} dialog
 */
function writeFrame(element, dialog) {
  const options = new URLSearchParams();
  const modes = /** @type {HTMLSelectElement[]} */ (all(dialog, ".me-modes select"));
  for (const mode of ["lock", "hide"]) {
    const names = modes.filter((select) => select.value === mode).map((select) => select.dataset.input);
    if (names.length) options.set(mode, names.join());
  }
  if (!dialog.querySelector("[type=checkbox]:checked")) options.set("steps", "0");
  const end = addressEnd(element.query, options.toString());
  const address = new URL(`../../embed/${element.getAttribute("calculator")}/${end}`, location.href);
  // Written by the browser, which escapes it; in a document of its own, which loads nothing.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  const look = { title: element.dataset.title ?? "", width: "100%", height: "900", loading: "lazy", style: "border:0" };
  for (const [name, value] of Object.entries({ src: address.href, ...look })) frame.setAttribute(name, value);
  fillBox(dialog, "plain", frame.outerHTML);
  fillBox(dialog, "script", `${frame.outerHTML}\n<script src="${new URL("embed.js", root)}" async></script>`);
  showPreview(dialog, address.href);
}
