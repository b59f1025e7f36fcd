// Calls to the program.

const project = document.body.dataset.project ?? "";

export const GONE = "holznachweis antwortet nicht; wurde sein Fenster geschlossen? Ihre Eingaben bleiben auf dieser Seite stehen. " +
  "Kopieren Sie sie aus dem Reiter „TOML“, bevor Sie die Seite schließen.";

export class Conflict extends Error {}

// The token has become a cookie, and should not stay in the history.
history.replaceState(null, "", (project ? "/?projekt=" + project : "/start") + location.hash);

/**
 * @param {string} name
 * @param {unknown} request
 */
export async function post(name, request) {
  const response = await fetch(`/api/${name}?projekt=${project}`, { method: "POST", body: JSON.stringify(request) }).catch(() => null);
  if (!response || response.status === 403) throw new Error(GONE); // 403: another run has taken the port
  if (response.ok) return response;
  const failure = await response.json();
  throw response.status === 409 ? new Conflict(failure.Error) : new Error(failure.Error);
}

/**
 * @template T
 * @param {string} name
 * @param {unknown} [request]
 * @returns {Promise<T>}
 */
export async function call(name, request = {}) {
  return (await post(name, request)).json();
}

/** @param {string} file */
export function pdfAddress(file) {
  return `/pdf?projekt=${project}&datei=${encodeURIComponent(file)}`;
}
