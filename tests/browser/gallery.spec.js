import { readFileSync, readdirSync } from "node:fs";

import { button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";
import { drag, dragOnto, keys, longPress, paste, printed } from "./gestures.js";

const FOLDER = "src/pages/gallery/examples";
const flip = (page, name) => page.getByRole("switch", { name, exact: true }).click();
const output = (page) => page.locator(".live output");
const option = (scope, name) => scope.getByRole("option", { name, exact: true });
const hasTouch = (page) => page.viewportSize().width <= 600;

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

  async cells(page, press) {
    const cell = (line, place) => rows(page, "Shows").nth(line).getByRole("gridcell").nth(place);
    await press(cell(0, 1));
    await keys(page, "Enter");
    await expect(field(page, "Day")).toHaveValue("02/03/2031");
    await press(button(page, "Choose Day from a calendar"));
    await checkUsable(page);
    await press(dialog(page).getByRole("gridcell", { name: "Sunday 9 March 2031" }));
    await expect(field(page, "Day")).toHaveValue("09/03/2031");
    await field(page, "Day").press("Tab");
    await field(page, "Stage").selectOption("Tent");
    await keys(page, "Tab");
    await expect(field(page, "Fee")).toHaveValue("250.5");
    await page.keyboard.type("1,200\n");
    await expect(rows(page, "Shows").first()).toHaveText("Act 19 MarchTent€1200.00Call");
    await expect(grid(page, "Shows")).toBeFocused();
    await keys(page, "ArrowDown", "ArrowLeft");
    await paste(page, "tent\t5\r\nMain\t-1\r\n");
    await expect(page.locator(".gr-list-notice")).toHaveText("Nothing was changed. Fee, row 3: No fee is below zero.");
    await paste(page, "tent\t5\r\nMain\t6\r\n");
    await expect(output(page)).toHaveText("Cells changed: 3.");
    await keys(page, "Shift+ArrowDown", "Shift+ArrowRight", "Control+c");
    await expect
      .poll(() => page.evaluate(() => globalThis.navigator.clipboard.readText()))
      .toBe("Tent\t€5.00\nMain\t€6.00\n");
    await keys(page, "End");
    await expect(cell(2, 4)).toHaveAttribute("data-active");
    await keys(page, "Enter", "Enter", "Escape");
    await expect(output(page)).toHaveText("Calling act 3.");
    await expect(grid(page, "Shows")).toBeFocused();
    if (hasTouch(page)) return;
    await drag(page, cell(0, 0), 100, 64);
    await expect(page.getByRole("gridcell", { selected: true })).toHaveCount(6);
  },

  async columns(page, press) {
    const [list, cell] = [
      grid(page, "Times table"),
      (text) => rows(page, "Times table").first().getByRole("gridcell", { name: text, exact: true }),
    ];
    await press(cell("Number 1"));
    await keys(page, "End", "ArrowLeft");
    await expect(cell("499")).toBeInViewport({ ratio: 0.95 });
    expect(await rows(page, "Times table").first().getByRole("gridcell").count()).toBeLessThan(22);
    // A phone has no room for pins.
    await list.evaluate((list, across) => list.scrollTo(across, 1e7), hasTouch(page) ? 0 : 20_000);
    const last = row(page, "Number 100000", "Times table").getByRole("gridcell").first();
    await expect.poll(() => last.evaluate((cell) => cell.scrollWidth <= cell.clientWidth)).toBe(true);
    if (hasTouch(page)) return;
    await expect(last).toBeInViewport({ ratio: 0.9 });
    await expect(list.getByRole("columnheader", { name: "× 500" })).toBeInViewport({ ratio: 0.9 });
    await flip(page, "pins");
    await expect(list.getByRole("columnheader", { name: "× 500" })).toHaveCount(0);
  },

  async filters(page, press) {
    const header = (name) => page.getByRole("columnheader", { name });
    const filter = async (name) => {
      if (!hasTouch(page)) return press(button(page, `Filter ${name}`));
      await longPress(page, header(name));
      await press(page.getByRole("menuitem", { name: "Filter…" }));
    };
    await filter("City");
    for (const name of ["Cork", "Oslo"]) await press(dialog(page).getByRole("checkbox", { name }));
    await checkUsable(page);
    await press(button(page, "Done"));
    await filter("Fee");
    await field(page, "To").fill("150");
    await press(button(page, "Done"));
    await expect(grid(page, "Fees by city")).toHaveAttribute("aria-rowcount", "86");
    await expect(page.locator(".gr-list-footer")).toHaveText("Total150");
    await flip(page, "grouped");
    await press(page.getByRole("checkbox", { name: "Billed, for Cork" }));
    await expect(page.getByRole("checkbox", { name: "Billed, for Cork" })).not.toBeChecked();
    const pages = await printed(page);
    expect(pages.length).toBeGreaterThan(1);
    for (const text of pages) expect(text).toMatch(/Act +City +Fee +Billed/);
    expect(pages.join("").match(/(Trio|Choir|Band|Duo) \d+/g)).toHaveLength(85);
    expect(pages.join("")).not.toContain("Gallery");
  },

  async rows(page, press) {
    const [list, all] = [grid(page, "Running order"), rows(page, "Running order")];
    const heights = await all.evaluateAll((rows) => rows.map((row) => row.offsetHeight));
    expect(new Set(heights).size).toBeGreaterThan(1);
    await drag(page, all.first().locator(".gr-list-mover"), 0, heights[0]);
    await expect(all.nth(1)).toContainText("Choir 1");
    await expect(all.first()).toContainText("Band 2");
    await list.press("End");
    await expect(row(page, "Trio 1000", "Running order")).toBeInViewport({ ratio: 0.95 });
    await keys(page, "Alt+ArrowUp", "Alt+ArrowUp");
    await expect(all.nth(-3)).toContainText("Trio 1000");
    await press(page.getByRole("switch", { name: "stacked" }));
    await expect(page.locator("[data-stacked]")).toHaveCount(1);
  },

  async selecting(page, press) {
    const act = (name) => row(page, name, "Acts");
    await field(page, "Note on Choir 1").fill("late");
    await keys(page, "Escape");
    await grid(page, "Acts").press("Escape");
    for (const name of ["Band 2", "Duo 3"]) await press(act(name).getByRole("checkbox"));
    await expect(output(page)).toContainText("2 selected.");
    await press(page.getByRole("columnheader", { name: "Act" }).getByText("Act"));
    await expect(rows(page, "Acts").first()).toContainText("Band 2");
    await expect(field(page, "Note on Choir 1")).toHaveValue("late");
    await press(option(page, "Mill"));
    await expect(output(page)).toContainText("Chose Mill.");
    await press(page.getByRole("checkbox", { name: "Star Cork" }));
    await expect(output(page)).toContainText("Toggled Cork.");
    await expect(page.getByRole("checkbox", { name: "Star Cork" })).toHaveText("★");
  },

  async million(page, press) {
    await flip(page, "a_million");
    await expect(grid(page, "People")).toHaveAttribute("aria-rowcount", "1000001");
    await press(page.getByRole("columnheader", { name: "Code" }));
    await press(page.getByRole("columnheader", { name: "Code" }));
    await expect(rows(page, "People").first()).toContainText("C01000000");
    await field(page, "Part of a name").fill("VIKVIKVIK v");
    await expect(rows(page, "People").first()).toContainText("vikvikvik vik");
  },

  async endless(page) {
    await expect(grid(page, "Feed")).toHaveAttribute("aria-rowcount", "-1");
    await expect(async () => {
      await grid(page, "Feed").evaluate((list) => list.scrollTo(0, 1e6));
      await expect(row(page, "Message 640", "Feed")).toBeVisible({ timeout: 300 });
    }).toPass({ intervals: [50] });
    await expect(grid(page, "Feed")).toHaveAttribute("aria-rowcount", "641");
  },

  async own_list(page, press) {
    await press(button(page, "Band 2"));
    await press(button(page, "On"));
    await expect(button(page, "Choir 9")).toBeVisible();
    await press(button(page, "Back"));
    await press(button(page, "Sort"));
    await expect(page.locator(".live button").first()).toHaveText("Band 2");
    await expect(button(page, "Band 2")).toHaveAttribute("aria-pressed", "true");
  },

  async languages(page, press) {
    await expect(field(page, "Auftritt")).toHaveAttribute("placeholder", "TT.MM.JJJJ");
    await press(page.getByRole("columnheader").getByText("Auftritt"));
    await press(button(page, "Español"));
    await expect(page.getByRole("columnheader", { name: "Actuación" })).toHaveAttribute("aria-sort", "ascending");
    await expect(field(page, "Actuación")).toHaveAttribute("placeholder", "dd/mm/aaaa");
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

  async nested_tree(page, press) {
    const [node, lines] = [(name) => page.getByRole("treeitem", { name, exact: true }), page.getByRole("treeitem")];
    const handle = (name) => node(name).locator(hasTouch(page) ? ".gr-list-mover" : ".gr-tree-label");
    await press(node("Jazz").locator(".gr-tree-box"));
    await press(node("Jazz").locator(".gr-tree-expander"));
    await press(node("Swing").locator(".gr-tree-box"));
    await expect(node("Bebop")).toBeChecked();
    await expect(node("Jazz")).toHaveAttribute("aria-checked", "mixed");
    await dragOnto(page, handle("Jazz"), node("Swing"));
    await dragOnto(page, handle("Bebop"), node("Folk"), { hold: 100 });
    await expect(lines).toHaveText(["Jazz", "Swing", "Folk", "Fado", "Polka", "Bebop", "Muzak", "Rock"]);
    await expect(node("Folk")).toHaveAttribute("aria-checked", "mixed");
    await press(node("Folk").locator(".gr-tree-expander"));
    const held = dragOnto(page, handle("Rock"), node("Folk"), { hold: 3000 });
    await expect(node("Fado")).toBeVisible();
    await expect(node("Folk")).toHaveAttribute("data-drop", "onto");
    await held;
    await expect(lines).toHaveText(["Jazz", "Swing", "Folk", "Fado", "Polka", "Bebop", "Rock", "Muzak"]);

    await press(node("Fado"));
    await (hasTouch(page) ? press(node("Fado")) : keys(page, "Enter", "Alt+ArrowDown"));
    await expect(output(page)).toHaveText("Playing Fado");
    await (hasTouch(page)
      ? longPress(page, node("Fado")).then(() => press(node("Polka")))
      : keys(page, "Shift+ArrowUp"));
    await expect(page.getByRole("treeitem", { selected: true })).toHaveText(
      hasTouch(page) ? ["Fado", "Polka"] : ["Polka", "Fado"],
    );
    await checkUsable(page);
    await field(page, "Filter").fill("bop");
    await expect(lines).toHaveText(["Folk", "Bebop"]);
  },

  async big_tree(page, press) {
    await flip(page, "a_hundred_thousand");
    await press(page.locator(".gr-tree-box").first());
    await field(page, "Filter").fill("98765");
    await expect(page.getByRole("treeitem", { checked: true })).toHaveText(
      ["0", "9", "98", "987", "9876", "98765"].map((number) => `Crate ${number}`),
    );
  },

  async own_tree(page, press) {
    await press(button(page, "Ireland"));
    await press(button(page, "· Cork"));
    await expect(page.locator(".live [aria-pressed=true]")).toHaveText(["Ireland", "· Cork"]);
  },

  async date_range(page, press) {
    const day = (place) => dialog(page).locator("[data-date]").nth(place);
    await press(button(page, "Choose Tour, to from a calendar"));
    await press(day(25));
    if (!hasTouch(page)) {
      await day(35).hover();
      await expect(page.locator("[data-preview]")).toHaveCount(10);
      await keys(page, "Escape");
      await expect(dialog(page).getByRole("gridcell", { selected: true })).toHaveCount(0);
      await keys(page, "Enter");
    }
    await checkUsable(page);
    await press(day(33));
    await expect(output(page)).toHaveText("Nights: 8");
    await press(button(page, "Choose Tour, from from a calendar"));
    await press(button(page, "Next 7 days"));
    await expect(output(page)).toHaveText("Nights: 6");
    if (hasTouch(page)) return;

    await field(page, "Tour, to").fill("31/01/2130");
    await keys(page, "ArrowUp");
    await expect(field(page, "Tour, to")).toHaveValue("31/01/2131");
    await keys(page, "Home", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowUp", "ArrowUp", "ArrowUp");
    await expect(field(page, "Tour, to")).toHaveValue("28/04/2131");
    await field(page, "Doors").fill("٧:٥٩");
    await keys(page, "ArrowUp");
    await expect(field(page, "Doors")).toHaveValue("07:00");
    await flip(page, "read_only");
    await field(page, "Doors").press("ArrowUp");
    await page.keyboard.type("5");
    await expect(field(page, "Doors")).toHaveValue("07:00");
    await expect(button(page, "Choose Tour, to from a calendar")).toBeDisabled();
  },

  async locales(page) {
    await expect(field(page, "Day")).toHaveValue("2027年01月01日");
    await field(page, "Day").fill("２０２８年３月５日");
    await keys(page, "Enter");
    await expect(grid(page, "2028年3月")).toBeVisible();
    await field(page, "Language tag").fill("fi");
    await expect(grid(page, "maaliskuu 2028").getByRole("columnheader").nth(1)).toHaveText("ma");
  },

  async date_picker(page, press) {
    await field(page, "CSS properties only").fill("15/06/2130");
    for (const [look, role, day] of [
      ["CSS properties only", "gridcell", 16],
      ["Part templates", "gridcell", 17],
      ["A whole new look", "option", 18],
    ]) {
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
      const { color, fontFamily, fontSize, fontStretch, fontStyle, fontWeight } = globalThis.getComputedStyle(
        input,
        "::placeholder",
      );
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
    for (const [command, range] of [
      ["To the end", "400 to 1000"],
      ["Back", "0 to 600"],
      ["Forward", "400 to 1000"],
      ["To the start", "0 to 600"],
    ]) {
      await press(button(page, command));
      await expect(output(page)).toHaveText(range);
    }
    await expect(button(page, "Back")).toBeDisabled();
  },

  async transfer_list(page, press) {
    await (hasTouch(page) ? longPress(page, option(page, "Fiddle")) : press(option(page, "Fiddle")));
    await (hasTouch(page) ? press(option(page, "Keys")) : keys(page, "Shift+ArrowDown"));
    await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toHaveCount(2);
    await press(button(page, "Add"));
    await press(button(page, "Move up"));
    await expect(output(page)).toHaveText("Fiddle, Keys, Bass");
    await press(option(page, "Keys"));
    await (hasTouch(page) ? press(button(page, "Remove")) : keys(page, "Enter"));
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
    const distinct = (side) =>
      page
        .locator(".pane")
        .evaluateAll(
          (panes, side) => new Set(panes.map((pane) => Math.round(pane.getBoundingClientRect()[side]))).size,
          side,
        );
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
const NAMES = readdirSync(FOLDER)
  .map((file) => file.replace(".rs", ""))
  .filter((name) => !["mod", "gigs"].includes(name));
for (const name of NAMES) {
  test(`the example ${name} works, and shows its own source @both`, async ({ book, page, press }) => {
    await page.goto(`${await book.serve()}/gallery/${name}`);
    await expect(page.locator(`[data-example=${name}] pre`)).toHaveJSProperty(
      "textContent",
      readFileSync(`${FOLDER}/${name}.rs`, "utf8"),
    );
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
