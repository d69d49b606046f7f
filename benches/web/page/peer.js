// AG Grid Community, with all rows in the page or with its infinite row model on Greenroom's own server.
import * as grid from "ag-grid-community";

import { call, customers } from "./call.js";

/** @typedef {import("./call.js").Customer} Customer */

/** @returns {Promise<grid.GridOptions<Customer>>} */
async function inPage() {
  grid.ModuleRegistry.registerModules([grid.ClientSideRowModelModule, grid.QuickFilterModule]);
  return { rowData: await (await fetch("rows.json")).json(), cacheQuickFilter: true };
}

/** @returns {grid.GridOptions<Customer>} */
function infinite(search = "", count = call("count", { list: "customers", search })) {
  grid.ModuleRegistry.registerModules([grid.InfiniteRowModelModule]);
  const filter = { list: "customers", search };
  /** @param {grid.IGetRowsParams} request */
  const getRows = async ({ startRow, endRow, sortModel, successCallback }) => {
    const sort = sortModel.map(({ colId, sort }) => ({ field: colId, descending: sort === "desc" }));
    successCallback(customers(await call("rows", { filter, sort }, { start: startRow, end: endRow })), await count);
  };
  return { rowModelType: "infinite", datasource: { getRows }, cacheBlockSize: 100, maxBlocksInCache: 10 };
}

grid.ModuleRegistry.registerModules([grid.RowStyleModule, grid.CellStyleModule, grid.RowApiModule]);
const money = new Intl.NumberFormat("en", { minimumFractionDigits: 2 });
const [host, status, search] = [
  document.querySelector("main"),
  document.querySelector("p"),
  document.querySelector("input"),
];
if (!host || !status || !search) throw new Error("the page is not whole");
const isInfinite = location.search === "?infinite";
const api = grid.createGrid(host, {
  ...(isInfinite ? infinite() : await inPage()),
  columnDefs: [
    { field: "code", width: 100 },
    { field: "name", width: 160 },
    { field: "email", width: 200 },
    { field: "city", width: 120 },
    {
      field: "balance",
      width: 120,
      type: "rightAligned",
      valueFormatter: ({ value }) => (value === undefined ? "" : money.format(value)),
    },
  ],
  rowHeight: 32,
  headerHeight: 32,
  animateRows: false,
  rowClassRules: { green: ({ data }) => (data?.balance ?? 0) > 0, red: ({ data }) => (data?.balance ?? 0) < 0 },
});
search.oninput = async () => {
  const text = search.value;
  const count = isInfinite ? call("count", { list: "customers", search: text }) : undefined;
  api.updateGridOptions(count ? { datasource: infinite(text, count).datasource } : { quickFilterText: text });
  const found = count ? await count : api.getDisplayedRowCount();
  if (text === search.value) status.textContent = `${found.toLocaleString("en")} customers`;
};
