import { box, details, loadAgency, look, openAgency, radio, states } from "./agency.js";
import { button, dialog, expect, field, row, test } from "./fixtures.js";

const line = (page, number) => page.getByRole("group", { name: `Line ${number}`, exact: true });
const choice = (page, name) => dialog(page).getByRole("checkbox", { name });
const fees = (book) => book.export("bookings").map(({ fee }) => fee);

async function chooseCustomer(page, name) {
  await field(page, "Customer").fill(name);
  await page.getByRole("option", { name }).click();
}

test("a draft ticks what it proposes, and says why not the rest @both", async ({ book, page, press }, about) => {
  loadAgency(book);
  book.load(
    "bookings",
    `Artist,Customer,Date,Venue,Fee,Cancelled,Invoiced
Ada,Mill Lane,2031-06-01,Barn,70,no,no
Ada,Mill Lane,2031-06-02,Hall,80,yes,no
Ada,Mill Lane,2031-06-03,Shed,90,no,yes
`,
  );
  await page.goto(`${await book.serve()}/customers/1`);
  await press(button(page, "Invoice"));
  await expect(dialog(page)).toContainText(/€1,785\.00.*It leaves out 3 bookings/);
  await press(button(page, "Change"));
  await expect(choice(page, "Dock")).toBeChecked();
  for (const name of [/Barn.*not confirmed/, /Hall.*cancelled/, /Shed.*already ticked as invoiced/])
    await expect(choice(page, name)).not.toBeChecked();
  await press(choice(page, "Barn"));
  await press(choice(page, "Loft"));
  await look(page, about, "bookings");
  await press(button(page, "Review"));
  await press(button(page, "Issue"));
  await expect.poll(() => states(book)).toEqual(["R1 1273.30 1273.30 Open"]);
});

test("hundreds of bookings are searched and ticked together @both", async ({ book, page, press }, about) => {
  loadAgency(book);
  const shows = Array.from({ length: 600 }, (_, index) => `Ada,Bare,${2032 + (index % 2)}-01-01,Stage ${index},10,yes`);
  book.load("bookings", `Artist,Customer,Date,Venue,Fee,Confirmed\n${shows.join("\n")}\n`);
  await page.goto(`${await book.serve()}/customers/2`);
  await press(button(page, "Invoice"));
  await press(button(page, "Change"));
  await expect(dialog(page)).toContainText("601 of 601 ticked");
  await field(page, "Find bookings").fill("2033");
  await press(button(page, "Untick all"));
  await expect(dialog(page).locator(".sums")).toContainText("Net€3,200.00");
  await expect(button(page, "Show 291 more lines")).toBeAttached();
  await field(page, "Find bookings").fill("stage 59");
  await look(page, about, "hundreds");
});

test("included bookings of several customers are invoiced in turn, but not a cancelled one", async ({ book, page }) => {
  loadAgency(book);
  book.load(
    "bookings",
    "Artist,Customer,Date,Venue,Fee,Cancelled\nAda,Mill Lane,2031-06-02,Hall,80,yes\nAda,Kiln,2031-06-03,Yard,90,no\n",
  );
  await page.goto(`${await book.serve()}/bookings`);
  await box(page, "Include, for all rows").click();
  await button(page.locator(".included"), "Invoice").click();
  await expect(dialog(page)).toHaveAccessibleName("Issue invoice R1? (1 of 3)");
  await button(page, "Issue").click();
  await expect(dialog(page)).toHaveAccessibleName("Issue invoice R2? (2 of 3)");
  await button(page, "Skip").click();
  await expect(dialog(page)).toHaveAccessibleName("Issue invoice R2? (3 of 3)");
  await button(page, "Issue").click();
  await expect(page).toHaveURL(/invoices\/2$/);
  expect(states(book)).toEqual(["R1 238.00 238.00 Open", "R2 1785.00 1785.00 Open"]);

  await page.goto(`${book.url}/bookings`);
  await box(row(page, "Tent", "Bookings"), "Include").click();
  await button(page.locator(".included"), "Invoice").click();
  await expect(page.getByText("Nothing is left to bill of these bookings.")).toBeVisible();
});

test("a deposit's percentage can be erased, and outlasts the review and another customer", async ({ book, page }) => {
  await openAgency(book, page, "/invoices");
  await button(page, "Write an invoice").click();
  await chooseCustomer(page, "Mill Lane");
  const [percent, price] = [field(page, "Deposit in percent"), field(line(page, 1), "Price")];
  await percent.pressSequentially("30");
  await expect(price).toHaveValue("300.00");
  await expect(box(page, "This is a deposit")).toBeChecked();
  await percent.press("Backspace");
  await expect(price).toHaveValue("30.00");
  await percent.press("Backspace");
  await expect(price).toHaveValue("1,000.00");
  await expect(box(page, "This is a deposit")).not.toBeChecked();

  await percent.fill("30");
  await button(page, "Review").click();
  await expect(dialog(page)).toContainText(/€535\.50.*It is a deposit/);
  await button(page, "Change").click();
  await expect(percent).toHaveValue("30");
  await chooseCustomer(page, "Bare");
  await expect(price).toHaveValue("60.00");
  await box(page, "This is a deposit").uncheck();
  await expect(price).toHaveValue("200.00");
});

test("a lower price lowers the fee, unless it is said to be a deposit", async ({ book, page }) => {
  await openAgency(book, page, "/bookings/1");
  await button(page, "Invoice").click();
  await button(page, "Change").click();
  await field(page, "Price").fill("800");
  await box(page, "This is a deposit").check();
  await button(page, "Review").click();
  await expect(dialog(page)).toContainText("It is a deposit");
  await expect(dialog(page)).not.toContainText("lowers");
  await button(page, "Change").click();
  await box(page, "This is a deposit").uncheck();
  await button(page, "Review").click();
  await expect(dialog(page)).toContainText("Line 1 lowers its booking’s fee from 1,000.00 to 800.00.");
  await button(page, "Issue").click();
  await expect.poll(() => fees(book)).toEqual(["800.00", "500.00", "200.00"]);
  expect(book.run(["invoice", "write", "R1", "--format=xml"])).toContain("<ram:TypeCode>380<");
});

test("a customer's defaults are chosen from lists, and a draft keeps all that was typed @both", async ({
  book,
  page,
  press,
}, about) => {
  await openAgency(book, page, "/customers/1");
  await press(button(page, "Edit"));
  await press(button(dialog(page), "Invoices"));
  await expect(field(page, "Tax treatment").locator("option").first()).toHaveText("");
  await field(page, "Tax treatment").selectOption({ label: "Outside scope" });
  await field(page, "Language of invoices").selectOption({ index: 2 });
  await field(page, "Reason for no tax").fill("Played abroad");
  const language = await field(page, "Language of invoices").locator(":checked").textContent();
  await look(page, about, "defaults");
  await press(button(page, "Save"));
  await expect(dialog(page)).toBeHidden();

  await page.goto(`${book.url}/invoices`);
  await press(button(page, "Write an invoice"));
  await chooseCustomer(page, "Mill Lane");
  await expect(radio(page, "Outside scope")).toBeChecked();
  await expect(field(page, "Reason")).toHaveValue("Played abroad");
  await expect(field(page, "Language").locator(":checked")).toHaveText(language);
  await press(radio(page, "Taxed"));
  await field(page, "Due").fill("2099-01-02");
  await press(button(page, "Add line"));
  const typed = { Price: "1,000.00", "Tax %": "9.975", "Date of supply": "3 May 2031" };
  for (const [name, value] of Object.entries(typed)) await field(line(page, 3), name).fill(value);
  await expect(dialog(page).locator(".sums")).toHaveText("Net€2,500.00Tax€384.75Total€2,884.75");
  await look(page, about, "free-line");
  await press(button(page, "Save as draft"));
  await press(button(page, "Finish and issue"));
  for (const [name, value] of Object.entries(typed)) await expect(field(line(page, 3), name)).toHaveValue(value);
  await expect(field(page, "Due")).toHaveValue("2 Jan 2099");
});

test("a part credit reduces the fee, and a whole one is billed again @both", async ({ book, page, press }, about) => {
  loadAgency(book);
  book.run(["invoice", "issue", "--customer=Mill Lane"]);
  await page.goto(`${await book.serve()}/invoices/1`);
  await press(button(page, "Credit note"));
  await expect(radio(page, "Bill it again")).toBeChecked();
  await field(page, "Ada, Dock").fill("");
  await expect(radio(page, "Reduce the fee")).toBeChecked();
  await field(page, "Ada, Loft").fill("501");
  await press(button(page, "Issue credit note"));
  await expect(dialog(page).getByRole("alert")).toContainText("Line 2");
  await expect(field(page, "Ada, Loft")).toHaveAccessibleDescription(/^Line 2/);
  for (const name of ["Ada, Loft", "Reason"]) await expect(field(page, name)).toBeInViewport({ ratio: 1 });
  await look(page, about, "credit");
  await field(page, "Ada, Loft").fill("100");
  await press(button(page, "Issue credit note"));
  await expect.poll(() => fees(book)).toEqual(["1000.00", "400.00", "200.00"]);

  await page.goto(`${book.url}/invoices/1`);
  await expect(details(page).getByRole("region", { name: "Payments and credits" })).toContainText(/R2.*119\.00/);
  await press(button(details(page), "Credit note"));
  await press(button(page, "Issue credit note"));
  await expect.poll(() => states(book)[0]).toBe("R1 1785.00 0.00 Credited");
  expect(fees(book)).toEqual(["1000.00", "400.00", "200.00"]);
});

test("the lines that correct a deposit's tax are never inputs", async ({ book, page }) => {
  loadAgency(book);
  book.run(["invoice", "issue", "--customer=Bare", "--deposit=50", "--tax=7"]);
  await page.goto(`${await book.serve()}/bookings/3`);
  await button(page, "Invoice").click();
  await button(page, "Change").click();
  await field(page, "Tax %").fill("19");
  await button(page, "Review").click();
  await expect(dialog(page)).toContainText("A deposit was taxed otherwise");
  await button(page, "Change").click();
  await expect(field(page, "Price")).toHaveCount(1);
  await button(page, "Review").click();
  await button(page, "Issue").click();
  await expect.poll(() => states(book)).toEqual(["R1 107.00 107.00 Open", "R2 131.00 131.00 Open"]);
  await button(page, "Credit note").click();
  await expect(dialog(page).getByText(/^Line \d/)).toHaveCount(1);
  await button(page, "Issue credit note").click();
  await expect.poll(() => states(book)[2]).toBe("R3 -131.00 0.00 Credit note");
});
