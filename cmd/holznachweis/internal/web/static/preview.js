// The verdict and the pages.

/** @import {Preview} from "./types.js" */
import { byId, h, typeset } from "./dom.js";

const pages = byId("pages");
/** @type {string[]} */
let shown = [];
let symbol = "";
let zoom = 1;

/**
 * @param {string} state
 * @param {...(Node | string | false)} content
 */
export function showStatus(state, ...content) {
  byId("verdict").className = state;
  byId("verdict").replaceChildren(...content.filter((part) => part !== false));
}

/**
 * Dims the last good pages, and takes their verdict away.
 * @param {string} why
 */
export function showOutdated(why) {
  pages.classList.add("outdated");
  showStatus("faulty", h("b", {}, "Kein Ergebnis"), h("span", {}, why));
}

export function clearPreview() {
  shown = [];
  pages.replaceChildren();
  showStatus("");
}

/** @param {Preview} preview */
export function showPreview({ Verdict: verdict, Pages: svgs, Faults: faults, IsInactive: isInactive }) {
  if (!verdict || !svgs) {
    showOutdated(faults.length > 1 ? `${faults.length} Eingaben sind fehlerhaft oder fehlen.` : "Eine Eingabe ist fehlerhaft oder fehlt.");
    return;
  }
  const count = verdict.Warnings.length;
  showStatus(verdict.State, h("b", {}, typeset(verdict.Word + (verdict.Eta === "–" ? "" : ", ⟨η|⟩ = " + verdict.Eta))),
    count > 0 && h("em", {}, count > 1 ? count + " Warnungen" : "1 Warnung"), isInactive && h("em", {}, "ausgelassen"),
    verdict.Reason !== "–" && typeset(verdict.Reason));
  pages.classList.remove("outdated");
  while (pages.children.length > svgs.length) pages.lastElementChild?.remove();
  svgs.forEach((svg, i) => {
    const page = pages.children[i] ?? pages.appendChild(h("div", { className: "page" }));
    if (svg !== shown[i]) page.innerHTML = svg;
  });
  shown = svgs;
  light(symbol);
}

/**
 * Lights up a dimension in the sketch.
 * @param {string} name of its symbol
 */
export function light(name) {
  symbol = name;
  for (const mark of pages.querySelectorAll("[data-symbol]")) mark.classList.toggle("lit", mark.getAttribute("data-symbol") === name);
}

/** @param {number} factor 0 fits the page again */
function zoomBy(factor) {
  const share = pages.scrollTop / pages.scrollHeight;
  zoom = factor ? Math.min(4, Math.max(0.3, zoom * factor)) : 1;
  pages.style.setProperty("--zoom", String(zoom));
  pages.scrollTop = share * pages.scrollHeight;
}

byId("zoom-in").onclick = () => zoomBy(1.25);
byId("zoom-out").onclick = () => zoomBy(0.8);
byId("zoom-fit").onclick = () => zoomBy(0);
pages.addEventListener("wheel", (event) => {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoomBy(event.deltaY < 0 ? 1.1 : 1 / 1.1);
}, { passive: false });
