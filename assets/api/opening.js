/**
 * Hands over what index.html asked for, or null.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  dioxus.send((await Reflect.get(globalThis, "opening")) ?? null);
  // So that no rows are left behind after signing out.
  Reflect.deleteProperty(globalThis, "opening");
}
