import { readFileSync } from "node:fs";

import { button, checkUsable, dialog, expect, field, grid, openCustomers, row, rows, test } from "./fixtures.js";

const BOOKINGS =
  "Artist,Customer,Start,Fee\nAda,Quay,2031-03-01 20:00,100\nAda,Quay,2031-03-31 23:00,50\nBo,Quay,2031-04-01 00:00,70\n";

async function choose(page, press, name) {
  await press(page.getByRole("button", { name: /^View/ }));
  await press(page.getByRole("menu").getByText(name, { exact: true }));
}

const charge = (book, memo) =>
  book.call("post", [{ holder: { Customer: 1 }, date: "2031-03-04", kind: "charge", amount: 2500, memo }]);

test("customers are grouped, and expand to their ledger entries @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  expect(await charge(book, "Hire")).toMatchObject({ status: 200 });
  await choose(page, press, "Group by status");
  await expect(page.locator(".gr-list-group")).toHaveText([
    /^Is owed 1 ?-209.00$/,
    /^Owes us 1 ?125.00$/,
    /^Settled 1 ?0.00$/,
  ]);
  await expect(row(page, "Mill").locator(".gr-list-expander")).toHaveCount(0);
  await press(row(page, "Harbour").locator(".gr-list-expander"));
  await expect(row(page, "Hire")).toHaveText("4 Mar 2031 Charge · Hire 25.00");
  await charge(book, "Piano");
  await expect(row(page, "Piano")).toBeVisible();
  await checkUsable(page);
  await choose(page, press, "Group by city");
  await press(page.getByRole("rowheader", { name: "Köln" }));
  await expect(rows(page, "Customers")).toHaveText([/Mill/, /Émile/]);
  await press(row(page, "Mill"));
  await page.keyboard.press("Shift+End");
  await expect(page.getByRole("complementary")).toContainText("2 customers selected");
});

test("a cell is edited in place, and never over someone else's change to it", async ({ book, page }) => {
  await openCustomers(book, page);
  await row(page, "Mill").getByText("Cork").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Edit City" }).click();
  await expect(field(page, "City")).toBeFocused();
  book.load("customers", "Code,Name,Company\n8,Mill Lane,Mills Ltd\n");
  await page.keyboard.type("Derry\n");
  await expect(row(page, "Mill")).toContainText("Mills LtdDerry");

  await page.keyboard.press("F2");
  await field(page, "City").fill("Sligo");
  book.load("customers", "Code,Name,City\n8,Mill Lane,Ennis\n");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Someone else has saved “Ennis”");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Escape");

  await row(page, "Harbour").getByText("Harbour").click();
  await page.keyboard.press("F2");
  await field(page, "Name").clear();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("A name is needed.");
  expect(
    book
      .export("customers")
      .map(({ name, city, balance }) => [name, city, balance])
      .slice(0, 2),
  ).toEqual([
    ["Harbour Jazz", "Köln", "100.00"],
    ["Mill Lane", "Ennis", "-209.00"],
  ]);
});

test("a record opens in a tab, and Export follows the active one @both", async ({ book, page, press }) => {
  await openCustomers(book, page, "/customers/1");
  await charge(book, "=1+1");
  await expect(page.getByRole("link", { name: "Customers" })).toHaveAccessibleDescription(/Harbour Jazz/);
  await press(button(page, "Open in a tab"));
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Harbour Jazz");
  await expect(button(page, "Delete")).toBeDisabled();
  await checkUsable(page);
  const [download] = await Promise.all([page.waitForEvent("download"), press(button(page, "Export statement"))]);
  expect(readFileSync(await download.path(), "utf8")).toBe(
    "\ufeffdate,kind,memo,amount,balance\n,opening balance,,,100.00\n2031-03-04,charge,'=1+1,25.00,125.00\n",
  );
  await press(page.getByRole("link", { name: "Settings" }));
  await press(page.getByRole("link", { name: "Customers" }));
  await expect(button(page, "Export")).toBeVisible();
  await press(page.getByTitle("Close Harbour Jazz"));
  await expect(page.getByRole("tab")).toHaveCount(0);
});

test("columns, sort and filters are remembered, and saved as a view that others see @both", async ({
  book,
  page,
  press,
  browser,
}) => {
  await openCustomers(book, page);
  await press(button(page, "Range of balances"));
  await page.getByRole("slider", { name: "Balance, from" }).press("ArrowRight");
  await press(page.getByRole("columnheader", { name: "Balance" }));
  await expect(rows(page, "Customers")).toHaveText([/Émile/, /Harbour/]);
  await checkUsable(page);
  await choose(page, press, "Columns…");
  await press(dialog(page).getByRole("option", { name: "Status" }));
  await press(button(dialog(page), "Add"));
  await checkUsable(page);
  await press(button(page, "Done"));
  await choose(page, press, "Save view…");
  await field(dialog(page), "Name").fill("Not owed");
  await press(button(page, "Save"));
  await expect(button(page, "View: Not owed")).toBeVisible();

  const expected = [/Émile.*Settled/, /Harbour.*Owes us/];
  await page.goto(book.url);
  await expect(rows(page, "Customers")).toHaveText(expected);
  await expect(page).toHaveURL(/customers\?min=-205.00&sort=balance$/);
  const other = await browser.newPage();
  await other.goto(book.url);
  await expect(rows(other, "Customers")).toHaveCount(3);
  await choose(other, (element) => element.click(), "Not owed");
  await expect(rows(other, "Customers")).toHaveText(expected);
  await other.close();

  await choose(page, press, "Delete “Not owed”");
  await expect(button(page, "View")).toBeVisible();
  await choose(page, press, "Reset view");
  await expect(rows(page, "Customers")).toHaveCount(3);
  await expect(page.getByRole("columnheader", { name: "Status" })).toHaveCount(0);
});

test("the details stay where they were docked", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/1");
  await button(page, "Place of Details").click();
  await page.getByRole("menuitemcheckbox", { name: "Dock at the bottom" }).click();
  await checkUsable(page);
  await page.reload();
  const [list, details] = [
    await grid(page, "Customers").boundingBox(),
    await page.getByRole("complementary").boundingBox(),
  ];
  expect(details.y).toBeGreaterThan(list.y + list.height);
});

test("artists show as tiles, and a month's bar is linked to its bookings @both", async ({ book, page, press }) => {
  book.load("bookings", BOOKINGS);
  await page.goto(`${await book.serve()}/artists`);
  await press(page.getByRole("radio", { name: "Tiles" }));
  await expect(page.getByRole("listbox", { name: "Artists" }).getByRole("option")).toHaveText([/Ada/, /Bo/]);
  await checkUsable(page);
  await press(page.getByRole("link", { name: "Bookings" }));
  await press(button(page, "Fees by month"));
  const march = page.getByRole("option", { name: "March 2031: 150.00" });
  await press(march);
  await expect(rows(page, "Bookings").and(page.locator("[data-linked]"))).toHaveText([/Ada/, /Ada/]);
  await expect(rows(page, "Bookings")).toHaveCount(2);
  await checkUsable(page);
  await press(march);
  await press(row(page, "Bo", "Bookings").getByText("Bo", { exact: true }));
  await expect(page.locator("[data-linked]")).toHaveAccessibleName("April 2031: 70.00");
});

test("a record's buttons wait until it is the one that is selected", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/1");
  await expect(button(page, "Record charge")).toBeVisible();
  await page.route("**/api/record", (route) => setTimeout(() => route.continue(), 500));
  await row(page, "Mill").click();
  await button(page, "Record charge").click();
  await expect(dialog(page)).toHaveAccessibleName("Mill Lane");
});

test("an editor belongs to one cell, follows its own saves, and saves when the page is left", async ({
  book,
  page,
}) => {
  await openCustomers(book, page);
  const edit = async (name) => {
    await row(page, name).getByText(name).click({ button: "right" });
    await page.getByRole("menuitem", { name: "Edit Name" }).click();
  };
  await edit("Émile");
  await field(page, "Name").clear();
  await row(page, "Harbour").getByText("Köln").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(field(page, "Name")).toBeFocused();
  await edit("Mill");
  await expect(field(page, "Name")).toHaveValue("Mill Lane");

  await field(page, "Name").fill("Mill Road");
  await page.keyboard.press("Tab");
  await expect(row(page, "Mill Road")).toBeVisible();
  await field(page, "City").press("Shift+Tab");
  await expect(field(page, "Name")).toHaveValue("Mill Road");

  await page.route("**/api/record", (route) => setTimeout(() => route.continue(), 500));
  await field(page, "Name").fill("Mill Quay");
  await page.getByRole("link", { name: "Artists" }).click();
  await expect(page.getByText("Saved Mill Quay.")).toBeVisible();
  await page.unrouteAll({ behavior: "wait" });
});

test("the slider stays when its limit is dragged away, and the chart shows the year that is filtered by", async ({
  book,
  page,
}) => {
  book.load("bookings", `${BOOKINGS}Bo,Quay,2033-04-01 00:00,70\n`);
  await openCustomers(book, page, "/customers?min=5.00");
  await page.getByRole("slider", { name: "Balance, from" }).press("Home");
  await expect(page).toHaveURL(/customers$/);
  await expect(page.getByRole("slider", { name: "Balance, from" })).toBeFocused();

  await page.goto(`${book.url}/bookings?month=2033-04`);
  await button(page, "Earlier year").click();
  await page.getByRole("option", { name: "March 2031" }).click();
  await expect(page).toHaveURL(/2031-03$/);
  await page.goBack();
  await expect(page.getByRole("option", { selected: true })).toHaveAccessibleName("April 2033: 70.00");
});
