// The page and the server keep the same day here, since what was recorded today is treated apart.
import { execFileSync } from "node:child_process";

import { box, details, loadAgency, look, openAgency, radio, states } from "./agency.js";
import { button, dialog, expect, field, row, rows, test } from "./fixtures.js";

const balance = (book, list = "customers") => book.export(list)[0].balance;
const alert = (page) => dialog(page).getByRole("alert");
const gig = (page, text) => row(page, text, "Bookings");

/** Makes the entries so far seem to have been recorded on an earlier day. The server must not be running. */
function backdate(book) {
  const update = `
import sqlite3, sys
with sqlite3.connect(sys.argv[1]) as book:
    book.execute("UPDATE entries SET recorded = '2020-01-15', date = '2020-01-15'")`;
  execFileSync("python3", ["-c", update, book.path]);
}

/** Mill Lane has R1, for 1,500 and 285 of tax. */
async function openInvoiced(book, page, path, ...commands) {
  loadAgency(book);
  book.run(["invoice", "issue", "--customer=Mill Lane"]);
  for (const command of commands) book.run(command);
  await page.goto((await book.serve()) + path);
}

test("a refund is offered their credit, is limited to it, and is erased on its day @both", async ({
  book,
  page,
  press,
}, about) => {
  await openInvoiced(book, page, "/customers/1", ["pay", "--invoice=R1", "2000"]);
  await press(button(page, "Record refund"));
  await expect(field(page, "Amount")).toHaveValue("215.00");
  await look(page, about, "refund");
  await field(page, "Amount").fill("215.01");
  await press(button(dialog(page), "Record refund"));
  await expect(alert(page)).toContainText("cannot be more than their unused credit, which is 215.00");
  await field(page, "Amount").fill("200");
  await press(button(dialog(page), "Record refund"));
  await expect(rows(page, "History")).toHaveCount(3);
  expect(balance(book)).toBe("-15.00");
  await row(page, "Refund", "History").scrollIntoViewIfNeeded();
  await look(page, about, "history");

  await press(button(row(page, "Refund", "History"), "Reverse"));
  await look(page, about, "reverse");
  await press(button(dialog(page), "Reverse"));
  await expect.poll(() => balance(book)).toBe("-215.00");
  await press(box(page, "Show reversed entries"));
  await expect(rows(page, "History")).toHaveCount(2);
  const charge = row(page, /^Invoice R1.*1,785\.00\s*1,785\.00/, "History");
  await expect(button(charge, "Reverse")).toHaveCount(0);
  await press(charge.getByRole("link"));
  await expect(page).toHaveURL(/invoices\/1$/);
});

test("an invoice's pane shows what settled it, uses credit, and writes off the rest @both", async ({
  book,
  page,
  press,
}, about) => {
  loadAgency(book);
  book.run(["pay", "--customer=Mill Lane", "300"]);
  book.run(["invoice", "issue", "--customer=Mill Lane"]);
  book.run(["pay", "--invoice=R1", "1470"]);
  await page.goto(`${await book.serve()}/invoices/1`);
  await expect(page.getByRole("region", { name: "Lines" })).toContainText(/Ada, Dock.*1,000\.00Ada, Loft.*500\.00/);
  await look(page, about, "invoice");
  await press(button(page, "Use credit"));
  await expect.poll(() => states(book)).toEqual(["R1 1785.00 15.00 Part paid"]);
  await press(button(page, "Write off"));
  await expect(field(page, "Amount")).toHaveValue("15.00");
  await look(page, about, "write-off");
  await press(button(dialog(page), "Record write-off"));
  const settled = page.getByRole("region", { name: "Payments and credits" });
  await expect(settled.locator(".amount-row")).toHaveText([/Payment.* 300/, /Payment.* 1,470/, /Write-off.* 15\.00/]);
  expect(balance(book)).toBe("0.00");
  await settled.scrollIntoViewIfNeeded();
  await look(page, about, "settled");
});

test("using their credit lowers the payment that is offered", async ({ book, page }) => {
  loadAgency(book);
  book.run(["pay", "--customer=Mill Lane", "300"]);
  book.run(["invoice", "issue", "--customer=Mill Lane"]);
  await page.goto(`${await book.serve()}/invoices/1`);
  await button(page, "Record payment").click();
  await expect(field(page, "Amount")).toHaveValue("1,785.00");
  await button(page, "Use their credit of €300.00").click();
  await expect(field(page, "Amount")).toHaveValue("1,485.00");
  await button(dialog(page), "Record payment").click();
  await expect.poll(() => states(book)).toEqual(["R1 1785.00 0.00 Paid"]);
  expect(balance(book)).toBe("0.00");
});

test("a write-off chooses among debts, an opening balance too, and a changed date is unsaved", async ({
  book,
  page,
}) => {
  book.load("customers", "Name,Balance\nQuay,100\n");
  await page.goto(`${await book.serve()}/customers/1`);
  await button(page, "Record charge").click();
  await field(page, "Date").fill("2020-01-02");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toContainText("Your changes are not saved.");
  await field(page, "Amount").fill("40");
  await page.keyboard.press("Enter");
  await expect(rows(page, "History")).toHaveCount(1);
  await button(page, "Write off").click();
  await expect(field(page, "Amount")).toHaveValue("");
  await dialog(page).getByRole("checkbox", { name: "Opening balance" }).check();
  await expect(field(page, "Amount")).toHaveValue("100.00");
  await button(dialog(page), "Record write-off").click();
  await expect.poll(() => balance(book)).toBe("40.00");
  await button(page, "Delete this customer").click();
  await expect(dialog(page)).toContainText("They have entries in the ledger");
  await expect(button(dialog(page), "Delete")).toBeDisabled();
});

test("the second person to record a payout is told, and may then go on @both", async ({ book, page, press }, about) => {
  await openInvoiced(book, page, "/artists/1", ["pay", "--invoice=R1", "1785"]);
  await press(button(page, "Record payout"));
  await expect(field(page, "Amount")).toHaveValue("1,275.00");
  await field(page, "Amount").fill("1275.01");
  await expect(dialog(page)).toContainText("more than the €1,275.00 that we owe them");
  await field(page, "Amount").fill("1275");
  book.run(["payout", "--artist=Ada", "1275"]);
  await expect(dialog(page)).toContainText("The history already has the same payout");
  await expect(dialog(page)).toContainText("We owe them nothing.");
  await press(button(dialog(page), "Record payout"));
  await expect(alert(page)).toContainText("someone else may have recorded the same");
  expect(balance(book, "artists")).toBe("0.00");
  await look(page, about, "payout");
  await press(button(dialog(page), "Record payout"));
  await expect(row(page, "Payout", "History")).toHaveCount(2);
  await look(page, about, "artist");
  await press(button(row(page, "Payout", "History").first(), "Reverse"));
  await press(button(dialog(page), "Reverse"));
  await expect.poll(() => balance(book, "artists")).toBe("0.00");
});

test("the same payment again is warned of, however fast it is typed", async ({ book, page }) => {
  await openInvoiced(book, page, "/customers/1", ["pay", "--invoice=R1", "100"]);
  await button(page, "Record payment").click();
  await field(page, "Amount").fill("100");
  await page.keyboard.press("Enter");
  await expect(alert(page)).toContainText("Nothing is recorded yet");
  expect(balance(book)).toBe("1685.00");
  await page.keyboard.press("Enter");
  await expect.poll(() => balance(book)).toBe("1585.00");
});

test("an entry is reversed, and its invoice reached, by keyboard", async ({ book, page }) => {
  await openInvoiced(book, page, "/customers/1", ["pay", "--invoice=R1", "100"]);
  await button(rows(page, "History"), "Reverse").press("Enter");
  await button(dialog(page), "Reverse").press("Enter");
  await expect(rows(page, "History")).toHaveCount(1);
  await expect(dialog(page)).toBeHidden();
  await rows(page, "History").getByRole("link").press("Enter");
  await expect(page).toHaveURL(/invoices\/1$/);
  await page.goBack();
  await expect(page).toHaveURL(/customers\/1$/);
});

test("unticking Paid asks before it reverses an old payment, which the history then hides", async ({ book, page }) => {
  await openAgency(book, page, "/bookings");
  await box(gig(page, "Dock"), "Invoiced").click();
  await expect.poll(() => balance(book)).toBe("1000.00");
  await box(gig(page, "Dock"), "Paid").click();
  await expect.poll(() => balance(book)).toBe("0.00");
  await book.stop();
  backdate(book);
  await page.goto(`${await book.serve()}/bookings`);
  await box(gig(page, "Dock"), "Paid").click();
  await expect(dialog(page)).toContainText("1 payment from an earlier day will be reversed as of today");
  await button(page, "Cancel").click();
  await expect(box(gig(page, "Dock"), "Paid")).toBeChecked();
  expect(balance(book)).toBe("0.00");
  await box(gig(page, "Dock"), "Paid").click();
  await button(page, "Take back payments").click();
  await expect.poll(() => balance(book)).toBe("1000.00");
  await page.goto(`${book.url}/customers/1`);
  await expect(rows(page, "History")).toHaveCount(1);
  await box(page, "Show reversed entries").check();
  await expect(rows(page, "History")).toHaveText([/Reversal/, /Payment/, /Charge/]);
});

test("a paid deposit leaves the booking unpaid, with the rest to bill @both", async ({ book, page, press }, about) => {
  loadAgency(book);
  book.load("bookings", "Artist,Customer,Date,Venue,Fee\nAda,Quay,2031-06-03,Hall,2000\n");
  book.run(["invoice", "issue", "--customer=Quay", "--deposit=30"]);
  book.run(["pay", "--invoice=R1", "714"]);
  await page.goto(`${await book.serve()}/bookings/4`);
  await expect(details(page)).toContainText("Billed600.00Amount paid714.00Outstanding0.00To bill1,400.00");
  await expect(gig(page, "Hall").locator(".cell-status")).toHaveText("Invoiced, part billed");
  await look(page, about, "booking");
  await press(button(page, "Close details"));
  await press(box(gig(page, "Hall"), "Paid"));
  await expect(page.getByText("1,400.00 of this booking’s fee is still to bill")).toBeVisible();
  await expect(box(gig(page, "Hall"), "Paid")).not.toBeChecked();
});

test("what is billed is a column, a rule can test it, and a history booking says that it is one", async ({
  book,
  page,
}) => {
  loadAgency(book);
  book.run(["invoice", "issue", "--customer=Bare", "--deposit=30"]);
  await page.goto(`${await book.serve()}/bookings/1`);
  await button(page, "Edit").click();
  await button(page, "Title, city and notes").click();
  await dialog(page).getByRole("checkbox", { name: "History" }).check();
  await button(page, "Save").click();
  await expect(details(page)).toContainText("This booking is history");
  await button(page, "Close details").click();
  for (const name of ["Billed", "Amount paid", "To bill"]) {
    await page.getByRole("columnheader", { name: "Fee", exact: true }).click({ button: "right" });
    await page.getByRole("menuitemcheckbox", { name }).click();
  }
  // The fee, and then what is billed, paid, outstanding and to bill.
  await expect(gig(page, "Tent")).toContainText("200.0060.000.0071.40140.00");
  await button(page, "Highlight rules").click();
  await button(page, "Add rule").click();
  for (const name of ["Billed", "Amount paid", "Outstanding", "To bill"]) await field(page, "Field").selectOption(name);
  await field(page, "Test").selectOption("is");
  await field(page, "Value").fill("140");
  await button(page, "Save").click();
  await expect(dialog(page)).toBeHidden();
  await expect(rows(page, "Bookings").and(page.locator("[data-highlight]"))).toHaveText([/Tent/]);
});

test("the header's box leaves cancelled bookings out, and says so", async ({ book, page }) => {
  loadAgency(book);
  book.load("bookings", "Artist,Customer,Date,Venue,Fee,Cancelled\nAda,Mill Lane,2031-06-03,Hall,900,yes\n");
  await page.goto(`${await book.serve()}/bookings`);
  await box(page, "Invoiced, for all rows").click();
  await expect(dialog(page)).toContainText(/Charges of €1,700\.00 in all.*This leaves out 1 cancelled booking\./);
  await button(page, "Post charges").click();
  await expect.poll(() => balance(book)).toBe("1500.00");
});

test("a report's choices are in its address @both", async ({ book, page, press }, about) => {
  await page.clock.setSystemTime(new Date("2031-06-10T12:00:00Z"));
  await openAgency(book, page, "/reports");
  book.run(["invoice", "issue", "--customer=Bare", "--date=2031-05-20"]);
  await press(radio(page, "Tax"));
  await expect(page).toHaveURL(/reports\/tax$/);
  await press(button(page, "Last month"));
  await expect(page).toHaveURL(/reports\/tax\?from=2031-05-01&to=2031-05-31$/);
  await expect(page.locator("tfoot")).toContainText("38.00");
  await look(page, about, "tax");
  await press(button(page, "Last quarter"));
  await expect(field(page, "To")).toHaveValue("31 Mar 2031");
  await expect(page.locator("tfoot")).not.toContainText("38.00");
  await page.goBack();
  await expect(field(page, "From")).toHaveValue("1 May 2031");
  await press(radio(page, "Customer"));
  await page.getByRole("combobox", { name: "Customer" }).fill("bar");
  await press(page.getByRole("option", { name: "Bare" }));
  await field(page, "To").fill("2031-06-05");
  await expect(page).toHaveURL(/reports\/customers\/2\?from=2031-05-01&to=2031-06-05$/);
  await page.reload();
  await expect(page.getByRole("region", { name: "Statement for Bare" })).toContainText("238.00");
  await page.goto(`${book.url}/reports/bookings/2`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
});

test("a period is closed and reopened under Reports @both", async ({ book, page, press }, about) => {
  await openAgency(book, page, "/reports");
  const closing = page.getByRole("region", { name: "Closed period" });
  const pay = () => book.run(["pay", "--customer=Bare", "5", "--date=2020-03-15"]);
  await expect(closing).toContainText("No period is closed.");
  await press(button(page, "Close a period…"));
  await field(page, "Close up to").fill("2020-03-31");
  await look(page, about, "close");
  await press(button(page, "Close the period"));
  await expect(closing).toContainText("closed up to 31 Mar 2020");
  await look(page, about, "closed");
  expect(pay).toThrow(/closed up to 2020-03-31/);
  await press(button(page, "Reopen…"));
  await expect(field(page, "Keep closed up to")).toHaveValue("29 Feb 2020");
  await press(button(page, "Reopen"));
  await expect(closing).toContainText("closed up to 29 Feb 2020");
  pay();
  await press(button(page, "Reopen…"));
  await field(page, "Keep closed up to").fill("");
  await press(button(page, "Reopen"));
  await expect(closing).toContainText("No period is closed.");
});

test("a refused currency is put back, and a bad logo does not block the agency's details", async ({ book, page }) => {
  await openInvoiced(book, page, "/settings");
  await field(page, "Currency").selectOption({ label: "GBP" });
  await expect(page.getByText("Invoices have been issued in EUR")).toBeVisible();
  await expect(field(page, "Currency").locator(":checked")).toHaveText("EUR");

  await button(page, "Edit details").click();
  await expect(field(page, "Next number")).toHaveValue("2");
  await field(page, "Pattern for credit notes").fill("C{N}");
  book.run(["invoice", "issue", "--customer=Bare"]);
  await field(page, "Choose a file").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("no") });
  await expect(dialog(page)).toContainText("a.png");
  await button(page, "Save").click();
  await expect(alert(page)).toContainText("save again to go on without it");
  await button(page, "Save").click();
  await expect(dialog(page)).toBeHidden();
  expect(book.run(["agency"])).toContain("next_number: 3\ncredit_pattern: C{N}");
});
