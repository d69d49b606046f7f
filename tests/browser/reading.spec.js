// Other keyboards, input methods, scripts, font sizes and colours, in each control that they bear on.
import { button, expect, field, grid, openCustomers, row, rows, test } from "./fixtures.js";

const devtools = (page) => page.context().newCDPSession(page);

test("shortcuts work on a Russian and a Greek keyboard, and AltGr types", async ({ book, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openCustomers(book, page);
  book.load("customers", "Name\nŁódź Jazz\n");
  const keyboard = await devtools(page);
  const press = (key, code, modifiers = 2) =>
    keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, modifiers });
  await expect(rows(page, "Customers")).toHaveCount(4);
  await row(page, "Mill Lane").click();
  await press("ł", "KeyL", 3);
  await expect(row(page, "Łódź")).toHaveAttribute("aria-selected", "true");
  await press("ф", "KeyA");
  await expect(page.getByRole("row", { selected: true })).toHaveCount(4);
  await press("ψ", "KeyC");
  await expect(page.locator(".gr-list-notice")).toHaveText("Rows copied: 4");
  await press("я", "KeyZ");
  await expect(page.locator(".toast")).toHaveText("There is nothing to undo.");
  await press("а", "KeyF");
  await expect(page.getByRole("searchbox")).toBeFocused();
});

test("the Enter that ends a composition does no more than that", async ({ book, page }) => {
  await page.goto(`${await book.serve()}/gallery`);
  const example = (name) => page.locator(`[data-example=${name}] .live`);
  const keyboard = await devtools(page);
  // Chromium sends it during the composition. Safari sends it afterwards, with the code 229.
  const compose = async (text) => {
    await keyboard.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await page.keyboard.down("Enter");
    await keyboard.send("Input.insertText", { text: "" });
    await page.keyboard.insertText(text);
    await page.waitForTimeout(300);
    await keyboard.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      code: "Enter",
      windowsVirtualKeyCode: 229,
    });
    await page.waitForTimeout(300);
  };
  await field(example("choices"), "Gig").click();
  await compose("duo");
  await expect(field(example("choices"), "Gig")).toHaveAttribute("aria-expanded", "true");
  await expect(example("choices").locator("output")).toContainText("None");
  await page.keyboard.press("Escape");

  await row(page, "Choir 1", "Fees").first().click();
  await page.keyboard.press("F2");
  await expect(field(example("editing"), "Act")).toBeFocused();
  await compose("潮");
  await expect(field(example("editing"), "Act")).toBeFocused();
  await page.keyboard.press("Escape");

  await page.getByRole("treeitem", { name: "Shelf 1" }).click();
  await field(example("times"), "Doors").selectText();
  await compose("２");
  await expect(example("times").getByRole("alert")).toHaveCount(0);
});

test("rows, controls and columns grow with the user's font size", async ({ book, page }) => {
  await openCustomers(book, page);
  const sizes = async () => [
    (await row(page, "Mill Lane").boundingBox()).height,
    (await button(page, "Import").boundingBox()).height,
  ];
  expect(await sizes()).toEqual([32, 32]);
  await (await devtools(page)).send("Page.setFontSizes", { fontSizes: { standard: 24 } });
  await expect.poll(sizes).toEqual([48, 48]);
  await expect(row(page, "Mill Lane")).toHaveCSS("font-size", /^20\.2/);
  const clipped = () =>
    grid(page, "Customers")
      .getByRole("gridcell")
      .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  await expect.poll(clipped).toBe(0);
  await page.goto(`${book.url}/gallery/tree_view`);
  await expect(page.getByRole("treeitem").first()).toHaveCSS("height", "48px");
});

test("Hebrew keeps its marks at its own end, in a cell and in a field", async ({ book, page }) => {
  book.load("customers", "Name\nשלום!\n");
  await page.goto(`${await book.serve()}/customers`);
  const cell = page.getByRole("gridcell", { name: "שלום!" });
  const [letter, mark, edge] = await cell.evaluate((cell) => {
    const text = globalThis.document.createTreeWalker(cell, 4).nextNode();
    const left = (at) => {
      const range = new globalThis.Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().left;
    };
    return [left(0), left(4), cell.getBoundingClientRect().left];
  });
  expect(mark).toBeLessThan(letter);
  expect(mark - edge).toBeLessThan(16);
  await expect(page.getByRole("searchbox")).toHaveCSS("unicode-bidi", "plaintext");
});

test("under forced colours, whatever is selected looks different from what is not", async ({ book, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await page.goto(`${await book.serve()}/gallery`);
  const example = (name) => page.locator(`[data-example=${name}] .live`);
  const targets = {
    list_view: ".gr-list-row",
    cells: "[role=gridcell]",
    tree_view: "[role=treeitem]",
    times: "[role=gridcell]:not([data-outside])",
    tabs: "[role=tab]",
    bar_chart: "[role=option]",
    transfer_list: "[role=option]",
    workspace: "a",
    check_grid: ".gr-list-row [role=checkbox]",
  };
  for (const [name, selector] of Object.entries(targets)) {
    const target = example(name)
      .locator(selector)
      .nth(name === "check_grid" ? 0 : 1);
    const look = async () => {
      await page.mouse.move(0, 0);
      await page.evaluate(() => globalThis.document.activeElement?.blur());
      return target.screenshot();
    };
    const before = await look();
    await target.click();
    await expect.poll(async () => (await look()).equals(before), name).toBe(false);
  }
});

test("under forced colours, today looks chosen only once it is", async ({ book, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await page.goto(`${await book.serve()}/gallery/times`);
  const today = page.locator(".live [role=gridcell][aria-current=date]").first();
  await expect(today).toHaveCSS("outline-style", "none");
  await today.click();
  await today.blur();
  await expect(today).toHaveCSS("outline-style", "dashed");
});
