// The fields of an input. They are built anew only when other keys apply, so that typing is never disturbed.

/** @import {Change, Fault, Field, Section} from "./types.js" */
import { button, byId, h, typeset } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {Field} field */
const keyOf = (field) => field.Name.slice(field.Name.lastIndexOf(".") + 1);

// A table of more than ROOMY_COLUMNS is set tightly, and one of more than MOST_COLUMNS entry by entry.
const ROOMY_COLUMNS = 6;
const MOST_COLUMNS = 8;

export class Fields {
  #root = byId("fields");
  #shape = "";
  /** @type {Section[]} */ #sections = [];
  /** @type {Fault[]} */ #faults = [];
  /** @type {Map<string, Control>} */ #controls = new Map();
  /** @type {Set<string>} the tables whose rare keys are shown */ #unfolded = new Set();
  /** @type {Set<string>} the rare keys that have had a value, and stay when it is deleted */ #used = new Set();
  /** The start of the name of the field to focus once it is there. */ #awaited = "";
  #change;
  #point;

  /**
   * @param {(...changes: Change[]) => void} change
   * @param {(field: Field | null) => void} point is told of the field in focus
   */
  constructor(change, point) {
    this.#change = change;
    this.#point = point;
  }

  clear() {
    this.#shape = "";
    this.#used.clear();
    this.#root.replaceChildren();
    this.#root.scrollTop = 0;
  }

  /**
   * Shows the fields, and gives the faults that belong to none of them.
   * @param {Section[]} sections
   * @param {Fault[]} faults
   * @param {boolean} overwrite the field in focus too
   */
  show(sections, faults, overwrite) {
    [this.#sections, this.#faults] = [sections, faults];
    const all = sections.flatMap((section) => section.Rows.flat());
    for (const field of all) {
      if (field.IsRare && (field.Value && field.Default || faults.some((fault) => fault.Field === field.Name))) this.#used.add(field.Name);
    }
    const shape = JSON.stringify(sections.map((s) => [s.Table, s.IsGiven, s.Rows.map((row) => this.#visible(s, row).map((f) => [f.Name, f.IsReference ? f.Options : f.Options.length]))]));
    if (shape !== this.#shape) this.#build();
    this.#shape = shape;
    for (const field of all) this.#fill(field, overwrite);
    for (const place of this.#root.querySelectorAll(".fault")) {
      const names = /** @type {HTMLElement} */ (place).dataset.names?.split(" ") ?? [];
      place.textContent = faults.filter((fault) => names.includes(fault.Field)).map((fault) => fault.Text + " " + fault.Remedy).join("\n");
    }
    return faults.filter((fault) => !this.#controls.has(fault.Field));
  }

  /**
   * @param {Section} section
   * @param {Field[]} row
   */
  #visible(section, row) {
    return row.filter((field) => !field.IsRare || this.#unfolded.has(section.Table) || this.#used.has(field.Name));
  }

  /**
   * @param {Field} field
   * @param {boolean} overwrite
   */
  #fill(field, overwrite) {
    const control = this.#controls.get(field.Name);
    if (!control) return;
    if (control instanceof HTMLSelectElement) {
      control.options[0].text = field.Default ? `(${field.Default})` : "bitte wählen";
      if (![...control.options].some((option) => option.value === field.Value)) control.add(new Option(field.Value, field.Value));
    } else {
      control.placeholder = field.Default.replaceAll("`", "");
    }
    if ((overwrite || control !== document.activeElement || control instanceof HTMLSelectElement) && control.value !== field.Value) control.value = field.Value;
    if (control instanceof HTMLSelectElement) control.title = control.selectedOptions[0]?.text ?? ""; // A column may cut a long choice off.
    control.classList.toggle("unset", !field.Value);
    control.ariaInvalid = String(this.#faults.some((fault) => fault.Field === field.Name));
  }

  #build() {
    const focused = /** @type {HTMLInputElement} */ (document.activeElement);
    const { name, value, selectionStart, selectionEnd } = this.#root.contains(focused) ? focused : { name: "", value: "", selectionStart: null, selectionEnd: null };
    const scrolled = this.#root.scrollTop;
    this.#controls.clear();
    this.#root.replaceChildren(...this.#sections.map((section) => this.#section(section)));
    this.#root.scrollTop = scrolled;
    const awaited = this.#awaited && [...this.#controls.values()].find((control) => control.name.startsWith(this.#awaited));
    const again = this.#controls.get(name);
    if (awaited) {
      awaited.value = this.#sections.flatMap((s) => s.Rows.flat()).find((f) => f.Name === awaited.name)?.Value ?? "";
      awaited.focus();
    } else if (again) {
      again.value = value;
      again.focus({ preventScroll: true });
      if (!(again instanceof HTMLSelectElement)) again.setSelectionRange(selectionStart, selectionEnd);
    } else if (name) {
      /** @type {HTMLElement | null} */ (this.#root.querySelector(`button[name="${CSS.escape(name)}"]`))?.focus();
    }
    this.#awaited = "";
  }

  /** @param {Section} section */
  #section(section) {
    const { Table: table, Rows: rows } = section;
    const add = () => {
      this.#awaited = section.Repeats ? `${table}.${rows.length + 1}.` : table + ".";
      this.#change({ Action: "add", Name: table, Value: "" });
    };
    const head = h("header", {}, h("h3", {}, section.Title));
    /**
     * @param {string} label
     * @param {string} name
     * @param {() => void} action
     */
    const offer = (label, name, action) => head.append(Object.assign(button(label, action, "link"), { name: `${name}:${table}`, ariaLabel: `${section.Title}: ${label}` }));
    if (section.IsOptional && !section.IsGiven) {
      offer("+ hinzufügen", "add", add);
      return h("section", { className: "absent" }, head);
    }
    if (rows.flat().some((field) => field.IsRare)) {
      offer(this.#unfolded.has(table) ? "weniger" : "weitere Angaben", "more", () => {
        if (!this.#unfolded.delete(table)) this.#unfolded.add(table);
        this.#shape = "";
        this.show(this.#sections, this.#faults, false);
      });
    }
    if (section.Repeats) {
      offer("+ Zeile", "add", add);
      const isWide = rows.some((row) => this.#visible(section, row).length > MOST_COLUMNS);
      return h("section", {}, head, ...isWide ? this.#stack(section) : [this.#table(section)]);
    }
    if (section.IsOptional) offer("entfernen", "remove", () => this.#change({ Action: "remove", Name: table, Value: "" }));
    return h("section", {}, head, ...this.#lines(section, rows[0] ?? []));
  }

  /**
   * @param {Section} section
   * @param {Field[]} row
   */
  #lines(section, row) {
    return this.#visible(section, row).map((field) => {
      const control = this.#control(field, "fault-" + field.Name);
      return h("div", { className: "field " + field.Control },
        h("label", { htmlFor: "field-" + field.Name }, field.Label), typeset(field.Sign), control,
        h("span", { className: "unit" }, field.IsReference ? this.#follower(control) : field.Unit), this.#faultPlace("fault-" + field.Name, [field]));
    });
  }

  /**
   * Sets the entries of a table below each other, where a row would not fit.
   * @param {Section} section
   */
  #stack(section) {
    return section.Rows.flatMap((row, i) => [h("header", { className: "entry" }, h("h4", {}, `${i + 1}. Eintrag`),
      button("entfernen", () => this.#change({ Action: "remove", Name: `${section.Table}.${i + 1}`, Value: "" }), "link")), ...this.#lines(section, row)]);
  }

  /**
   * @param {string} id
   * @param {Field[]} fields
   */
  #faultPlace(id, fields) {
    const place = h("p", { className: "fault", id });
    place.dataset.names = fields.map((field) => field.Name).join(" ");
    return place;
  }

  /** @param {Section} section */
  #table(section) {
    /** @param {Field} field */
    const rank = (field) => ["name", "kategorie"].includes(keyOf(field)) || field.IsReference ? 0 : { number: 1, choice: 2, line: 3, lines: 3 }[field.Control];
    const columns = [...new Map(section.Rows.flatMap((row) => this.#visible(section, row)).map((field) => [keyOf(field), field])).values()]
      .sort((a, b) => rank(a) - rank(b));
    const body = section.Rows.flatMap((row, i) => {
      const name = `${section.Table}.${i + 1}`;
      const cells = columns.map((column, j) => {
        const field = row.find((other) => keyOf(other) === keyOf(column));
        if (!field) return h("td");
        const control = Object.assign(this.#control(field, "fault-" + name), { ariaLabel: `${field.Label}, Zeile ${i + 1}` });
        control.onpaste = (event) => this.#paste(event, section.Table, i, columns.slice(j));
        return h("td", { className: field.Control }, field.IsReference ? h("div", { className: "reference" }, control, this.#follower(control)) : control);
      });
      const remove = button("×", () => this.#change({ Action: "remove", Name: name, Value: "" }), "link");
      Object.assign(remove, { ariaLabel: `Zeile ${i + 1} entfernen`, title: "Zeile entfernen", disabled: section.Rows.length === 1 && !section.IsOptional });
      return [h("tr", {}, ...cells, h("td", { className: "remove" }, remove)),
        h("tr", {}, h("td", { colSpan: columns.length + 1 }, this.#faultPlace("fault-" + name, row)))];
    });
    const titles = columns.map((f) => h("th", { className: f.Control, title: f.Label }, f.Sign ? typeset(f.Sign + (f.Unit && " in\u00a0" + f.Unit)) : f.Label));
    return h("div", { className: columns.length > ROOMY_COLUMNS ? "rows tight" : "rows" }, h("table", {}, h("thead", {}, h("tr", {}, ...titles, h("td"))), h("tbody", {}, ...body)));
  }

  /**
   * A button that asks the page to open the position that a field names.
   * @param {Control} control
   */
  #follower(control) {
    const follow = () => control.value && dispatchEvent(new CustomEvent("open-position", { detail: control.value }));
    return Object.assign(button("öffnen", follow, "link"), { name: "open:" + control.name, title: "Dieses Bauteil öffnen" });
  }

  /**
   * Spreads cells copied in Excel over the table, from the one in focus to the right and down.
   * @param {ClipboardEvent} event
   * @param {string} table
   * @param {number} first row
   * @param {Field[]} columns
   */
  #paste(event, table, first, columns) {
    const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const rows = text.split(/\r?\n/).filter((line) => line.trim()).map((line) => line.replace(/\t+$/, "").split("\t"));
    if (rows.some((cells) => cells.length > columns.length)) {
      byId("fault-" + table + "." + (first + 1)).textContent = `Ab diesem Feld ist Platz für ${columns.length} Spalten; die Zwischenablage hat mehr. Nichts ist eingefügt.`;
      return;
    }
    this.#change(...rows.flatMap((cells, i) => cells.map((cell, j) => /** @type {Change} */ (
      { Action: "set", Name: `${table}.${first + i + 1}.${keyOf(columns[j])}`, Value: cell }))));
  }

  /**
   * @param {Field} field
   * @param {string} faultId
   */
  #control(field, faultId) {
    /** @type {Control} */
    let control = h("input", { autocomplete: "off", spellcheck: false });
    if (field.Control === "choice") {
      control = h("select", {}, new Option("", ""), ...field.Options.map((option) => new Option(option.Label, option.Value)));
    } else if (field.Control === "lines") {
      control = h("textarea", { rows: field.Default ? 2 : 22 });
    } else if (field.Options.length) {
      byId("known-" + field.Name)?.remove();
      document.body.append(h("datalist", { id: "known-" + field.Name }, ...field.Options.map((option) => new Option(option.Value))));
      control.setAttribute("list", "known-" + field.Name);
    }
    Object.assign(control, { name: field.Name, id: "field-" + field.Name });
    control.setAttribute("aria-describedby", faultId + " help");
    const changed = () => this.#change({ Action: "set", Name: field.Name, Value: control.value });
    control.addEventListener(field.Control === "choice" ? "change" : "input", changed);
    control.onfocus = () => this.#point(field);
    control.onblur = () => this.#point(null);
    if (field.Control === "line" && field.Options.length) this.#offerAll(/** @type {HTMLInputElement} */ (control));
    this.#controls.set(field.Name, control);
    return control;
  }

  /**
   * A browser suggests only what matches the text in a field, so a click empties it until something is picked or typed.
   * @param {HTMLInputElement} input
   */
  #offerAll(input) {
    let before = "";
    input.onpointerdown = () => {
      if (input.value && input !== document.activeElement) [before, input.placeholder, input.value] = [input.value, input.value, ""];
    };
    input.addEventListener("input", () => (before = ""));
    input.addEventListener("blur", () => ([input.value, before] = [before || input.value, ""]));
  }
}
