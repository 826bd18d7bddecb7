// An embedded calculator: tells the page round it how tall it is.
import "./element.js";

function reportHeight() {
  // To any origin: a height is no secret, and the lecturer's address is not known.
  parent.postMessage({ machineElements: "height", height: Math.ceil(document.body.offsetHeight) }, "*");
}

new ResizeObserver(reportHeight).observe(document.body);
addEventListener("message", ({ source, data }) => {
  if (source === parent && data?.machineElements === "measure") reportHeight();
});
