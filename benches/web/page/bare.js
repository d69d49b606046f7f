// The least that any page must do: put the text of one screen of rows in place. It cannot even scroll.
import { call, customers } from "./call.js";

const [ROWS, HEADERS] = [19, ["Code", "Name", "Email", "City", "Balance"]];
const [grid, status, search] = [
  document.querySelector("main"),
  document.querySelector("p"),
  document.querySelector("input"),
];
if (!grid || !status || !search) throw new Error("the page is not whole");

const [head, ...lines] = Array.from({ length: ROWS + 1 }, (_, line) => {
  const row = Object.assign(grid.appendChild(document.createElement("div")), {
    role: "row",
    ariaRowIndex: String(line + 1),
  });
  return HEADERS.map((text) =>
    Object.assign(
      row.appendChild(document.createElement("div")),
      line ? { role: "gridcell" } : { role: "columnheader", textContent: text },
    ),
  );
});

/** @param {import("./call.js").Customer[]} rows */
function show(rows) {
  for (const [index, { code, name, email, city, balance }] of rows.entries()) {
    const texts = [code, name, email, city, balance.toFixed(2)];
    lines[index]?.forEach((cell, place) => (cell.textContent = texts[place] ?? ""));
    lines[index]?.[0]?.parentElement?.setAttribute("class", balance > 0 ? "green" : balance < 0 ? "red" : "");
  }
}

/** @type {(sort: object[]) => Promise<import("./call.js").Customer[]>} */
const first = (sort) => call("rows_at_hand", { filter: { list: "customers", search: "" }, sort }, ROWS).then(customers);

for (const header of head ?? []) {
  let rows = Promise.resolve(/** @type {import("./call.js").Customer[]} */ ([]));
  header.onmouseenter = () => (rows = first([{ field: header.textContent?.toLowerCase(), descending: false }]));
  header.onclick = async () => {
    head?.forEach((other) => (other.ariaSort = other === header ? "ascending" : null));
    show(await rows);
  };
}
search.oninput = async () => {
  const filter = { list: "customers", search: search.value };
  grid.ariaBusy = "true";
  const [rows, count] = await Promise.all([
    call("rows", { filter, sort: [] }, { start: 0, end: ROWS }),
    call("count", filter),
  ]);
  show(customers(rows));
  [status.textContent, grid.ariaBusy] = [`${count.toLocaleString("en")} customers`, "false"];
};
show(await first([]));
