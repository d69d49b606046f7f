import { button, checkUsable, dialog, expect, field, openCustomers, row, rows, test } from "./fixtures.js";

test("27 November 1942 is five clicks away, and partial birthdays can still be typed @both", async ({
  book,
  page,
  press,
}) => {
  await page.goto(`${await book.serve()}/artists`);
  await press(button(page, "Add artist"));
  await field(page, "Name").fill("Ada");
  for (const [typed, problem] of [
    ["1.1.2999", /or earlier/],
    ["1942", null],
  ]) {
    await field(page, "Birthday").fill(typed);
    await field(page, "Birthday").blur();
    await expect(dialog(page).getByRole("alert")).toHaveText(problem ? [problem] : []);
  }
  await field(page, "Birthday").fill("");
  const popup = page.getByRole("dialog", { name: "Birthday" });
  await press(button(page, "Choose Birthday from a calendar"));
  await press(popup.getByTitle("Choose a year and a month"));
  await expect(popup.getByRole("option", { selected: true })).toBeInViewport();
  await checkUsable(page);
  await press(popup.getByRole("option", { name: "1942" }));
  await press(popup.getByRole("option", { name: "November" }));
  await press(popup.getByRole("gridcell", { name: "27 November 1942" }));
  await press(button(page, "Save"));
  await expect(row(page, "Ada", "Artists")).toContainText("27 Nov 1942");
});

test("the calendar stays on a small screen, and Escape closes it but not its dialog", async ({ book, page }) => {
  await page.setViewportSize({ width: 640, height: 380 });
  await openCustomers(book, page, "/customers/1");
  await button(page, "Record charge").click();
  const opener = button(page, "Choose Date from a calendar");
  await opener.click();
  await expect(page.getByRole("dialog", { name: "Date" })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(1);
  await expect(opener).toBeFocused();
});

for (const [timezoneId, now] of [
  ["Pacific/Pago_Pago", "2031-03-04T23:30:00-11:00"],
  ["Pacific/Kiritimati", "2031-03-04T00:30:00+14:00"],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test("today is saved as today", async ({ book, page }) => {
      await page.clock.setSystemTime(new Date(now));
      await openCustomers(book, page, "/customers/1");
      await button(page, "Record payment").click();
      await button(page, "Choose Date from a calendar").click();
      await page.locator("[aria-current=date]").click();
      await button(dialog(page), "Record payment").click();
      await expect(rows(page, "History")).toContainText(["4 Mar 2031"]);
    });
  });
}

test.describe("on the night that clocks go forward", () => {
  test.use({ timezoneId: "Europe/Berlin" });
  test("every hour can be chosen", async ({ book, page }) => {
    await page.goto(`${await book.serve()}/gallery/times`);
    await field(page, "Sound check date").fill("30.03.2031");
    await button(page, "Show options for Sound check time").click();
    await page.getByRole("option", { name: "02:30" }).click();
    await expect(page.getByText("2031-03-30 02:30:00")).toBeVisible();
  });
});
