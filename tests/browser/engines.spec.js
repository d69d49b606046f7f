// The main flows in Firefox and WebKit. Each leaves screenshots in the folder of results.
/* global document */
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { start } from "./engines.js";
import { CUSTOMERS, expect, withBook } from "./fixtures.js";

const test = withBook.extend({
  tab: async ({ book }, use, { project }) => {
    const tab = await start(project.name, book.folder);
    const shoot = async (name) => writeFileSync(test.info().outputPath(`${name}.png`), await tab.picture());
    await use({ ...tab, shoot });
    await shoot("last").finally(tab.close);
  },
});

const ROWS = "[role=grid] [role=row]:has([role=gridcell])";
const having = (...parts) => parts.map((part) => expect.stringContaining(part));
const focused = (tab, selector) =>
  expect.poll(() => tab.run((wanted) => document.activeElement.matches(wanted), selector)).toBe(true);
/** The cells whose text does not fit. */
const cut = (tab) =>
  tab.run(() =>
    [...document.querySelectorAll("[role=gridcell], [role=gridcell] *")]
      .filter((cell) => cell.clientWidth > 1 && cell.scrollWidth > cell.clientWidth)
      .map((cell) => cell.textContent),
  );

test("a million rows are scrolled to the last, sorted and searched @engines", async ({ book, tab }) => {
  test.slow();
  book.load(
    "customers",
    `Code,Name\n${Array.from({ length: 1e6 }, (_, index) => `C-${index + 1},Row ${index + 1}`).join("\n")}`,
  );
  await tab.goto(`${await book.serve()}/customers`);
  const first = await tab.find(ROWS, "Row 5");
  await tab.wheelAt(first, 3200);
  await tab.see(ROWS).not.toContainEqual(expect.stringContaining("Row 5 "));
  await tab.run(() => document.querySelector("[role=grid]").scrollTo(0, 1e8));
  await tab.find(ROWS, "Row 1000000");
  expect(await cut(tab)).toEqual([]);
  await tab.shoot("end");
  await tab.click("[role=columnheader]", "Name");
  await tab.find(ROWS, "Row 1000000");
  await tab.click(ROWS, "Row 100001");
  await tab.press("End");
  await tab.find(ROWS, "Row 999999");
  await tab.click("input[type=search]");
  await tab.type("765432");
  await tab.see(ROWS).toEqual(having("Row 765432"));
});

test("after signing in, a row is edited and copied @engines", async ({ book, tab }) => {
  book.load("customers", CUSTOMERS);
  book.run(["password"], "three green rooms\n");
  await tab.goto(`${await book.serve()}/customers`);
  await focused(tab, "input[type=password]");
  await tab.type("three green rooms");
  await tab.press("Enter");
  await tab.click("[role=gridcell]", "Mill Lane");
  await tab.see("[role=row][aria-selected=true]").toEqual(having("Mill Lane"));
  await tab.press("F2");
  await focused(tab, "[role=grid] input");
  await tab.type("quay");
  await tab.press("Enter");
  await expect.poll(() => book.export("customers")[1].name).toBe("quay");
  await tab.find("[role=gridcell]", "quay");
  await tab.press("Control+c");
  await tab.see("[role=status]").toContainEqual("Rows copied: 1");
  await tab.shoot("details");
  await tab.click("input[type=search]");
  await tab.press("Control+v");
  await expect.poll(() => tab.run(() => document.activeElement.value)).toMatch(/^8\squay\s+Cork\s-209.00/);
  await tab.press("Control+a");
  await tab.type("jazz");
  await tab.see(ROWS).toHaveLength(1);
  await tab.press("Control+a");
  await tab.press("Control+c");
  await tab.click("[role=gridcell]", "Köln");
  await tab.press("Control+v");
  await expect.poll(() => book.export("customers")[0].city).toBe("jazz");
});

test("a booking gets another date from the calendar, and is ticked @engines", async ({ book, tab }) => {
  book.load(
    "bookings",
    "Artist,Customer,Start,End,Fee\nThe Tides,Harbour Jazz,2031-03-04 20:00,2031-03-04 22:00,250\n",
  );
  await tab.goto(`${await book.serve()}/bookings`);
  await tab.click("[role=gridcell]", "The Tides");
  await tab.click("button", "Edit");
  await tab.click("button", "Choose Start date from a calendar");
  await tab.find("[data-gr=popup] [role=gridcell]", "19");
  await tab.shoot("calendar");
  await tab.click("[data-gr=popup] [role=gridcell]", "19");
  await tab.click("button", "Save");
  await expect.poll(() => book.export("bookings")[0].start).toMatch(/^2031-03-19/);
  await tab.click("[role=gridcell] [role=checkbox]", "Invoiced");
  await expect.poll(() => book.export("customers")[0].balance).toBe("250.00");
  await tab.see("[role=gridcell] [role=checkbox][aria-checked=true]").toHaveLength(1);
});

test("an invoice is seen, issued and paid @engines", async ({ book, tab }) => {
  book.load("bookings", "Artist,Customer,Start,Fee\nThe Tides,Harbour Jazz,2031-03-04 20:00,250\n");
  book.run(["agency", "--set=name=Tide", "--set=street=1 Quay", "--set=city=Cork"]);
  await tab.goto(`${await book.serve()}/bookings`);
  await tab.click("[role=gridcell] [role=checkbox]", "Include");
  await tab.click(".included button", "Invoice");
  await tab.see(".pager").toEqual(having("Page 1 of 1"));
  await tab.shoot("invoice");
  await tab.click("dialog button[type=submit]");
  await tab.click("button", "Record payment");
  await tab.see("dialog").toEqual(having("250.00 of 250.00"));
  await tab.click("dialog button[type=submit]");
  await expect.poll(() => book.export("invoices")[0].status).toBe("Paid");
});

test("the tree opens down to a text and a PDF, and a file is added @engines", async ({ book, tab }) => {
  const shared = join(book.folder, "Office");
  mkdirSync(join(shared, "Contracts/2031"), { recursive: true });
  writeFileSync(join(shared, "Contracts/2031/rider.txt"), "Two microphones");
  writeFileSync(join(shared, "Contracts/2031/contract.pdf"), readFileSync("tests/data/contract.pdf"));
  await tab.goto(`${await book.serve("--files", shared, "--files-writable")}/files`);
  for (const folder of ["Office", "Contracts"]) {
    await tab.click("[role=treeitem]", folder);
    await tab.see("[role=treeitem][aria-selected=true]").toEqual([folder]);
    await tab.press("ArrowRight");
  }
  await tab.click("[role=treeitem]", "2031");
  await tab.click(ROWS, "rider.txt");
  await tab.see("[aria-label=Preview]").toEqual(having("Two microphones"));
  await tab.click(ROWS, "contract.pdf");
  await tab.see(".pager").toEqual(having("Page 1 of 2"));
  await tab.shoot("pdf");
  writeFileSync(join(book.folder, "plan.txt"), "");
  await tab.upload(join(book.folder, "plan.txt"));
  await tab.see(ROWS).toHaveLength(3);
});

test("a file is imported, and exported again @engines", async ({ book, tab }) => {
  writeFileSync(join(book.folder, "customers.csv"), CUSTOMERS);
  await tab.goto(`${await book.serve()}/customers`);
  await tab.click("button", "Import a file");
  await tab.find(".file-choice");
  await tab.upload(join(book.folder, "customers.csv"));
  await tab.see("dialog").toEqual(having("Harbour Jazz"));
  await tab.shoot("preview");
  await tab.click("dialog button[type=submit]:enabled");
  await tab.click("dialog button", "Done");
  await tab.see(ROWS).toHaveLength(3);
  await tab.click("button", "Export");
  await tab.click("[role=menuitem]", "CSV");
  const exported = () =>
    readdirSync(tab.downloads)
      .filter((name) => name.endsWith(".csv"))
      .map((name) => readFileSync(join(tab.downloads, name), "utf8"));
  await expect.poll(exported).toEqual(having("Émile R&B"));
});

test("sample data fits its columns, at both sizes and in the dark @engines", async ({ book, tab }) => {
  book.run(["demo"]);
  await tab.goto(`${await book.serve()}/settings`);
  await tab.click("label", "Dark");
  for (const [width, height] of [
    [1280, 800],
    [500, 844],
  ]) {
    await tab.resize(width, height);
    for (const page of ["Bookings", "Calendar", "Customers"]) {
      await tab.click("nav a", page);
      await tab.see("h1").toEqual([page]);
      await tab.find("[role=gridcell], .stepper");
      await tab.shoot(`${page}-${width}`);
    }
    expect((await cut(tab)).filter((text) => /^[-\d,.]+$|^C-\d+$/.test(text))).toEqual([]);
  }
});
