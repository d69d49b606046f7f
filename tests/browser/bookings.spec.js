import { readFileSync } from "node:fs";

import ICAL from "ical.js";

import { CUSTOMERS, button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";

const box = (scope, name) => scope.getByRole("checkbox", { name, exact: true });
const gig = (page, text) => row(page, text, "Bookings");
const link = (page, name) => page.getByRole("link", { name });

/** Two artists, three customers, and bookings of the first artist, each as [customer, start, fee, venue]. */
async function openAgency(book, page, bookings, path = "/bookings") {
  book.load("customers", CUSTOMERS);
  book.load("artists", "Name,Birthday\nAda Example,1960-05-12\nThe Tides,\n");
  await book.serve();
  for (const [customer, day, fee, venue = ""] of bookings) {
    const [artist, start, end] = [{ id: 1, name: "Any" }, `${day}T20:00:00`, `${day}T22:00:00`];
    const booking = {
      artist,
      customer: { id: customer, name: "Any" },
      start,
      end,
      venue,
      fee: fee * 100,
      steps: 0,
      title: "",
      city: "",
      notes: "",
      all_day: false,
      cancelled: false,
      clash: false,
      billed: 0,
      outstanding: 0,
      amount_paid: 0,
      on_invoice: false,
      is_history: false,
    };
    expect(await book.call("add", [{ Booking: booking }])).toMatchObject({ status: 200 });
  }
  await page.goto(book.url + path);
}

test.beforeEach(({ page }) => page.clock.setSystemTime(new Date("2031-05-10T12:00:00")));

test("a booking is made and ticked through, and its customer goes from plain to green to plain @both", async ({
  book,
  page,
  press,
}) => {
  await openAgency(book, page, []);
  await press(button(page, "Book an artist"));
  await press(button(page, "Show options for Artist"));
  await press(page.getByRole("option", { name: "The Tides" }));
  await field(page, "Customer").fill("emi");
  await expect(page.getByRole("option")).toHaveCount(1);
  await checkUsable(page);
  await press(page.getByRole("option", { name: "Émile" }));
  await field(page, "Fee").fill("250");
  await press(button(page, "Save"));

  const booking = gig(page, "The Tides");
  await expect(booking).toContainText("10 May 2031 20:00");
  await expect(box(booking, "Paid")).toHaveAccessibleDescription("Tick Invoiced first");
  await checkUsable(page);
  for (const [step, colour, outstanding, highlight] of [
    ["Invoiced", "amber", "250.00", "green"],
    ["Paid", "green", "0.00", null],
  ]) {
    await press(box(booking, step));
    await expect(booking).toContainText(`250.00${outstanding}${step}`);
    await expect(booking.locator(".cell-fee")).toHaveAttribute("data-colour", colour);
    await press(link(page, "Customers"));
    await expect(row(page, "Émile").locator(".cell-balance")).toHaveText(outstanding);
    expect(await row(page, "Émile").getAttribute("data-highlight")).toBe(highlight);
    await press(link(page, "Bookings"));
  }
});

test("the same works by keyboard alone, however fast it is typed", async ({ book, page }) => {
  await openAgency(book, page, [[1, "2031-01-01", 5]]);
  await expect(grid(page, "Bookings")).toBeFocused();
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await keys("Insert");
  await expect(field(page, "Artist")).toBeFocused();
  await page.keyboard.type("tid");
  await keys("Tab");
  await page.keyboard.type("emi");
  await keys("Tab", "Alt+ArrowDown");
  await expect(page.locator("[data-date='2031-05-10']")).toBeFocused();
  await keys("PageDown", "ArrowRight", "Enter");
  await expect(field(page, "Start date")).toBeFocused();
  await keys("Tab", "Tab");
  await page.keyboard.type("9pm");
  await keys("Tab", "Tab", "Tab", "Tab", "Tab");
  await page.keyboard.type("250\n");
  await expect(page.locator("[aria-selected=true]")).toContainText("The Tides");
  await expect(grid(page, "Bookings")).toBeFocused();
  await keys("End", "ArrowRight", "ArrowRight", "ArrowRight", "Space");
  await expect.poll(() => book.export("customers")[2].balance).toBe("250.00");
  await keys("ArrowRight", "Space");
  await expect.poll(() => book.export("customers")[2].balance).toBe("0.00");
  expect(book.export("bookings")[1]).toMatchObject({
    start: "2031-06-11T21:00",
    end: "2031-06-11T23:00",
    steps: ["Invoiced", "Paid"],
  });
});

test("a tick shows before it is saved, and a failure puts it back and says why", async ({ book, page }) => {
  await openAgency(book, page, [[3, "2031-06-01", 70]]);
  const held = new Promise((resolve) =>
    page.route("**/api/tick?*", resolve).then(() => page.route("**/api/tick", resolve)),
  );
  await box(gig(page, "Ada"), "Invoiced").click();
  await expect(gig(page, "Ada")).toContainText("70.0070.00Invoiced");
  await (await held).abort();
  await expect(page.getByText("Not saved: the server cannot be reached.")).toBeVisible();
  await expect(gig(page, "Ada")).toContainText("70.000.00Enquiry");
});

test("the header box covers all that match and asks before posting, and Include adds up @both", async ({
  book,
  page,
  press,
}) => {
  await openAgency(book, page, [
    [3, "2031-06-01", 10],
    [2, "2031-01-02", 200],
    [3, "2031-06-03", 30],
  ]);
  await expect(gig(page, "Mill")).toHaveAttribute("data-highlight", "red");
  await page.getByRole("searchbox").fill("emile");
  await expect(rows(page, "Bookings")).toHaveCount(2);
  await press(box(page, "Include, for all rows"));
  await press(box(page, "Invoiced, for all rows"));
  await expect(dialog(page)).toContainText("Charges of 40.00 in all");
  expect(book.export("customers")[2].balance).toBe("0.00");
  await press(button(page, "Post charges"));
  await expect(box(page, "Invoiced, for all rows")).toHaveAttribute("aria-checked", "true");

  await page.getByRole("searchbox").fill("");
  await expect(box(page, "Invoiced, for all rows")).toHaveAttribute("aria-checked", "mixed");
  await expect(page.locator("[data-highlight=blue]")).toHaveCount(2);
  await press(box(gig(page, "Mill"), "Include"));
  await expect(page.getByRole("status", { name: "Included" })).toHaveText(
    "3 bookings includedFees240.00Outstanding40.00",
  );
  await checkUsable(page);
  await press(button(page, "With these…"));
  await press(page.getByRole("menuitem", { name: "Tick Paid", exact: true }));
  await expect(dialog(page)).toContainText("Other steps, or fees that are still to bill, hold back 1 booking");
  await press(button(page, "Post payments"));
  await expect.poll(() => book.export("bookings").map((booking) => booking.steps.length)).toEqual([2, 0, 2]);
});

test("steps are added, renamed, ordered and linked @both", async ({ book, page, press }) => {
  await openAgency(book, page, [[3, "2031-06-01", 10]]);
  await press(button(page, "Steps"));
  await press(button(page, "Add step"));
  const step = (name) => dialog(page).getByRole("group", { name, exact: true });
  await field(step("New step"), "Name").fill("Rider");
  await field(step("Confirmed"), "Name").fill("Agreed");
  await press(button(step("Rider"), "Move up"));
  await press(box(step("Rider"), "Agreed"));
  await press(box(step("Agreed"), "Rider"));
  await press(button(page, "Save"));
  await expect(dialog(page).getByRole("alert")).toContainText("would require itself");
  await checkUsable(page);
  await press(box(step("Agreed"), "Rider"));
  await press(button(page, "Save"));
  await expect(page.locator("[role=columnheader][data-check]")).toHaveText([
    "Include",
    "Agreed",
    "Contract signed",
    "Invoiced",
    "Rider",
    "Paid",
  ]);
  await expect(box(gig(page, "Ada"), "Rider")).toHaveAccessibleDescription("Tick Agreed first");
});

test("a customer with bookings is not deleted, and the dialog says what depends on them", async ({ book, page }) => {
  await openAgency(book, page, [[3, "2031-06-01", 10, "The Quay"]], "/customers/3");
  await button(page, "Delete this customer").click();
  await expect(dialog(page)).toContainText("They have 1 booking:Ada Example at The Quay, 1 Jun 2031");
  await expect(button(dialog(page), "Delete")).toBeDisabled();
});

test("the form marks taken days, warns of a clash, and keeps the end after the start @both", async ({
  book,
  page,
  press,
}) => {
  await openAgency(
    book,
    page,
    [
      [1, "2031-05-20", 10, "The Quay"],
      [3, "2031-05-25", 10],
    ],
    "/calendar?view=month",
  );
  const day = (scope, date) => scope.locator(`[data-date="2031-05-${date}"]`);
  await expect(day(page, 12)).toHaveAccessibleName(/Birthday of Ada Example/);
  await expect(day(page, 20)).toHaveAccessibleName(/20:00 Ada Example/);
  await press(day(page, 25));
  await checkUsable(page);
  await press(rows(page, "Bookings of the day").getByText("Ada Example for Émile"));

  await press(button(page, "Choose Start date from a calendar"));
  const popup = page.getByRole("dialog", { name: "Start date" });
  await expect(popup.getByRole("gridcell", { name: /already booked/ })).toHaveText([/20 May/]);
  await expect(popup).toBeInViewport({ ratio: 1 });
  await checkUsable(page);
  await press(day(popup, 20));
  await expect(dialog(page).getByRole("alert")).toContainText("Ada Example at The Quay");
  await expect(field(page, "End date")).toHaveValue("20 May 2031");

  await field(page, "End time").fill("19:00");
  await page.keyboard.press("Enter");
  await expect(dialog(page).getByRole("alert")).toHaveText("Choose 20:00 or later.");
  await field(page, "End time").fill("23:15");
  await press(button(page, "Save anyway"));
  await expect(dialog(page)).toBeHidden();
  expect(book.export("bookings")[1]).toMatchObject({ start: "2031-05-20T20:00", end: "2031-05-20T23:15" });
});

test("a clash is warned of even when Enter comes before the warning", async ({ book, page }) => {
  await openAgency(
    book,
    page,
    [
      [1, "2031-05-20", 10],
      [3, "2031-05-25", 10],
    ],
    "/bookings/2",
  );
  await button(page, "Edit").click();
  await field(page, "Start date").fill("20.5.2031");
  await page.keyboard.press("Enter");
  await expect(button(page, "Save anyway")).toBeVisible();
  expect(book.export("bookings")[1].start).toBe("2031-05-25T20:00");
});

test("a booking with no time yet shows none, and takes its whole day @both", async ({ book, page, press }) => {
  await openAgency(
    book,
    page,
    [
      [1, "2031-05-20", 10],
      [3, "2031-05-25", 10],
    ],
    "/bookings/2",
  );
  await press(button(page, "Edit"));
  await press(box(dialog(page), "All day or no time yet"));
  await field(page, "First day").fill("20.5.2031");
  await press(button(page, "Title, city and notes"));
  await field(page, "Title").fill("Spring Nights");
  await expect(dialog(page).getByRole("alert")).toContainText("already booked");
  await checkUsable(page);
  await press(button(page, "Save anyway"));
  await expect(gig(page, "Émile").locator(".cell-start")).toHaveText("20 May 2031");
  expect(book.export("bookings")[1]).toMatchObject({
    start: "2031-05-20T00:00",
    end: "2031-05-20T23:59",
    all_day: true,
    title: "Spring Nights",
  });
  const event = new ICAL.Event(
    new ICAL.Component(ICAL.parse(book.run(["export", "bookings", "--format", "ics"]))).getAllSubcomponents(
      "vevent",
    )[1],
  );
  expect([event.summary, event.startDate.isDate, String(event.startDate), String(event.duration)]).toEqual([
    "Ada Example: Spring Nights",
    true,
    "2031-05-20",
    "P1D",
  ]);

  await press(button(page, "Edit"));
  await press(box(dialog(page), "All day or no time yet"));
  await press(button(page, "Save anyway"));
  await expect(gig(page, "Émile").locator(".cell-start")).toHaveText("20 May 2031 20:00");
});

test("a cancelled booking is struck through, frees its date and leaves the total of fees", async ({ book, page }) => {
  await openAgency(
    book,
    page,
    [
      [1, "2031-05-20", 100],
      [3, "2031-05-25", 20],
    ],
    "/bookings/1",
  );
  await button(page, "Edit").click();
  await box(dialog(page), "Cancelled").check();
  await button(page, "Save").click();
  await expect(gig(page, "Harbour").locator(".cell-status")).toHaveText("Cancelled");
  await expect(gig(page, "Harbour").locator(".cell-fee")).toHaveCSS("text-decoration-line", "line-through");
  await expect(gig(page, "Émile").locator(".cell-fee")).toHaveCSS("text-decoration-line", "none");
  await expect(page.getByRole("status", { name: "Totals" })).toContainText("2 bookingsFees20.00");
  await checkUsable(page);

  await gig(page, "Émile").locator(".cell-start").click();
  await button(page, "Edit").click();
  await field(page, "Start date").fill("20.5.2031");
  await page.keyboard.press("Enter");
  await expect.poll(() => book.export("bookings")[1].start).toBe("2031-05-20T20:00");
});

test("the second of two edits of a booking is told of the first, and both are kept", async ({
  book,
  context,
  page,
}) => {
  await openAgency(book, page, [[3, "2031-06-01", 10]], "/bookings/1");
  const other = await context.newPage();
  await other.goto(page.url());
  for (const tab of [page, other]) await button(tab, "Edit").click();
  await field(other, "Venue").fill("The Quay");
  await button(other, "Save").click();
  await expect(dialog(other)).toBeHidden();
  await field(page, "Fee").fill("99");
  await button(page, "Save").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Venue: The Quay");
  await button(page, "Save").click();
  await expect.poll(() => book.export("bookings")[0]).toMatchObject({ venue: "The Quay", fee: "99.00" });
});

test("bookings export as iCalendar that another parser reads back", async ({ book, page }) => {
  const venue = `Bühne; "Süd", \\ ${"é".repeat(90)}\nEND:VEVENT`;
  await openAgency(book, page, [
    [3, "2031-03-30", 10, venue],
    [1, "2031-06-01", 10],
  ]);
  await button(page, "Export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "iCalendar" }).click(),
  ]);
  const text = readFileSync(await download.path(), "utf8");
  const events = new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents("vevent")
    .map((event) => new ICAL.Event(event));
  expect(
    events.map((event) => [event.summary, event.location, String(event.startDate), String(event.endDate)]),
  ).toEqual([
    [`Ada Example at ${venue}`, venue, "2031-03-30T20:00:00", "2031-03-30T22:00:00"],
    ["Ada Example for Harbour Jazz", null, "2031-06-01T20:00:00", "2031-06-01T22:00:00"],
  ]);
  expect(text.split("\r\n").filter((line) => Buffer.byteLength(line) > 75 || line.includes("\n"))).toEqual([]);
  expect(book.run(["export", "bookings", "--format", "ics"])).toContain(`UID:${events[0].uid}`);
});

test("settings change names, marks, the week and the clock", async ({ book, page }) => {
  await openAgency(book, page, [[3, "2031-05-20", 1250]], "/settings");
  for (const [name, label] of [
    ["Locale", "German"],
    ["First weekday", "Sunday"],
    ["Clock", "12 hours (8:30 PM)"],
    ["Currency", "EUR"],
  ]) {
    await field(page, name).selectOption({ label });
  }
  await link(page, "Bookings").click();
  await expect(gig(page, "Ada")).toContainText(/20 Mai 2031 8:00 PM.*1\.250,00/);
  await expect(page.getByRole("status", { name: "Totals" })).toContainText("1.250,00 €");
  await link(page, "Calendar").click();
  await expect(grid(page, "Mai 2031").getByRole("columnheader").first()).toHaveText("So");
});

test("the picker of a booking finds one among a million customers", async ({ book, page }) => {
  book.load("customers", `Name\n${Array.from({ length: 1_000_000 }, (_, index) => `Hall ${index + 1}`).join("\n")}`);
  await page.goto(`${await book.serve()}/bookings`);
  await button(page, "Book an artist").click();
  await field(page, "Customer").fill("hall");
  await expect(page.getByRole("option")).toHaveCount(50);
  await field(page, "Customer").pressSequentially(" 987654");
  await page.keyboard.press("Enter");
  await expect(field(page, "Customer")).toHaveValue("Hall 987654");
});
