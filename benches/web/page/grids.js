// AG Grid Community as the gallery's `million` and `columns` examples are.
import * as grid from "ag-grid-community";

import { people } from "./people.js";

const [host, search] = [document.querySelector("main"), document.querySelector("input")];
if (!host || !search) throw new Error("the page is not whole");
grid.ModuleRegistry.registerModules([grid.ClientSideRowModelModule, grid.TextFilterModule]);
const common = { rowHeight: 32, headerHeight: 32, animateRows: false };

if (location.search === "?columns") {
  /** @type {(by: number) => grid.ColDef<{number: number}>} */
  const times = (by) => ({
    headerName: `× ${by}`,
    valueGetter: ({ data }) => (data?.number ?? 0) * by,
    width: 90,
    type: "rightAligned",
    pinned: by === 500 ? "right" : null,
  });
  /** @type {grid.ColDef<{number: number}>} */
  const name = {
    headerName: "Number",
    valueGetter: ({ data }) => `Number ${data?.number}`,
    width: 120,
    pinned: "left",
  };
  const rowData = Array.from({ length: 1e5 }, (_, index) => ({ number: index + 1 }));
  grid.createGrid(host, {
    ...common,
    rowData,
    columnDefs: [name, ...Array.from({ length: 499 }, (_, index) => times(index + 2))],
  });
} else {
  const widths = Object.entries({ code: 100, name: 160, email: 200, city: 100, balance: 110 });
  const columnDefs = widths.map(([field, width]) => ({ field, width, filter: field === "name" }));
  // Through JSON, as from a server, so that its strings are flat and alike ones are shared.
  const api = grid.createGrid(host, { ...common, columnDefs, rowData: JSON.parse(JSON.stringify(people())) });
  search.oninput = () =>
    api.setFilterModel(search.value ? { name: { filterType: "text", type: "contains", filter: search.value } } : null);
}
