import { button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";
import { drag, dragOnto, keys } from "./gestures.js";

// In Berlin the clocks go forward on 30 March 2031.
test.use({ timezoneId: "Europe/Berlin" });
test.beforeEach(({ page }) => page.clock.setSystemTime(new Date("2031-03-26T12:00:00Z")));

const BOOKINGS = `Artist,Customer,Start,End,Venue,Fee,Cancelled
Ada,Quay,2031-03-27 20:00,2031-03-27 22:00,Dock,100,no
Ada,Mill,2031-03-29 23:00,2031-03-30 02:30,Loft,100,no
Bo,Mill,2031-03-24,2031-03-26,Field,100,no
Bo,Quay,2031-03-29 20:00,2031-03-29 21:00,Tent,100,yes
Cy,Quay,2031-03-25 19:00,2031-03-25 21:00,Hall,100,no
Cy,Mill,2031-03-25 20:00,2031-03-25 22:00,Barn,100,no
`;
const chip = (page, id) => page.locator(`[data-booking="${id}"]`);
const day = (page, date, rest = "") => page.locator(`[data-day="2031-${date}"]${rest}`);
const times = (book, id) => (({ start, end }) => `${start.slice(5)} ${end.slice(5)}`)(book.export("bookings")[id - 1]);
const FINGER = { rest: 500 };

async function open(book, page, query = "", bookings = BOOKINGS) {
  book.load("bookings", bookings);
  await page.goto(`${await book.serve()}/calendar${query}`);
}

test("each view shows long, late, untimed, cancelled and clashing bookings, and is in the address @both", async ({
  book,
  page,
  press,
  hasTouch,
}, about) => {
  await open(book, page);
  await expect(page.getByRole("radio", { checked: true })).toHaveAccessibleName(hasTouch ? "Agenda" : "Month");
  const show = async (view, look) => {
    await press(page.getByRole("radiogroup", { name: "View" }).getByRole("radio", { name: view }));
    await look();
    await checkUsable(page);
    await page.screenshot({ path: about.outputPath(`${view}.png`) });
  };
  await show("Week", async () => {
    await expect(chip(page, 2)).toHaveText([/^23:00 Ada/, /^… Ada/]);
    await expect(page.locator(".week-head").locator(chip(page, 3))).toHaveCount(3);
    const [late, hours] = [
      await chip(page, 2).last().boundingBox(),
      await day(page, "03-30", "[data-hours]").boundingBox(),
    ];
    expect((24 * (late.y + late.height - hours.y)) / hours.height).toBeCloseTo(2.5, 1);
    await expect(page.locator("[data-clash]")).toHaveText([/Cy.*clash/, /Cy.*clash/]);
  });
  await show("Month", () => expect(chip(page, 4)).toHaveText(/cancelled/));
  await show("Agenda", () =>
    expect(rows(page, "Bookings of these weeks")).toHaveText([
      /Field.*24 Mar 2031 to 26 Mar/,
      /Dock/,
      /Tent.*Cancelled/,
      /Loft/,
    ]),
  );
  await show("Artists", () => expect(day(page, "03-29")).toHaveText([/^23:00 Loft/, /^Free .*Tent/, "Free"]));

  await field(page, "Only this artist").fill("ad");
  await press(page.getByRole("option", { name: "Ada" }));
  await expect(rows(page, "Artists by day")).toHaveCount(1);
  await press(page.getByRole("radiogroup", { name: "View" }).getByRole("radio", { name: "Week" }));
  await field(page, "Search the calendar").fill("dock");
  await expect(page).toHaveURL(/\/calendar\?view=week&artist=1&q=dock$/);
  await page.reload();
  await expect(page.locator("[data-booking]")).toHaveText([/^20:00 Ada/]);
  await expect(field(page, "Only this artist")).toHaveValue("Ada");
  await field(page, "Only this artist").clear();
  await field(page, "Search the calendar").clear();
  await expect(page).toHaveURL(/\?view=week$/);
});

test("in the week a booking is dragged and lengthened, one undo each, and empty time adds one @both", async ({
  book,
  page,
  press,
}) => {
  await open(book, page, "?view=week");
  await expect(chip(page, 1)).toBeVisible();
  const { width, height } = await day(page, "03-27", "[data-hours]").boundingBox();
  await drag(page, chip(page, 1), width, -height / 24, FINGER);
  await expect.poll(() => times(book, 1)).toBe("03-28T19:00 03-28T21:00");
  await expect(day(page, "03-28").locator(chip(page, 1))).toBeVisible();
  await drag(page, chip(page, 1).locator(".edge"), 0, height / 48, FINGER);
  await expect(page.getByText("28 Mar 2031, 19:00 to 21:30")).toBeVisible();
  await press(page.locator(".toast").getByRole("button", { name: "Undo" }));
  await expect.poll(() => times(book, 1)).toBe("03-28T19:00 03-28T21:00");

  // A phone shows only the afternoon, and the drag starts at noon.
  await day(page, "03-27", "[data-hours]").evaluate((hours) => hours.scrollIntoView({ block: "center" }));
  await drag(page, day(page, "03-27", "[data-hours]"), 0, height / 12, FINGER);
  await expect(dialog(page)).toHaveAccessibleName("Add booking");
  await expect(field(page, "Start date")).toHaveValue("27 Mar 2031");
  await expect(field(page, "End time")).toHaveValue(/^14:(00|15)$/);
});

test("in the month a booking moves by mouse and by keys, and a clash shows here, in the list and by a rule", async ({
  book,
  page,
}) => {
  await open(book, page);
  await dragOnto(page, chip(page, 3).last(), day(page, "04-02"));
  await expect.poll(() => times(book, 3)).toBe("03-31T00:00 04-02T23:59");
  await chip(page, 1).focus();
  await keys(page, "Shift+ArrowRight", "Shift+ArrowRight", "Control+Shift+ArrowRight");
  await expect(page.getByText("It clashes with another.")).toBeVisible();
  expect(times(book, 1)).toBe("03-29T20:00 03-30T22:00");
  await expect(chip(page, 1).first()).toBeFocused();
  await dragOnto(page, day(page, "03-11"), day(page, "03-13"));
  await expect(field(page, "Last day")).toHaveValue("13 Mar 2031");
  await keys(page, "Escape");

  const rule = { name: "Twice", conditions: [{ field: "clash", test: { compare: ["equal", { flag: true }] } }] };
  const { lists } = JSON.parse((await book.call("overview")).text);
  const known = lists.find(({ list }) => list === "bookings").rules;
  expect(await book.call("save_rules", ["bookings", known, [{ ...known[0], ...rule }]])).toMatchObject({ status: 200 });
  await expect(chip(page, 5)).toHaveAttribute("data-colour", "red");
  await page.getByRole("link", { name: "Bookings" }).click();
  await button(page, "Twice").click();
  await expect(rows(page, "Bookings")).toHaveText([/Dock.*clash/, /Loft.*clash/, /Hall.*clash/, /Barn.*clash/]);
});

test("a drag on an artist's row books that artist", async ({ book, page }) => {
  await open(book, page, "?view=artists");
  await dragOnto(page, day(page, "03-29").last(), day(page, "03-30").last());
  await expect(field(page, "Artist")).toHaveValue("Cy");
  await expect(field(page, "First day")).toHaveValue("29 Mar 2031");
});

test("a day with 500 bookings draws few, counts the rest and lists all", async ({ book, page }) => {
  const many = Array.from({ length: 500 }, (_, index) => `Act ${index + 1},Quay,2031-03-26 20:00`);
  await open(book, page, "?view=week", `Artist,Customer,Start\n${many.join("\n")}`);
  await expect(page.getByText("+497 more")).toBeVisible();
  await grid(page, "Bookings of the day").press("End");
  await expect(row(page, "Act 500 ", "Bookings of the day")).toBeInViewport();
  await page.getByRole("radio", { name: "Month" }).click();
  await expect(page.getByText("+498 more")).toBeVisible();
});

test("the bookings are filtered by a range of days @both", async ({ book, page, press }) => {
  await open(book, page);
  await press(page.getByRole("link", { name: "Bookings" }));
  await press(button(page, "Dates"));
  await press(button(page, "Choose Start, from from a calendar"));
  await checkUsable(page);
  await press(button(page, "Next 7 days"));
  await expect(rows(page, "Bookings")).toHaveCount(3);
  await expect(page).toHaveURL(/f\.start=2031-03-26\.\.2031-04-01/);
  await field(page, "Start, to").fill("28 Mar 2031");
  await expect(rows(page, "Bookings")).toHaveText([/Dock/]);
});
