import { readFileSync, readdirSync } from "node:fs";

import { button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";

const FOLDER = "src/pages/gallery/examples";
const flip = (page, name) => page.getByRole("switch", { name, exact: true }).click();
const output = (page) => page.locator(".live output");
const option = (scope, name) => scope.getByRole("option", { name, exact: true });
const keys = async (page, ...names) => {
  for (const name of names) await page.keyboard.press(name);
};

/** Drags from the middle of an element, by finger where there is a touch screen. */
async function drag(page, element, right, down = 0) {
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  const path = [0, 0.25, 0.5, 1].map((share) => ({ x: box.x + box.width / 2 + right * share, y: box.y + box.height / 2 + down * share }));
  if (page.viewportSize().width > 600) {
    await page.mouse.move(path[0].x, path[0].y);
    await page.mouse.down();
    for (const { x, y } of path) await page.mouse.move(x, y);
    return page.mouse.up();
  }
  const screen = await page.context().newCDPSession(page);
  for (const point of path) await screen.send("Input.dispatchTouchEvent", { type: point === path[0] ? "touchStart" : "touchMove", touchPoints: [point] });
  // A finger that lifts while moving is a fling, and the browser then drops the next tap.
  await page.waitForTimeout(200);
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

const DRIVES = {
  async list_view(page, press) {
    await press(page.getByRole("columnheader", { name: "Fee" }));
    await expect(rows(page, "Gigs").first()).toHaveAttribute("data-highlight", "red");
    await press(rows(page, "Gigs").first());
    await keys(page, "Enter", "Shift+ArrowDown");
    await expect(output(page)).toHaveText("2 selected. Opened Duo 7.");
    for (const mode of ["plain_list", "tiles"]) {
      await flip(page, mode);
      await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toHaveText(["Duo 7", "Band 14"]);
      await checkUsable(page);
    }
  },

  async groups(page, press) {
    const group = (name) => page.getByRole("rowheader", { name });
    await expect(group("Cork")).toHaveText("Cork 4");
    await press(row(page, "Duo 3", "Tour").locator(".gr-list-expander"));
    await expect(rows(page, "Tour").nth(1)).toHaveText("Deposit: 60");
    await checkUsable(page);
    await press(group("Cork"));
    await expect(group("Cork")).toHaveAttribute("aria-expanded", "false");
    await expect(row(page, "Choir 1Lyon", "Tour").locator(".gr-list-expander")).toHaveCount(0);
    await keys(page, "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowLeft");
    await expect(rows(page, "Tour")).toHaveText([/Oslo/, /Oslo/, /Oslo/, /Oslo/]);
    await keys(page, "Shift+F10");
    await press(page.getByRole("menuitem", { name: "Expand all" }));
    await expect(grid(page, "Tour")).toHaveAttribute("aria-rowcount", "18");
  },

  async editing(page, press) {
    await press(rows(page, "Fees").first().getByText("Choir 1"));
    await keys(page, "F2");
    await expect(field(page, "Act")).toBeFocused();
    await page.keyboard.type("Tides");
    await keys(page, "Tab");
    await expect(field(page, "Fee")).toBeFocused();
    await page.keyboard.type("9000\n");
    await expect(page.getByRole("alert")).toHaveText("No fee is above 5000.");
    await checkUsable(page);
    await keys(page, "Escape");
    await expect(rows(page, "Fees").first()).toHaveText("Tides0");
    await expect(grid(page, "Fees")).toBeFocused();
    await keys(page, "Enter");
    await expect(field(page, "Act")).toBeFocused();
    await grid(page, "Fees").evaluate((list) => list.scrollTo(0, 1e5));
    await expect(row(page, "Trio 200", "Fees")).toBeVisible();
    await page.keyboard.type("Ebb\n");
    await grid(page, "Fees").press("Home");
    await expect(rows(page, "Fees").first()).toHaveText("Ebb0");
  },

  async check_grid(page, press) {
    const box = (name) => rows(page, "Jobs").nth(1).getByRole("checkbox", { name });
    await expect(box("Paid")).toHaveAttribute("title", "Tick Billed first");
    await press(box("Billed"));
    await press(box("Paid"));
    await expect(rows(page, "Jobs").nth(1).locator("[data-colour=green]")).toHaveText("0");
    await flip(page, "paid_is_on");
    await expect(box("Paid")).toBeDisabled();
  },

  async commands(page, press) {
    await expect(button(page, "Remove")).toBeDisabled();
    await flip(page, "ask_first");
    await press(row(page, "Band 2", "Acts"));
    await keys(page, "Delete");
    await expect(dialog(page)).toHaveAccessibleName("Remove this act?");
    await press(button(page, "Remove it"));
    await press(button(page, "Add"));
    await press(button(page, "Remove first"));
    await expect(rows(page, "Acts")).toHaveText(["Duo 3", "Trio 4"]);
  },

  async tree_view(page, press) {
    await press(button(page, "Reveal tape 324"));
    await expect(page.getByRole("treeitem", { selected: true })).toHaveText("Tape 324");
    await expect(output(page)).toHaveText("Tape 324 is a recording.");
    await flip(page, "offline");
    await expect(page.getByRole("treeitem", { name: "It is offline." })).toBeVisible();
  },

  async date_picker(page, press) {
    await field(page, "CSS properties only").fill("15/06/2130");
    for (const [look, role, day] of [["CSS properties only", "gridcell", 16], ["Part templates", "gridcell", 17], ["A whole new look", "option", 18]]) {
      await press(button(page, `Choose ${look} from a calendar`));
      await press(page.getByRole("dialog", { name: look }).getByRole(role, { name: ` ${day} June 2130` }));
      await expect(field(page, "Part templates")).toHaveValue(`${day}/06/2130`);
    }
  },

  async times(page, press) {
    for (const place of [8, 10]) await press(page.getByRole("gridcell").nth(place));
    await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(3);
    await flip(page, "twelve_hours");
    await expect(field(page, "Doors")).toHaveValue("19:30");
  },

  async prompts(page) {
    const box = field(page, "Who is playing");
    const background = () => box.evaluate((input) => globalThis.getComputedStyle(input).backgroundColor);
    const font = await box.evaluate((input) => {
      const { color, fontFamily, fontSize, fontStretch, fontStyle, fontWeight } = globalThis.getComputedStyle(input, "::placeholder");
      return [color, fontFamily, fontSize, fontStretch, fontStyle, fontWeight];
    });
    expect(font).toEqual(["rgb(91, 42, 134)", "serif", "16px", "75%", "italic", "700"]);
    await box.fill("Ada");
    expect(await background()).toBe("rgb(255, 255, 255)");
    await box.clear();
    expect(await background()).toBe("rgb(246, 239, 255)");
    await flip(page, "styled");
    await expect.poll(background).toBe("rgb(255, 255, 255)");
  },

  async masked_text_box(page) {
    const [phone, seat] = [field(page, "Phone"), field(page, "Seat")];
    await phone.pressSequentially("03x01234");
    await keys(page, "Backspace", "Backspace", "9");
    await expect(phone).toHaveValue("(030) 129-____");
    await phone.fill("555.010.0199");
    await expect(output(page)).toHaveText("Complete: 5550100199");
    await seat.fill("c7");
    await expect(seat).toHaveValue("C-7_");
    await flip(page, "read_only");
    await phone.selectText();
    await keys(page, "1", "Backspace", "Delete", "Control+x");
    await page.keyboard.insertText("2");
    await flip(page, "read_only");
    await expect(phone).toHaveValue("(555) 010-0199");
  },

  async choices(page, press) {
    await field(page, "Gig").fill("duo 9999");
    await press(option(page, "Duo 9999"));
    await press(field(page, "Days"));
    await press(option(page, "Sunday"));
    await keys(page, "t", " ");
    await expect(field(page, "Days")).toHaveValue("Thursday, Friday, Sunday");
    await checkUsable(page);
    await keys(page, "Escape");
    await press(page.getByRole("radio", { name: "Yes" }));
    await expect(output(page)).toHaveText("Some(9999), [4, 5, 7], true");
  },

  async range_slider(page, press) {
    const { width } = await page.locator(".gr-slider-track").boundingBox();
    await drag(page, page.getByRole("slider", { name: "Fee, to" }), width * 0.4);
    await expect(output(page)).toHaveText("200 to 900");
    await drag(page, page.locator(".gr-slider-span"), -width * 0.1);
    await expect(output(page)).toHaveText("100 to 800");
    await page.getByRole("slider", { name: "Fee, from" }).press("PageUp");
    for (const [command, range] of [["To the end", "400 to 1000"], ["Back", "0 to 600"], ["Forward", "400 to 1000"], ["To the start", "0 to 600"]]) {
      await press(button(page, command));
      await expect(output(page)).toHaveText(range);
    }
    await expect(button(page, "Back")).toBeDisabled();
  },

  async transfer_list(page, press) {
    await press(option(page, "Fiddle"));
    await keys(page, "Shift+ArrowDown");
    await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toHaveCount(2);
    await press(button(page, "Add"));
    await press(button(page, "Move up"));
    await expect(output(page)).toHaveText("Fiddle, Keys, Bass");
    await press(option(page, "Keys"));
    await keys(page, "Enter");
    await expect(output(page)).toHaveText("Fiddle, Bass");
  },

  async tabs(page, press) {
    const tab = (name) => page.getByRole("tab", { name });
    await press(tab("Contract").getByText("Contract"));
    await press(button(page, "Print Contract"));
    await expect(output(page)).toHaveText("Printed Contract.");
    await flip(page, "as_fields");
    await expect(page.getByRole("tabpanel").getByRole("textbox")).toBeVisible();
    await press(tab("Contract").getByText("Contract"));
    await expect(output(page)).toHaveText("Refreshed Contract.");
    await keys(page, "Delete");
    await expect(tab("Invoice")).toBeFocused();
    await keys(page, "ArrowRight");
    await expect(tab("Rider")).toBeFocused();
    await press(page.getByTitle("Close Invoice"));
    await expect(page.getByRole("tab")).toHaveText(["Rider"]);
  },

  async workspace(page, press) {
    const venues = page.getByRole("link", { name: "Venues", exact: true });
    await press(venues);
    await expect(venues).toHaveAccessibleDescription("Quay is open");
    await checkUsable(page);
    await keys(page, "ArrowDown", "Enter");
    await press(button(page, "Close Harbour"));
    await expect(page.locator("[data-gr=workspace]")).toHaveCount(0);
  },

  async dock_panel(page, press) {
    const grip = button(page, "Move Notes");
    await field(page, "Jotting").fill("kept");
    await drag(page, grip, -90, 60);
    await expect(output(page)).toContainText("Floating at");
    const floating = await output(page).textContent();
    await checkUsable(page);
    const [bar, frame] = [await grip.boundingBox(), await page.locator(".frame").boundingBox()];
    await drag(page, grip, frame.x + 10 - bar.x - bar.width / 2);
    await expect(output(page)).toHaveText("Docked: Start");
    await press(button(page, "Place of Notes"));
    await press(page.getByRole("menuitem", { name: "Undock" }));
    await expect(output(page)).toHaveText(floating);
    await grip.press("ArrowDown");
    await expect(output(page)).not.toHaveText(floating);
    await grip.press("Enter");
    await expect(output(page)).toHaveText("Docked: Start");
    await page.getByRole("separator").press("ArrowLeft");
    await expect(page.getByRole("separator")).toHaveAttribute("aria-valuenow", "164");
    await expect(field(page, "Jotting")).toHaveValue("kept");
  },

  async uniform_grid(page, press) {
    const distinct = (side) => page.locator(".pane").evaluateAll((panes, side) => new Set(panes.map((pane) => Math.round(pane.getBoundingClientRect()[side]))).size, side);
    for (const columns of [2, 3]) {
      await press(button(page, "Add a stage"));
      await expect.poll(() => distinct("left")).toBe(columns);
    }
    expect([await distinct("top"), await distinct("width"), await distinct("height")]).toEqual([2, 1, 1]);
    await flip(page, "one_row");
    await expect.poll(() => distinct("left")).toBe(5);
  },

  async hover_link(page, press) {
    await press(page.locator(".live").getByText("Lyon"));
    await expect(page.locator("[data-linked]")).toHaveText("France");
    await keys(page, "Tab");
    await expect(page.locator("[data-linked]")).toHaveText("Norway");
    await expect(output(page)).toHaveText("That is Oslo.");
  },

  async bar_chart(page, press) {
    const height = async (name) => (await option(page, name).locator(".gr-chart-bar").boundingBox()).height;
    expect(await height("Duo 3: 300")).toBeCloseTo(2 * (await height("Duo 7: -150")), 0);
    await press(option(page, "Duo 3: 300"));
    await keys(page, "ArrowRight");
    await expect(page.locator("[data-linked]")).toHaveText("Trio 4");
    await press(row(page, "Band 2", "The same gigs"));
    await expect(page.locator("[data-linked]")).toHaveAccessibleName("Band 2: 150");
    await flip(page, "by_city");
    await expect(page.locator(".gr-chart-label").first()).toHaveText("Lyon");
  },

  async mediator(page, press) {
    await press(button(page, "Clap"));
    await flip(page, "second_meter");
    await press(button(page, "Clap"));
    await flip(page, "second_meter");
    await expect(output(page)).toHaveText(["Heard 2", "Heard 0"]);
  },

  async wording(page) {
    await expect(page.getByRole("radio", { name: "Ja" })).toBeChecked();
    await field(page, "Curfew").fill("9 nachm.");
    await keys(page, "Enter");
    await expect(field(page, "Curfew")).toHaveValue("9:00 nachm.");
    await flip(page, "german");
    await expect(field(page, "Curfew")).toHaveValue("9:00 PM");
  },
};

// From the files, so that an example without a test fails.
const NAMES = readdirSync(FOLDER).map((file) => file.replace(".rs", "")).filter((name) => !["mod", "gigs"].includes(name));
for (const name of NAMES) {
  test(`the example ${name} works, and shows its own source @both`, async ({ book, page, press }) => {
    await page.goto(`${await book.serve()}/gallery/${name}`);
    await expect(page.locator(`[data-example=${name}] pre`)).toHaveJSProperty("textContent", readFileSync(`${FOLDER}/${name}.rs`, "utf8"));
    await DRIVES[name](page, press);
    await checkUsable(page);
  });
}

test("from right to left, the layout and the arrow keys are mirrored", async ({ book, page }) => {
  await page.goto(`${await book.serve()}/gallery`);
  await expect(page.locator("[data-example]")).toHaveCount(NAMES.length);
  await flip(page, "Right to left");
  const example = (name) => page.locator(`[data-example=${name}] .live`);
  const left = async (element) => (await element.boundingBox()).x;
  const header = (name) => example("list_view").getByRole("columnheader", { name });
  expect(await left(header("Fee"))).toBeLessThan(await left(header("Act")));

  await page.getByRole("treeitem", { name: "Shelf 1" }).click();
  await keys(page, "ArrowLeft");
  await expect(page.getByRole("treeitem", { name: "Shelf 11" })).toBeVisible();
  await page.getByRole("tab", { name: "Rider" }).click();
  await keys(page, "ArrowLeft");
  await expect(page.getByRole("tab", { name: "Contract" })).toBeFocused();
  await row(page, "Duo 3", "Tour").click();
  await keys(page, "ArrowLeft");
  await expect(row(page, "Deposit", "Tour")).toBeVisible();

  const days = example("times").getByRole("gridcell");
  await days.nth(9).click();
  const before = await left(days.and(page.locator(":focus")));
  await keys(page, "ArrowLeft");
  await expect.poll(() => left(days.and(page.locator(":focus")))).toBeLessThan(before);

  const { width } = await page.locator(".gr-slider-track").boundingBox();
  await drag(page, page.getByRole("slider", { name: "Fee, to" }), -width * 0.2);
  await keys(page, "ArrowLeft");
  await expect(example("range_slider").locator("output")).toHaveText("200 to 710");
  await checkUsable(page);
});
