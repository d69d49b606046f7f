/**
 * Hands over what index.html asked for, or null.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  dioxus.send((await Reflect.get(globalThis, "opening")) ?? null);
}
