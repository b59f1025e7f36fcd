// Building the page. Text always goes in as text; only the server's own SVG goes in as markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[K], "autocomplete">> & {autocomplete?: "off"}} [properties]
 * @param {...(Node | string | false)} children
 */
export function h(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false));
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Sets a text whose symbols stand as ⟨letter|subscript⟩.
 * @param {string} text
 */
export function typeset(text) {
  return h("span", {}, ...text.split(/[⟨⟩]/).map((part, i) => {
    const [letter, subscript] = part.split("|");
    return i % 2 ? h("span", { className: "symbol" }, h("i", {}, letter), !!subscript && h("sub", {}, subscript)) : part;
  }));
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {string} [className]
 */
export function button(label, action, className = "") {
  return h("button", { type: "button", className, onclick: action }, label);
}

/**
 * Says what has gone wrong, across the top of the page. An empty text takes it away.
 * @param {string} text
 */
export function alarm(text) {
  byId("alert").hidden = !text;
  byId("alert").replaceChildren(text, button("Schließen", () => alarm(""), "link"));
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// Whatever an action does not handle itself, the user still learns of.
addEventListener("unhandledrejection", (event) => alarm(messageOf(event.reason)));
