import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { box, look, openAgency, states } from "./agency.js";
import { button, dialog, expect, field, row, rows, test } from "./fixtures.js";

test.beforeEach(({ page }) => page.clock.setSystemTime(new Date("2031-06-01T12:00:00Z")));

async function saved(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFileSync(await download.path());
}

test("a month goes from included bookings to the artist's payout @both", async ({ book, page, press }, about) => {
  test.slow();
  await openAgency(book, page, "/bookings", ["pattern=R{N}"]);
  for (const venue of ["Dock", "Loft"]) await press(box(row(page, venue, "Bookings"), "Include"));
  await press(button(page.locator(".included"), "Invoice"));
  const details = {
    Name: "Tide",
    Street: "1 Quay",
    City: "Köln",
    Country: "Germany",
    "Tax ID": "DE123456789",
    IBAN: "DE89370400440532013001",
    "Tax rate in percent": "19",
  };
  for (const [name, value] of Object.entries(details)) await field(page, name).fill(value);
  await field(page, "Currency").selectOption("EUR");
  await press(button(page, "Save and go on"));
  await expect(field(page, "IBAN")).toHaveAccessibleDescription(/not a valid IBAN/);
  await look(page, about, "agency");
  await field(page, "IBAN").fill("DE89 3704 0044 0532 0130 00");
  await press(button(page, "Save and go on"));
  await expect(dialog(page)).toHaveAccessibleName("Issue invoice R1?");
  await expect(dialog(page).getByRole("img", { name: "Preview" })).toBeVisible();
  await look(page, about, "review");
  await press(button(page, "Issue"));
  await expect(rows(page, "Invoices")).toHaveText([/R1Mill Lane.*1,785\.00/]);
  await look(page, about, "list");

  await press(button(page, "Show"));
  const pdf = await saved(page, () => press(button(page, "Save PDF")));
  expect(execFileSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" })).toContain("Ada, Loft");
  expect(String(await saved(page, () => press(button(page, "Save XML"))))).toContain("<ram:GrandTotalAmount>1785.00");
  await press(button(dialog(page), "Close"));
  await press(button(page, "Record payment"));
  await expect(field(page, "Amount")).toHaveValue("1,785.00");
  await field(page, "Amount").fill("1190");
  await expect(page.getByRole("group", { name: "It pays" })).toContainText("1,190.00 of 1,785.00");
  await look(page, about, "payment");
  await press(button(dialog(page), "Record payment"));
  await expect.poll(() => states(book)).toEqual(["R1 1785.00 595.00 Part paid"]);

  await page.goto(`${book.url}/artists/1`);
  await press(button(page, "Record payout"));
  await expect(field(page, "Amount")).toHaveValue("850.00");
  await press(button(dialog(page), "Record payout"));
  await expect(dialog(page)).toBeHidden();
  await press(button(page, "Statement"));
  await expect(page.getByRole("region", { name: "Statement for Ada" })).toContainText(
    /Share.*-850\.00.*Payout.*Settled0\.00/,
  );
  await look(page, about, "statement");
  await press(page.getByRole("radio", { name: "Ageing" }));
  await expect(page.locator("tfoot")).toHaveText(/595\.00$/);
  await look(page, about, "ageing");
  await press(button(page, "Export"));
  expect(String(await saved(page, () => press(page.getByRole("menuitem", { name: /hledger/ }))))).toContain(
    "assets:receivable:Mill Lane  1785.00 EUR",
  );
});

test("a draft with a deposit, a discount and two rates is kept, issued and credited in part @both", async ({
  book,
  page,
  press,
}, about) => {
  await openAgency(book, page, "/invoices");
  await press(button(page, "Write an invoice"));
  await field(page, "Customer").fill("mill");
  await press(page.getByRole("option", { name: "Mill Lane" }));
  await press(button(page.getByRole("group", { name: "Line 2" }), "Remove line"));
  await field(page, "Deposit in percent").fill("30");
  await press(button(page, "Add line"));
  const line = page.getByRole("group", { name: "Line 2" });
  for (const [name, value] of Object.entries({ Quantity: "1.5", Price: "-10", "Tax %": "7" }))
    await field(line, name).fill(value);
  await expect(dialog(page).locator(".sums")).toHaveText("Net€285.00Tax€55.95Total€340.95");
  await press(button(page, "Review"));
  await expect(dialog(page).getByRole("alert")).toHaveText("Line 2: say what it is for.");
  await field(line, "Description").fill("Discount");
  await look(page, about, "draft");
  await press(button(page, "Save as draft"));
  await press(button(page, "Finish and issue"));
  await press(button(page, "Review"));
  await press(button(page, "Issue"));
  await press(button(page, "Credit note"));
  await field(page, "Ada, Dock").fill("300.01");
  await press(button(page, "Issue credit note"));
  await expect(dialog(page).getByRole("alert")).toContainText("more than was billed");
  await field(page, "Ada, Dock").fill("100");
  await field(page, "Discount").fill("");
  await look(page, about, "credit");
  await press(button(page, "Issue credit note"));
  await expect.poll(() => states(book)).toEqual(["R1 340.95 221.95 Open", "R2 -119.00 0.00 Credit note"]);
  expect(book.run(["invoice", "write", "R1", "--format=xml"])).toMatch(/ChargeAmount>10\.00<[^]*C62">-1\.5</);
  book.run(["invoice", "write", "R1", "-o", about.outputPath("discount.pdf")]);
});

test("an invoice whose answer was lost is issued once, and what its XML lacks is said first", async ({
  book,
  page,
}) => {
  await openAgency(book, page, "/customers/2");
  await page.route("**/api/issue*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Invoice").click();
  await expect(dialog(page).getByRole("alert")).toHaveText([
    /The customer’s address is missing/,
    /the country in the customer’s address/,
  ]);
  await button(page, "Issue").click();
  await expect(dialog(page)).toContainText("cannot be reached");
  await button(page, "Issue").click();
  await expect(page).toHaveURL(/invoices\/1$/);
  expect(states(book)).toEqual(["R1 238.00 238.00 Open"]);
});

test("overdue is red by a rule, and invoices are searched and filtered like any list", async ({ book, page }) => {
  await openAgency(book, page, "/invoices");
  book.run(["invoice", "issue", "--customer=Bare", "--date=2031-04-01"]);
  book.run(["invoice", "issue", "--customer=Mill Lane", "--date=2031-05-20"]);
  await expect(row(page, "Bare", "Invoices")).toHaveAttribute("data-highlight", "red");
  await expect(row(page, "Mill", "Invoices")).not.toHaveAttribute("data-highlight");
  await button(page, "Overdue").click();
  await expect(rows(page, "Invoices")).toHaveText([/Bare/]);
  book.run(["pay", "--invoice=R2", "5"]);
  await page.goto(`${book.url}/invoices?q=dock&f.stage=Part+paid&sort=-due`);
  await expect(rows(page, "Invoices")).toHaveText([/Mill/]);
});

test("ticking Paid offers the unused credit, and posts only the rest", async ({ book, page }) => {
  await openAgency(book, page, "/bookings");
  book.run(["pay", "--customer=Mill Lane", "300"]);
  await box(row(page, "Dock", "Bookings"), "Invoiced").click();
  await expect.poll(() => book.export("customers")[0].balance).toBe("700.00");
  await box(row(page, "Dock", "Bookings"), "Paid").click();
  await expect(box(page, "First use unused credit of €300.00")).toBeChecked();
  await expect(dialog(page)).toContainText("Payments of €700.00");
  await button(page, "Post payments").click();
  await expect.poll(() => book.export("customers")[0].balance).toBe("0.00");
});
