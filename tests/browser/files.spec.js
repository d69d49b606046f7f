import { mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { CUSTOMERS, button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";

const SCRIPT = "<script>top.document.title='ran';fetch('/ran')</script>";
const FILES = {
  "Contracts/2031/take10.txt": "ten",
  "Contracts/2031/take2.txt": "two",
  "Contracts/clients.csv": CUSTOMERS,
  "Riders/.hidden": "",
  "Riders/page.html": SCRIPT,
  "Riders/plan é.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30">${SCRIPT}<rect width="40" height="30"/></svg>`,
};

const node = (page, name) => page.getByRole("treeitem", { name, exact: true });
const entry = (page, text) => row(page, text, "Files");
const names = (page) => rows(page, "Files").locator(".file-name");

/** Shares a folder `Office`, and returns a function that gives paths within it. */
async function share(book, page, path = "/files") {
  const at = (name) => join(book.folder, "Office", name);
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  await page.goto((await book.serve("--files", at(""))) + path);
  return at;
}

test("with no folder shared, the page says how to share one", async ({ book, page }) => {
  await page.goto(`${await book.serve()}/files`);
  await expect(page.getByText("--files")).toBeVisible();
  expect(await book.call("locate", ["/"])).toMatchObject({
    status: 422,
    text: expect.stringContaining("not in a shared folder"),
  });
});

test("a shared folder is browsed, renamed in and downloaded from by keyboard alone", async ({ book, page }) => {
  const at = await share(book, page);
  const press = (key) => page.keyboard.press(key);
  await expect(node(page, "Office")).toHaveAttribute("aria-selected", "true");
  for (const [keys, next] of [
    [["ArrowRight"], "Contracts"],
    [["ArrowDown", "ArrowRight"], "2031"],
  ]) {
    for (const key of keys) await press(key);
    await expect(node(page, next)).toBeVisible();
  }
  await press("ArrowDown");
  await expect(names(page)).toHaveText(["take2.txt", "take10.txt"]);
  await expect(page).toHaveURL(/path=Office\/Contracts\/2031$/);

  await press("F2");
  await expect(field(page, "New name")).toBeFocused();
  await page.keyboard.type("clients.csv\n");
  await expect(page.getByRole("alert")).toHaveText("Something here already has that name.");
  await checkUsable(page);
  await press("Control+a");
  await page.keyboard.type("Signed\n");
  await expect(node(page, "Signed")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("tree")).toBeFocused();

  for (const key of ["Tab", "ArrowRight", "Tab", "ArrowDown"]) await press(key);
  await expect(page.getByRole("separator")).toHaveAttribute("aria-valuenow", "236");
  await expect(page.getByRole("region", { name: "Preview" })).toHaveText("two");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Enter")]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["take2.txt", "two"]);
  await press("Backspace");
  await expect(names(page)).toHaveText(["Signed", "clients.csv"]);

  await press("Control+l");
  await field(page, "Path").fill(at("Riders/page.html"));
  await press("Enter");
  await expect(entry(page, "page.html")).toHaveAttribute("aria-selected", "true");
  await page.goBack();
  await expect(names(page)).toHaveText(["Signed", "clients.csv"]);
});

test("folders are opened, made, filtered and shown as tiles @both", async ({ book, page, press, hasTouch }) => {
  const at = await share(book, page);
  await press(entry(page, "Riders"));
  await press(button(page, "Open"));
  await expect(names(page)).toHaveText(["page.html", "plan é.svg"]);
  await press(page.getByRole("checkbox", { name: "Hidden" }));
  await expect(names(page)).toHaveCount(3);
  await checkUsable(page);
  await page.getByRole("searchbox").fill("PLAN E");
  await press(entry(page, "plan"));
  await expect(names(page)).toHaveCount(1);
  await press(page.getByRole("radio", { name: "Tiles" }));
  await expect(page.getByRole("option", { selected: true })).toHaveText("plan é.svg");
  await checkUsable(page);

  await press(button(page, "New folder"));
  await field(page, "Name").fill("a/b");
  await expect(dialog(page).getByRole("alert")).toHaveText("A name cannot hold '/'.");
  await field(page, "Name").fill("Old");
  await press(button(page, "Create"));
  await expect(page.getByRole("option", { selected: true })).toHaveText("Old");
  expect(readdirSync(at("Riders"))).toContain("Old");
  await press(button(page, "Close details"));
  if (hasTouch) await press(button(page, "Folders"));
  await press(node(page, "Contracts"));
  await expect(page).toHaveURL(/Contracts$/);
  await checkUsable(page);
});

test("open folders follow the disk, and one that vanishes says so", async ({ book, page }) => {
  const at = await share(book, page, "/files?path=Office/Contracts/2031");
  await expect(names(page)).toHaveCount(2);
  writeFileSync(at("Contracts/2031/take3.txt"), "");
  mkdirSync(at("New"));
  await expect(names(page)).toHaveText(["take2.txt", "take3.txt", "take10.txt"]);
  await expect(node(page, "New")).toBeVisible();
  rmSync(at("Contracts/2031"), { recursive: true });
  await expect(page.getByRole("alert")).toContainText("It is no longer there.");
  await expect(node(page, "2031")).toBeHidden();
});

test("a link shows in its record, survives a rename, and is missing once its target is", async ({ book, page }) => {
  const at = await share(book, page, "/files?path=Office/Contracts&file=clients.csv");
  await button(page, "Import").click();
  await button(dialog(page), "Import").click();
  await expect(dialog(page)).toHaveAccessibleName("Imported 3 customers");
  await button(page, "Done").click();
  await button(page, "Link to a record").click();
  await field(page, "Record").fill("mill");
  await page.getByRole("option", { name: "Mill Lane" }).click();
  await button(page, "Link").click();
  await expect(page.getByRole("link", { name: "Mill Lane" })).toBeVisible();

  await page.getByRole("tree").press("F2");
  await field(page, "New name").fill("Papers");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/path=Office\/Papers&file=clients.csv/);
  await page.getByRole("link", { name: "Mill Lane" }).click();
  await expect(grid(page, "History")).toBeVisible();
  await page.getByRole("link", { name: "clients.csv" }).click();
  await expect(node(page, "Papers")).toHaveAttribute("aria-selected", "true");
  await expect(entry(page, "clients.csv")).toHaveAttribute("aria-selected", "true");

  rmSync(at("Papers/clients.csv"));
  await page.goto(`${book.url}/customers/2`);
  await expect(page.getByRole("region", { name: "Files" })).toContainText("clients.csv Missing");
});

test("a shared page or drawing never runs as part of the app", async ({ book, page }) => {
  const asked = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));
  await share(book, page, "/files?path=Office/Riders&file=page.html");
  await expect(page.getByRole("region", { name: "Preview" })).toHaveText(SCRIPT);
  await entry(page, "plan").click();
  await expect(page.getByRole("img", { name: "Preview" })).toHaveJSProperty("naturalWidth", 40);
  const [download] = await Promise.all([page.waitForEvent("download"), entry(page, "plan").dblclick()]);
  const { headers } = await book.request(new URL(download.url()).pathname, { method: "GET" });
  expect(headers).toMatchObject({
    "content-type": "application/octet-stream",
    "x-content-type-options": "nosniff",
    "content-security-policy": "default-src 'none'; sandbox",
  });
  expect(headers["content-disposition"]).toBe("attachment; filename*=UTF-8''plan%20%C3%A9%2Esvg");
  await expect(page).toHaveTitle(/Files/);
  expect(asked).not.toContain("/ran");
});

test("no request reaches outside the shared folder", async ({ book, page }) => {
  const at = await share(book, page);
  writeFileSync(join(book.folder, "secret.txt"), "secret");
  symlinkSync(book.folder, at("out"));
  const refused = { status: 422, text: expect.stringContaining("not in a shared folder") };
  for (const folder of [
    ["Office", ".."],
    ["Office", "%2e%2e"],
    ["Office", "Riders%2F..%2F.."],
    ["Office", book.folder],
    [book.folder],
    ["Office", "out"],
  ]) {
    const secret = [...folder, "secret.txt"];
    for (const [operation, args] of [
      [
        "folder_entries",
        [
          { folder, filter: "", hidden: true, sort: [] },
          { start: 0, end: 9 },
        ],
      ],
      ["preview", [secret, 0]],
      ["stage_file", [secret]],
      ["rename_file", [secret, "taken"]],
      ["create_folder", [folder, "made"]],
      ["link", [secret, "customers", 1]],
    ]) {
      expect(await book.call(operation, args), `${operation} ${folder}`).toMatchObject(refused);
    }
  }
  expect(await book.call("locate", [join(book.folder, "secret.txt")])).toMatchObject(refused);
  expect(book.files().filter((name) => !name.startsWith("book.db"))).toEqual(["Office", "secret.txt"]);
});

test("a name that is being typed survives being scrolled out of view", async ({ book, page }) => {
  const at = await share(book, page, "/files?path=Office/Riders");
  for (let number = 0; number < 300; number += 1) mkdirSync(at(`Year ${number}`));
  await expect(node(page, "Year 1")).toBeVisible();
  await node(page, "Riders").click();
  await page.keyboard.press("F2");
  await expect(page.getByRole("tree").getByRole("textbox")).toBeFocused();
  await page.keyboard.type("Tech");
  await page.mouse.wheel(0, 20_000);
  await expect(node(page, "Year 299")).toBeVisible();
  await page.keyboard.type(" riders");
  await page.keyboard.press("Enter");
  await expect.poll(() => readdirSync(at(""))).toContain("Tech riders");
});

test("an entry's buttons wait until it is the one that is selected", async ({ book, page }) => {
  await share(book, page, "/files?path=Office&file=Contracts");
  await expect(button(page, "Open")).toBeVisible();
  await page.route("**/api/file_entry", (route) => setTimeout(() => route.continue(), 500));
  await entry(page, "Riders").click();
  await button(page, "Open").click();
  await expect(names(page)).toHaveText(["page.html", "plan é.svg"]);
});
