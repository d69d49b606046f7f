import { readFileSync } from "node:fs";

import {
  CUSTOMERS,
  button,
  checkUsable,
  dialog,
  expect,
  field,
  grid,
  openCustomers,
  row,
  rows,
  test,
} from "./fixtures.js";

test("a payment turns a green row plain and joins the history @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  await expect(row(page, "Harbour")).toHaveAttribute("data-highlight", "green");
  await expect(row(page, "Mill")).toHaveAttribute("data-highlight", "red");
  await checkUsable(page);
  await press(row(page, "Harbour"));
  await press(button(page, "Record payment"));
  await expect(field(page, "Amount")).toHaveValue("100.00");
  await checkUsable(page);
  await press(button(dialog(page), "Record payment"));
  await expect(rows(page, "History")).toHaveText([/Payment.*-100\.00\s*0\.00/]);
  await expect(row(page, "Harbour")).not.toHaveAttribute("data-highlight");
  await checkUsable(page);
});

test("a customer is added, edited and deleted @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  await press(button(page, "Add customer"));
  await press(button(page, "Save"));
  await expect(dialog(page).getByRole("alert")).toHaveText("A name is needed.");
  await checkUsable(page);
  await field(page, "Name").fill("Quay");
  await press(button(page, "Save"));
  await press(button(page, "Edit"));
  await field(dialog(page), "Opening balance").fill("(5)");
  await press(button(page, "Save"));
  await expect(row(page, "Quay")).toHaveAttribute("data-highlight", "red");
  await press(button(page, "Delete this customer"));
  await expect(dialog(page)).toContainText("We still owe them 5.00");
  await checkUsable(page);
  await press(button(dialog(page), "Delete"));
  await expect(rows(page, "Customers")).toHaveCount(3);
});

test("import is an upload and export a download @both", async ({ book, page, press }) => {
  await page.goto(await book.serve());
  await expect(button(page, "Import a file")).toBeVisible();
  await checkUsable(page);
  await press(button(page, "Import a file"));
  const choose = (text) =>
    field(page, "Choose a file").setInputFiles({ name: "é & co.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await choose("Name,Balance\nA,ten\n");
  await expect(dialog(page).getByRole("alert")).toContainText('Line 2, Balance: "ten" is not an amount');
  await checkUsable(page);
  await choose(CUSTOMERS);
  await press(button(dialog(page), "Import"));
  await press(button(page, "Done"));
  await expect(rows(page, "Customers")).toHaveCount(3);

  await press(button(page, "Export"));
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await checkUsable(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page.getByRole("menuitem", { name: "CSV" })),
  ]);
  expect(download.suggestedFilename()).toBe("customers.csv");
  expect(readFileSync(await download.path(), "utf8")).toBe(`\ufeff${book.run(["export", "customers"])}`);
});

test("a tour list takes one artist for all rows and keeps its other columns, and its mapping is remembered @both", async ({
  book,
  page,
  press,
}) => {
  await page.goto(`${await book.serve()}/bookings`);
  const choose = async (line) => {
    await press(button(page, "Import a file").or(button(page, "Import")).first());
    await field(page, "Choose a file").setInputFiles({
      name: "tour.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`Date,Wo,Fee,Hotel\n${line}\n`),
    });
    await field(page, "Column for Artist").selectOption("One value for all rows…");
    await field(page, "Artist for all rows").fill("Ada");
  };
  await choose("2027-03-12,Hall,100.00,Ibis");
  await press(dialog(page).getByText("Fields with no column"));
  await field(page, "Column for Venue").selectOption("Wo");
  await expect(dialog(page)).toContainText('"Hotel" (1 value)');
  await field(page, "Unused values").selectOption("Keep in the notes");
  await expect(dialog(page)).toContainText(/kept in the notes: "Hotel"/);
  await expect(dialog(page)).toContainText("100.00");
  await checkUsable(page);
  await press(button(dialog(page), "Import"));
  await press(button(page, "Done"));
  expect(book.export("bookings")).toMatchObject([
    { artist: "Ada", customer: "Hall", venue: "Hall", notes: "Hotel: Ibis" },
  ]);

  await choose("2027-03-13,Barn,50.00,");
  await expect(field(page, "Column for Venue").locator(":checked")).toHaveText("Wo");
  await expect(button(page, "Forget the earlier choices")).toBeVisible();
});

test("a rule on a hidden field is previewed, saved and filtered by @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  await press(button(page, "Highlight rules"));
  await press(button(page, "Add rule"));
  await dialog(page).getByRole("textbox", { name: "Name" }).fill("Abroad");
  await field(page, "Field").selectOption("City");
  await field(page, "Value").fill("KOL");
  await expect(rows(page, "Preview")).toHaveText([/Harbour JazzKöln/]);
  await checkUsable(page);
  await press(button(page, "Save"));
  // Until it is saved, the dialog has a button of that name too.
  await press(button(page.getByRole("group", { name: "Highlights" }), "Abroad"));
  await expect(rows(page, "Customers")).toHaveCount(1);
  await expect(row(page, "Harbour")).toHaveAttribute("data-highlight", "amber");
});

test("sample data, artists, settings and the page that is not found @both", async ({ book, page, press }) => {
  await page.goto(`${await book.serve()}/no/such/page`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
  await checkUsable(page);
  await press(page.getByRole("link", { name: "Go to customers" }));
  await press(button(page, "Try sample data"));
  await press(page.getByRole("link", { name: "Settings" }));
  await page.getByRole("combobox", { name: "Date format" }).selectOption({ label: "27.11.1942 (dd.MM.yyyy)" });
  await checkUsable(page);
  await press(page.getByRole("link", { name: "Artists" }));
  await expect(grid(page, "Artists").locator("[data-highlight=amber]").first()).toContainText(/\d\d\.\d\d\.\d{4}/);
  await checkUsable(page);
  await press(button(page, "Remove at…"));
  await expect(dialog(page)).toContainText("will be removed");
  await press(button(dialog(page), "Remove"));
  await expect(page.getByRole("status", { name: "Totals" })).toHaveText("35 artists");
});

test("a long press opens a row's menu @phone", async ({ book, page }) => {
  await openCustomers(book, page);
  const { x, y } = await row(page, "Mill").boundingBox();
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 300, y: y + 20 }] });
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.getByRole("menuitem", { name: "Record charge" }).tap();
  await expect(dialog(page)).toHaveAccessibleName("Mill Lane");
});

test("deep links, reload and Back work", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/2?sort=-balance");
  await expect(page.getByRole("complementary").getByRole("heading", { level: 2 })).toHaveText("Mill Lane");
  await expect(rows(page, "Customers")).toHaveText([/Harbour/, /Émile/, /Mill/]);
  await page.getByRole("searchbox").pressSequentially("r&b");
  await expect(page).toHaveURL(/\/customers\/2\?q=r%26b&sort=-balance$/);
  await page.reload();
  await expect(rows(page, "Customers")).toHaveText([/Émile/]);
  await page.getByRole("link", { name: "Artists" }).click();
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("r&b");
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("");
  await expect(rows(page, "Customers")).toHaveCount(3);
  await page.goForward();
  await expect(rows(page, "Customers")).toHaveCount(1);
});

test("markup in a name stays text", async ({ book, page }) => {
  const name = "<img src=x onerror=alert(1)></script>";
  book.load("customers", `Name,Notes\n${name},${name}\n`);
  await page.goto(`${await book.serve()}/customers/1?q=${encodeURIComponent(name)}`);
  await expect(rows(page, "Customers")).toContainText([name]);
  await button(page, "Edit").click();
  await expect(field(dialog(page), "Notes")).toHaveValue(name);
  await button(page, "Save").click();
  await expect(page.getByText(`Saved ${name}.`)).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});

test("columns are resized, fitted and moved by mouse and by keyboard", async ({ book, page }) => {
  await openCustomers(book, page);
  const header = (name) => page.getByRole("columnheader", { name });
  const width = async (name) => Math.round((await header(name).boundingBox()).width);
  await header("Code").press("Shift+ArrowRight");
  await expect.poll(() => width("Code")).toBe(116);
  await header("Code").locator(".gr-list-grip").dblclick();
  await expect.poll(() => width("Code")).toBeLessThan(90);
  await header("Balance").dragTo(header("Name"));
  await header("Code").press("Control+ArrowRight");
  await expect(page.getByRole("columnheader")).toHaveText(["Balance", "Code", "Name", "City"]);
  await expect(header("Code")).toBeFocused();
  await expect(page.locator("[aria-sort$=scending]")).toHaveCount(0);
});

test("the last of a million rows is reachable, and the wheel still moves row by row", async ({ book, page }) => {
  book.load("customers", `Name\n${Array.from({ length: 1_000_000 }, (_, index) => `Row ${index + 1}`).join("\n")}`);
  await page.goto(await book.serve());
  const list = grid(page, "Customers");
  await expect(list).toHaveAttribute("aria-rowcount", "1000001");
  await list.press("End");
  await expect(row(page, "Row 1000000")).toBeInViewport({ ratio: 0.9 });
  await list.press("Home");
  await expect(rows(page, "Customers").first()).toBeInViewport();
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(row(page, "Row 1000000")).toBeInViewport({ ratio: 0.9 });

  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  const middle = rows(page, "Customers").nth(20);
  await expect(middle).toContainText(/Row (49|50)\d{4}/);
  const same = list.locator(`[aria-rowindex="${await middle.getAttribute("aria-rowindex")}"]`);
  await list.hover();
  const before = (await same.boundingBox()).y;
  await page.mouse.wheel(0, 96);
  await page.waitForTimeout(600);
  expect((await same.boundingBox()).y).toBeCloseTo(before - 96, 0);
  expect(await rows(page, "Customers").count()).toBeLessThan(200);
});

test("Back asks before it drops what was typed", async ({ book, page }) => {
  await page.goto(`${await book.serve()}/customers`);
  await page.getByRole("link", { name: /^Artists/ }).click();
  await button(page, "Add artist").first().click();
  await field(page, "Name").fill("Half typed");
  await expect(dialog(page).locator("[data-unsaved]")).toHaveCount(1);
  await page.evaluate(() => globalThis.history.back());
  await expect(dialog(page)).toContainText("Your changes are not saved.");
  await expect(page).toHaveURL(/artists$/);
  await expect(field(page, "Name")).toHaveValue("Half typed");
});

test("a list opens on one request, a sort is fetched before its click, and a search asks once", async ({
  book,
  page,
}) => {
  book.load("customers", `Name\n${Array.from({ length: 5000 }, (_, index) => `Row ${index}`).join("\n")}`);
  const asked = [];
  page.on("request", (request) => {
    const [, operation] = request.url().split("/api/");
    // The overview is polled until the socket has opened.
    if (operation && operation !== "overview")
      asked.push(operation === "rows" ? `rows from ${request.postDataJSON().arguments[1].start}` : operation);
  });
  const totals = page.getByRole("status", { name: "Totals" });
  await page.goto(await book.serve());
  await expect(totals).toContainText("Net");
  await expect(rows(page, "Customers").nth(2)).toContainText("Row 2");
  expect(asked.splice(0)).toEqual(["opening", "summary"]);

  await page.getByRole("searchbox").fill("4999");
  await expect(totals.locator("[aria-busy=false]")).toHaveText([/1 of 5,000/, /Net/]);
  await expect(rows(page, "Customers")).toHaveCount(1);
  expect(asked.splice(0)).toEqual(["rows from 0", "count", "summary"]);
  await page.getByRole("searchbox").clear();
  await expect(totals.locator("[aria-busy=false]")).toHaveText([/^5,000/, /Net/]);

  const header = page.getByRole("columnheader", { name: "Name" });
  await Promise.all([page.waitForResponse("**/api/rows_at_hand"), header.hover()]);
  await page.route("**/api/rows", () => {});
  await header.click();
  await expect(rows(page, "Customers").nth(2)).toContainText("Row 10");
});

test("an address is folded away until it is wanted, and is then shown, found and tested @both", async ({
  book,
  page,
  press,
}) => {
  await openCustomers(book, page);
  await press(button(page, "Add customer"));
  await field(dialog(page), "Name").fill("Quay Room");
  await expect(field(dialog(page), "Street")).toBeHidden();
  await press(button(page, "Address"));
  await field(dialog(page), "Street").fill("4 Quay Street\nSecond floor");
  await field(dialog(page), "Postcode").fill("T12 AB34");
  await press(button(page, "More details"));
  await field(dialog(page), "Tax ID").fill("9".repeat(1001));
  await checkUsable(page);
  await press(button(page, "More details"));
  await press(button(page, "Save"));
  await expect(field(dialog(page), "Tax ID")).toHaveAccessibleDescription(/longer than 1,000/);
  await field(dialog(page), "Tax ID").fill("IE1234567T");
  await press(button(page, "Save"));
  await expect(page.getByRole("complementary", { name: "Details" })).toContainText(
    /4 Quay Street\s+Second floorPostcodeT12 AB34Tax IDIE1234567T/,
  );

  await page.goto(`${book.url}/customers?q=ab34&sort=tax_id`);
  await expect(rows(page, "Customers")).toHaveText([/Quay Room/]);
  await page.goto(`${book.url}/customers?sort=name`);
  await press(button(page, "Highlight rules"));
  await press(button(page, "Add rule"));
  await field(page, "Field").selectOption("Postcode");
  await field(page, "Value").fill("t12");
  await press(button(page, "Save"));
  await expect(row(page, "Quay Room")).toHaveAttribute("data-highlight", "amber");
});
