// Home screens, notches, old browsers, Apple's keys, new releases and the log.
/* global CSS, document, getComputedStyle, location */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { CUSTOMERS, button, checkUsable, dialog, expect, field, openCustomers, row, rows, test } from "./fixtures.js";

test("the app can be installed, with icons of the sizes that it claims @phone", async ({ book, page, context }) => {
  book.run(["password"], "three green rooms\n");
  await page.goto(await book.serve());
  const browser = await context.newCDPSession(page);
  const { errors, data } = await browser.send("Page.getAppManifest");
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  expect([...errors, ...installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")]).toEqual([]);
  const apple = { src: await page.locator("link[rel=apple-touch-icon]").getAttribute("href"), sizes: "180x180" };
  for (const { src, sizes } of [...JSON.parse(data).icons, apple]) {
    const image = await (await context.request.get(book.url + src)).body();
    expect(`${image.readUInt32BE(16)}x${image.readUInt32BE(20)}`).toBe(sizes);
  }
});

test("with the server away, old rows are marked and a new start shows none until it is back @phone", async ({
  book,
  page,
}) => {
  await openCustomers(book, page);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  await book.stop();
  await expect(page.getByRole("alert")).toContainText("What you see may be out of date");
  await page.reload();
  await expect(page.getByRole("heading")).toHaveText("The server cannot be reached");
  await expect(page.getByText("Harbour")).toHaveCount(0);
  await checkUsable(page);
  book.load("customers", "Name\nQuay\n");
  await book.serve();
  await expect(rows(page, "Customers")).toHaveCount(4);
});

test("after a new release a tab reloads, but first lets a form be copied and saves none of it", async ({
  book,
  context,
  page,
}) => {
  await openCustomers(book, page, "/customers/1");
  const idle = await context.newPage();
  await idle.goto(`${book.url}/artists`);
  await button(page, "Edit").click();
  await field(dialog(page), "Notes").fill("half done");
  await expect(idle.getByRole("heading", { level: 1 })).toHaveText("Artists");
  await book.stop();
  const client = (book.env.DIOXUS_PUBLIC_PATH = join(book.folder, "public"));
  cpSync(join(dirname(process.env.GREENROOM_SERVER), "public"), client, { recursive: true });
  const index = join(client, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace(/data-release="\w+"/, 'data-release="next"'));
  await book.serve();

  await expect(idle.locator("html")).toHaveAttribute("data-release", "next");
  await expect(idle.getByRole("heading", { level: 1 })).toHaveText("Artists");
  await button(page, "Save").click();
  await expect(dialog(page).getByRole("alert")).toContainText("has been updated");
  await expect(field(dialog(page), "Notes")).toHaveValue("half done");
  expect(book.export("customers")[0].notes).toBeNull();
  await button(page, "Cancel").click();
  await expect(page.locator("html")).toHaveAttribute("data-release", "next");
  await expect(rows(page, "Customers")).toHaveCount(3);
});

for (const [width, height, insets] of [
  [390, 844, { top: 47, bottom: 34 }],
  [844, 390, { left: 47, right: 47, bottom: 21 }],
]) {
  test(`nothing is under the notch at ${width} by ${height}, and no field makes the page zoom @phone`, async ({
    book,
    context,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await (await context.newCDPSession(page)).send("Emulation.setSafeAreaInsetsOverride", { insets });
    await openCustomers(book, page);
    const unsafe = (scope) =>
      scope.locator("a, button, input, textarea, h1, h2, .totals").evaluateAll(
        (all, { top = 0, bottom = 0, left = 0, right = 0 }) =>
          all
            .filter((element) => {
              // A form may be longer than the screen, but each field must be able to come clear of the notch.
              if (element.closest(".form-body")) element.scrollIntoView({ block: "center" });
              const box = element.getBoundingClientRect();
              const isScrolled =
                element.closest(".sidebar") &&
                box.bottom > document.documentElement.clientHeight - bottom &&
                document.documentElement.clientHeight < 500;
              const isOut =
                box.top < top ||
                box.left < left ||
                box.right > document.documentElement.clientWidth - right ||
                box.bottom > document.documentElement.clientHeight - bottom;
              const zooms =
                element.matches("input:not([type=checkbox], [type=radio]), textarea") &&
                parseFloat(getComputedStyle(element).fontSize) < 16;
              return element.checkVisibility() && box.width > 0 && (zooms || (isOut && !isScrolled));
            })
            .map((element) => element.outerHTML.slice(0, 120)),
        insets,
      );
    await expect(rows(page, "Customers")).toHaveCount(3);
    expect(await unsafe(page)).toEqual([]);
    await page.screenshot({ path: test.info().outputPath("list.png") });
    await button(page, "Add customer").tap();
    await expect.poll(() => unsafe(dialog(page))).toEqual([]);
    await page.screenshot({ path: test.info().outputPath("form.png") });
  });
}

test("a browser that is too old is told so, and no other is", async ({ book, page }) => {
  await openCustomers(book, page);
  await expect(rows(page, "Customers")).toHaveCount(3);
  await expect(page.getByText("too old")).toBeHidden();
  await page.addInitScript(() => (CSS.supports = (_, value) => !value?.includes("light-dark")));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("It needs Safari 17.5");
  await expect(page.locator("#main")).toBeHidden();
});

test("on a Mac, shortcuts are shown with its symbols, and its keys stand for Insert and Delete", async ({
  book,
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(Navigator.prototype, "platform", { value: "MacIntel" }));
  await openCustomers(book, page);
  await expect(button(page, "Add customer")).toHaveAttribute("title", "Add customer (⌘I)");
  await row(page, "Mill").click({ button: "right" });
  await expect(page.getByRole("menuitem", { name: "Delete" })).toContainText("⌘⌫");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Meta+Backspace");
  await expect(dialog(page)).toContainText("Mill Lane");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toBeHidden();
  await page.keyboard.press("Meta+i");
  await expect(dialog(page)).toContainText("Add customer");
});

test("a file that is replaced under the server is told of in the page @both", async ({ book, page, press }) => {
  book.load("customers", CUSTOMERS);
  const older = readFileSync(book.path);
  book.load("customers", "Name\nQuay\n");
  await page.goto(await book.serve());
  await expect(rows(page, "Customers")).toHaveCount(4);
  writeFileSync(book.path, older);
  await expect(dialog(page)).toContainText("lacks changes that were saved on this computer");
  await checkUsable(page);
  await press(button(page, "OK"));
  await expect(rows(page, "Customers")).toHaveCount(3);
  await page.evaluate(() => location.reload());
  await expect(rows(page, "Customers")).toHaveCount(3);
  await expect(dialog(page)).toBeHidden();
});

test("the server logs its start, refusals and stop, and nothing that was sent", async ({ book }) => {
  book.run(["password"], "three green rooms\n");
  await book.serve();
  await book.call("sign_in", ["Harbour guess"]);
  await book.request("/", { method: "GET", headers: { host: "harbour.example" } });
  await book.stop("SIGTERM");
  const log = readFileSync(join(book.env.XDG_STATE_HOME, "greenroom/greenroom.log"), "utf8");
  expect(log).toMatch(/server started.*\n.*wrong password\n.*another host name\n.*server stopped\n$/);
  expect(log).not.toMatch(/harbour/i);
});

test("the page says that the book is opening until its client has loaded", async ({ book, page }) => {
  book.load("customers", CUSTOMERS);
  let letThrough;
  const held = new Promise((resolve) => (letThrough = resolve));
  await page.route(/\.wasm$/, (route) => held.then(() => route.continue()));
  await page.goto(await book.serve(), { waitUntil: "commit" });
  const opening = page.getByRole("status").filter({ hasText: "Opening the book" });
  await expect(opening).toBeVisible();
  letThrough();
  await expect(rows(page, "Customers")).toHaveCount(3);
  await expect(opening).toBeHidden();
});
