// The lists of the app as a spreadsheet's user meets them: filters, totals, pasting, dragging and printing.
import { button, checkUsable, dialog, expect, field, grid, openCustomers, row, rows, test } from "./fixtures.js";
import { drag, keys, longPress, paste, printed } from "./gestures.js";

const BOOKINGS = `Artist,Customer,Start,End,Venue,Fee,Notes
The Harbour Lights Ceilidh Band,Northern Lights Festival Trust,2031-03-04 20:00,2031-03-04 23:00,Saint Canice’s Old Corn Exchange,1200,Bring the rug
Ada,Mill Lane,2031-04-05 19:00,2031-04-05 21:00,Quay,300,
`;
const header = (page, name) => page.getByRole("columnheader", { name, exact: true });
const footer = (page) => page.locator(".gr-list-footer [data-total]");

async function openBookings(book, page) {
  book.load("artists", "Name\nThe Harbour Lights Ceilidh Band\nAda\n");
  book.load("customers", "Name\nNorthern Lights Festival Trust\nMill Lane\n");
  book.load("bookings", BOOKINGS);
  await page.goto(`${await book.serve()}/bookings`);
  await expect(rows(page, "Bookings")).toHaveCount(2);
}

test("column filters are in the address and in a saved view, and the total follows them", async ({ book, page }) => {
  await openCustomers(book, page);
  await expect(footer(page)).toHaveText("-109.00");
  await button(page, "Filter Balance").click();
  await field(page, "From").fill("0");
  await keys(page, "Enter");
  await button(page, "Filter City").click();
  await field(page, "Contains").fill("KOL");
  await keys(page, "Enter");
  await expect(rows(page, "Customers")).toHaveText([/Harbour Jazz/]);
  await expect(footer(page)).toHaveText("100.00");
  await expect(page).toHaveURL(/\?f\.balance=0\.\.&f\.city=KOL$/);
  await checkUsable(page);
  await button(page, "View").click();
  await page.getByRole("menuitem", { name: "Save view…" }).click();
  await field(page, "Name").fill("Rhine");
  await button(page, "Save").click();
  await button(page, "Clear the filter on City").click();
  await expect(rows(page, "Customers")).toHaveCount(2);
  await expect(page).toHaveURL(/\?f\.balance=0\.\.$/);
  await page.reload();
  await button(page, "View").click();
  await page.getByRole("menuitemcheckbox", { name: "Rhine" }).click();
  await expect(page.getByRole("group", { name: "Column filters" })).toHaveText("Balance: from 0.00City: “KOL”");
  await expect(rows(page, "Customers")).toHaveCount(1);
});

test("a column that is out of sight is filtered from the View menu @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  await press(button(page, "View"));
  await press(page.getByRole("menuitem", { name: "Filter by column…" }));
  await field(page, "Column").selectOption("Status");
  for (const name of ["Is owed", "Settled"]) await press(dialog(page).getByRole("checkbox", { name }));
  await checkUsable(page);
  await press(button(page, "Done"));
  await expect(rows(page, "Customers")).toHaveText([/Mill Lane/, /Émile/]);
  await checkUsable(page);
});

test("a blank Company gives its room to Email", async ({ book, page }) => {
  book.load("customers", "Code,Name,Email,Postcode,City\n1,Mill,mill@example.com,T12,Cork\n");
  await page.goto(`${await book.serve()}/customers`);
  await expect(page.getByRole("columnheader")).toHaveText(["Code", "Name", "Email", "Postcode", "City", "Balance"]);
  expect(await grid(page, "Customers").evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
  book.load("customers", "Code,Name,Company\n2,Quay,Quay Ltd\n");
  await expect(header(page, "Company")).toBeVisible();
});

test("a pasted block is one change with one undo, and a bad or a huge one changes nothing", async ({ book, page }) => {
  await openBookings(book, page);
  const [notice, stored] = [
    page.locator(".gr-list-notice"),
    () => book.export("bookings").map(({ venue, fee }) => `${venue} ${fee}`),
  ];
  const before = stored();
  await page.getByRole("gridcell", { name: "Old Corn" }).click();
  await paste(page, "Hall\t900\r\nTent\t-5\r\n");
  await expect(notice).toHaveText("Nothing was changed. Fee, row 2: A fee cannot be below zero.");
  await paste(page, "Hall\n".repeat(5001));
  await expect(notice).toContainText("more than 5,000 cells. Save them as a file, and use Import.");
  expect(stored()).toEqual(before);
  await paste(page, "Hall\t€1,250.50\r\nTent\t5\r\n");
  await expect(footer(page)).toHaveText(["1,255.50", "0.00"]);
  expect(stored()).toEqual(["Hall 1250.50", "Tent 5.00"]);
  await keys(page, "Control+z");
  await expect.poll(stored).toEqual(before);
});

test("a date and a choice are edited in place", async ({ book, page }) => {
  await openBookings(book, page);
  await header(page, "Fee").click({ button: "right" });
  await page.getByRole("menuitemcheckbox", { name: "Cancelled" }).click();
  await page.getByRole("gridcell", { name: "5 Apr 2031" }).click();
  await keys(page, "F2");
  await button(page, "Choose Start from a calendar").click();
  await dialog(page).getByRole("gridcell", { name: "Wednesday 9 April 2031" }).click();
  await expect(field(page, "Start")).toHaveValue("9 Apr 2031");
  await field(page, "Start").press("Enter");
  await expect(row(page, "Ada", "Bookings")).toContainText("9 Apr 2031 19:00");
  await row(page, "Ada", "Bookings").getByRole("gridcell", { name: "No", exact: true }).click();
  await keys(page, "F2");
  await field(page, "Cancelled").selectOption("Yes");
  await keys(page, "Enter");
  await expect(footer(page).first()).toHaveText("1,200.00");
  expect(book.export("bookings")[1]).toMatchObject({ end: "2031-04-09T21:00", cancelled: true });
});

test("a customer's tax treatment is chosen in its cell, and can be left blank again", async ({ book, page }) => {
  await openCustomers(book, page);
  await header(page, "Name").click({ button: "right" });
  await page.getByRole("menuitemcheckbox", { name: "Tax treatment" }).click();
  const cell = row(page, "Mill").locator(".cell-tax_treatment");
  for (const label of ["Reverse charge", ""]) {
    await cell.click();
    await keys(page, "F2");
    await field(page, "Tax treatment").selectOption(label);
    await keys(page, "Enter");
    await expect(cell).toHaveText(label);
    await expect.poll(() => book.export("customers")[1].tax_treatment ?? "").toBe(label);
  }
});

test("bookings show whole names and the venue at 1280 px, have details, and keep the artist in view", async ({
  book,
  page,
}) => {
  await openBookings(book, page);
  const list = grid(page, "Bookings");
  const cut = () =>
    list
      .getByRole("gridcell")
      .evaluateAll((cells) =>
        cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent),
      );
  await expect(page.getByRole("gridcell", { name: "Old Corn" })).toBeVisible();
  expect([await cut(), await list.evaluate((list) => list.scrollWidth - list.clientWidth)]).toEqual([[], 0]);
  await page.getByRole("gridcell", { name: "Old Corn" }).click();
  await expect(page.getByRole("complementary", { name: "Details" }).getByText("Bring the rug")).toBeInViewport();
  await checkUsable(page);
  await page.setViewportSize({ width: 900, height: 800 });
  await list.evaluate((list) => list.scrollTo(1000, 0));
  await expect(header(page, "Paid")).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole("gridcell", { name: "Ada" })).toBeInViewport({ ratio: 0.95 });
});

test("on a phone a booking shows its fee and steps, and is ticked with no sideways scrolling @phone", async ({
  book,
  page,
}) => {
  await openBookings(book, page);
  const booking = row(page, "Ceilidh", "Bookings");
  await expect(booking.getByRole("gridcell", { name: "1,200.00" })).toBeInViewport({ ratio: 1 });
  for (const name of ["Confirmed", "Invoiced", "Paid"]) {
    await expect(booking.getByRole("checkbox", { name })).toBeInViewport({ ratio: 1 });
    await booking.getByRole("checkbox", { name }).tap();
    await expect(booking.getByRole("checkbox", { name })).toBeChecked();
  }
  await expect(page.getByRole("complementary", { name: "Details" })).toBeHidden();
  expect(await grid(page, "Bookings").evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0);
  await checkUsable(page);
});

test("a finger selects two customers @phone", async ({ book, page }) => {
  await openCustomers(book, page);
  await longPress(page, row(page, "Harbour"));
  await page.getByRole("menuitem", { name: "Select several" }).tap();
  await row(page, "Émile").tap();
  await checkUsable(page);
  await button(page, "Done").tap();
  await expect(page.getByRole("heading", { name: "2 customers selected" })).toBeVisible();
});

test("the roster is ordered by dragging, and stays so @both", async ({ book, page }) => {
  book.load("artists", "Name\nAda\nBo\nCy\n");
  await page.goto(`${await book.serve()}/artists`);
  const { height } = await row(page, "Ada", "Artists").boundingBox();
  await drag(page, row(page, "Ada", "Artists").locator(".gr-list-mover"), 0, 2 * height);
  await expect(rows(page, "Artists")).toHaveText([/Bo/, /Cy/, /Ada/]);
  expect(book.export("artists").map(({ name, position }) => name + position)).toEqual(["Ada3", "Bo1", "Cy2"]);
});

test("Ctrl+P prints every row of the view, with the header on each page and the total", async ({ book, page }) => {
  book.load(
    "customers",
    `Name,Balance\n${Array.from({ length: 400 }, (_, number) => `Hall ${number}x,${number}`).join("\n")}\n`,
  );
  await page.goto(`${await book.serve()}/customers?f.balance=100..`);
  await expect(footer(page)).toHaveText("74,850.00");
  const pages = await printed(page);
  expect(pages.length).toBeGreaterThan(3);
  for (const text of pages) expect(text).toMatch(/Name +Balance/);
  expect(pages.join("").match(/Hall \d+x/g)).toHaveLength(300);
  expect(pages.at(-1)).toMatch(/Total +74,850.00/);
});
