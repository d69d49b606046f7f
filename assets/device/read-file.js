/**
 * Sends the chosen file of a name to Rust in pieces, as Base64, each once the last has been taken.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const piece = 1 << 20;
  try {
    const name = await dioxus.recv();
    const file = [...document.querySelectorAll("input")]
      .flatMap((input) => [...(input.files ?? [])])
      .find((file) => file.name === name);
    if (!file) throw new Error("none is chosen");
    for (let start = 0; start < file.size; start += piece) {
      const reader = new FileReader();
      await new Promise((resolve, reject) => {
        reader.onload = resolve;
        reader.onerror = () => reject(reader.error);
        reader.readAsDataURL(file.slice(start, start + piece));
      });
      dioxus.send({ Ok: String(reader.result).replace(/^.*,/, "") });
      await dioxus.recv();
    }
    dioxus.send({ Ok: null });
  } catch (error) {
    dioxus.send({ Err: String(error) });
  }
}
