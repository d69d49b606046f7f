/**
 * Keeps text for a book in this browser or, given none, answers with what is kept.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {[string, string | null | undefined]} */
  const [book, text] = await dioxus.recv();
  try {
    if (text) localStorage.setItem(`greenroom ${book}`, text);
    else dioxus.send(localStorage.getItem(`greenroom ${book}`));
  } catch {
    // Storage is turned off or full, and the app works without.
    if (!text) dioxus.send(null);
  }
}
