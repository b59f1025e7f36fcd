// The start page.

import { call } from "./api.js";
import { ask, labelled } from "./dialog.js";
import { button, byId, h } from "./dom.js";

/** @param {{Path?: string, NewName?: string, IsSample?: boolean}} request */
async function open(request) {
  location.assign("/?projekt=" + await call("open", request));
}

/**
 * Lets the user walk the folders, or paste a path.
 * @param {string} start
 * @param {(path: string) => unknown} use
 */
async function pickFolder(start, use) {
  const path = h("input", { name: "ordner", onchange: () => show(path.value) });
  const list = h("div", { className: "folders" });
  /** @param {string} folder */
  async function show(folder) {
    /** @type {{Path: string, Parent: string, Folders: {Name: string, Path: string}[]}} */
    const found = await call("folders", { Path: folder });
    const hadFocus = list.contains(document.activeElement);
    path.value = found.Path;
    list.replaceChildren(button("↑ Übergeordneter Ordner", () => show(found.Parent), "up"), ...found.Folders.map((f) => button(f.Name, () => show(f.Path))));
    if (hadFocus) list.querySelector("button")?.focus();
  }
  await show(start);
  await ask("Ordner wählen", [labelled("Pfad", path), list], [{ label: "Diesen Ordner wählen", run: () => use(path.value) }]);
}

byId("new-project").onclick = () => {
  const name = h("input", { name: "name", required: true, placeholder: "etwa Wohnhaus Lindenweg", autocomplete: "off" });
  const place = h("input", { name: "ort", required: true, value: document.body.dataset.home });
  ask("Neues Projekt", [
    labelled("Bauvorhaben", name), labelled("Speicherort", place),
    button("Anderen Speicherort wählen …", () => pickFolder(place.value, (path) => (place.value = path)), "link"),
  ], [{ label: "Anlegen", run: () => open({ Path: place.value, NewName: name.value }) }]);
};
byId("open-project").onclick = () => pickFolder("", (path) => open({ Path: path }));
byId("sample-project").onclick = () => open({ IsSample: true });
for (const recent of document.querySelectorAll("button")) {
  if (recent.dataset.path) recent.onclick = () => open({ Path: recent.dataset.path });
}
