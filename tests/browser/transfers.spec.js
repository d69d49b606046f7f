// Moving files in, out and around the shared folders, and the import dialog's advice.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { CUSTOMERS, button, checkUsable, dialog, expect, field, grid, row, rows, test } from "./fixtures.js";
import { dragOnto, dropFiles, keys, longPress } from "./gestures.js";

const node = (page, name) => page.getByRole("treeitem", { name, exact: true });
const entry = (page, text) => row(page, text, "Files");
const names = (page) => rows(page, "Files").locator(".file-name");

/** Each of these files holds its own path. */
const FILES = [
  "Office/In/a.txt",
  "Office/In/b.txt",
  "Office/In/c.txt",
  "Office/Out/Old/a.txt",
  "Desk/a.txt",
  "Desk/rider é.txt",
];

/** Shares `Office` but not `Desk`, and gives a function that makes a full path from one such as those above. */
async function share(book, page, address, flags = ["--files-writable"]) {
  const at = (name) => join(book.folder, name);
  for (const name of FILES) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), name);
  }
  book.load("customers", CUSTOMERS);
  await page.goto((await book.serve("--files", at("Office"), ...flags)) + address);
  return at;
}

test("chosen files go into the folder, nothing is replaced unasked, and what is replaced can be put back @both", async ({
  book,
  page,
  press,
}) => {
  const at = await share(book, page, "/files?path=Office/In");
  await expect(names(page)).toHaveCount(3);
  await field(page, "Add files").setInputFiles([at("Desk/a.txt"), at("Desk/rider é.txt")]);
  await expect(dialog(page)).toHaveAccessibleName("a.txt is already there");
  await checkUsable(page);
  await press(button(page, "Replace"));
  await expect(names(page)).toHaveText(["a.txt", "b.txt", "c.txt", "rider é.txt"]);
  await press(button(page, "Deleted files"));
  await expect(button(page, "Put back a.txt")).toBeVisible();
  await checkUsable(page);
  await press(button(page, "Put back a.txt"));
  await expect(dialog(page)).toContainText("Nothing has been deleted.");
  const contents = ["a.txt", "a (2).txt"].map((name) => readFileSync(at(`Office/In/${name}`), "utf8"));
  expect(contents).toEqual(["Desk/a.txt", "Office/In/a.txt"]);
});

test("several files are dragged onto the tree, cut, copied, pasted and deleted, and their links follow", async ({
  book,
  page,
}) => {
  const at = await share(book, page, "/files?path=Office/In");
  const overview = JSON.parse((await book.call("overview")).text);
  await book.call("link", [["Office", "In", "b.txt"], overview.lists[0].list, 2]);
  await entry(page, "a.txt").click();
  await entry(page, "b.txt").click({ modifiers: ["Control"] });
  await dragOnto(page, entry(page, "b.txt"), node(page, "Out"), { hold: 1200 });
  await expect(names(page)).toHaveText(["c.txt"]);
  await expect(node(page, "Old")).toBeVisible();
  await node(page, "Out").click();
  await expect(names(page)).toHaveText(["Old", "a.txt", "b.txt"]);
  await entry(page, "a.txt").click();
  await keys(page, "Shift+ArrowDown", "Control+x");
  await expect(button(page, "Paste 2")).toBeVisible();
  await entry(page, "Old").dblclick();
  await expect(names(page)).toHaveText(["a.txt"]);
  await keys(page, "Control+v");
  await button(page, "Keep both").click();
  await expect(names(page)).toHaveText(["a (2).txt", "a.txt", "b.txt"]);

  await dragOnto(page, node(page, "Old"), node(page, "In"));
  await expect(page).toHaveURL(/path=Office\/In\/Old$/);
  await entry(page, "b.txt").click();
  await expect(page.getByRole("region", { name: "Linked to" })).toContainText("Mill Lane");
  await keys(page, "Control+a", "Delete");
  await expect(page.getByText("Moved 3 items to Deleted files.")).toBeVisible();
  expect(readdirSync(at("Office/In/Old"))).toEqual([]);
});

test("a finger copies two files to another folder @phone", async ({ book, page }) => {
  const at = await share(book, page, "/files?path=Office/In");
  await longPress(page, entry(page, "b.txt"));
  await page.getByRole("menuitem", { name: "Select several" }).tap();
  await entry(page, "c.txt").tap();
  await longPress(page, entry(page, "c.txt"));
  await page.getByRole("menuitem", { name: "Copy" }).tap();
  await page.getByRole("navigation", { name: "Breadcrumb" }).getByText("Office").tap();
  await checkUsable(page);
  await button(page, "Paste 2").tap();
  await expect(names(page)).toHaveText(["In", "Out", "b.txt", "c.txt"]);
  expect(readdirSync(at("Office/In"))).toHaveLength(3);
});

test("a file dropped on a folder goes into it, and one dropped on a record is filed and linked", async ({
  book,
  page,
}) => {
  const at = await share(book, page, "/files");
  await dropFiles(page, entry(page, "Out"), [at("Desk/a.txt")]);
  await expect(page.getByText("Put 1 item in Out.")).toBeVisible();
  await dropFiles(page, page.locator(".entries"), [at("Desk/a.txt")]);
  await expect(names(page)).toHaveText(["In", "Out", "a.txt"]);
  await page.getByRole("link", { name: "Customers" }).click();
  await dropFiles(page, row(page, "Émile"), [at("Desk/rider é.txt")]);
  await row(page, "Émile").click();
  await page.getByRole("link", { name: "rider é.txt" }).click();
  await expect(page.getByRole("region", { name: "Preview" })).toHaveText("Desk/rider é.txt");
  expect(readdirSync(at("Office/Greenroom/Customers/Émile R&B (3)"))).toEqual(["rider é.txt"]);
});

test("an upload shows its progress, and Cancel or a full disk leaves no half of it", async ({ book, page }) => {
  book.launcher = ["env", "--ignore-signal=XFSZ"];
  const at = await share(book, page, "/files?path=Office/Out");
  await expect(names(page)).toHaveCount(1);
  truncateSync(at("Desk/a.txt"), 50_000_000);
  const network = await page.context().newCDPSession(page);
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: 2_000_000,
  });
  await field(page, "Add files").setInputFiles([at("Desk/a.txt"), at("Desk/rider é.txt")]);
  const panel = page.getByRole("region", { name: "Files on their way" });
  await expect(panel).toContainText(/[1-9]\.\d MB of 50.0 MB · 1 more/);
  await checkUsable(page);
  await button(panel, "Cancel").click();
  await expect(panel).toBeHidden();
  expect(readdirSync(at("Office/Out"))).toEqual(["Old"]);

  // To the server, a limit on the size of its files is a disk that fills up.
  truncateSync(at("Office/In/a.txt"), 50_000_000);
  execFileSync("prlimit", ["--pid", String(book.server.pid), "--fsize=9000000"]);
  const source = { Copy: ["Office", "In", "a.txt"] };
  const requestId = globalThis.crypto.randomUUID();
  const copy = await book.call("put_file", [source, ["Office", "Out", "Old"], "Replace", requestId]);
  expect(copy.text).toContain("not enough room");
  const target = [readdirSync(at("Office/Out/Old")), readFileSync(at("Office/Out/Old/a.txt"), "utf8")];
  expect(target).toEqual([["a.txt"], "Office/Out/Old/a.txt"]);
});

test("without its flag a server adds, moves and deletes nothing", async ({ book, page }) => {
  const at = await share(book, page, "/files?path=Office/In", []);
  await entry(page, "a.txt").click({ button: "right" });
  await expect(page.getByRole("menuitem")).toHaveText([/Open/, /Rename/, /Link/]);
  const token = JSON.parse((await book.request("/api/upload?name=new.txt", { body: "x" })).text);
  const file = ["Office", "In", "a.txt"];
  const sources = [{ Staged: token }, { Move: file }, { Copy: file }];
  const calls = sources.map((source) => ["put_file", [source, ["Office"], "Ask", token]]);
  for (const call of [...calls, ["delete_file", [file]]]) {
    expect((await book.call(...call)).text).toContain("--files-writable");
  }
  expect([readdirSync(at("Office")), readdirSync(at("Office/In")).length]).toEqual([["In", "Out"], 3]);
});

test("a PDF is shown page by page, as a picture @both", async ({ book, page, press }, about) => {
  const at = await share(book, page, "/files?path=Office/Out");
  copyFileSync("tests/data/contract.pdf", at("Office/Out/contract.pdf"));
  await press(entry(page, "contract.pdf"));
  const colour = () =>
    page.getByRole("img", { name: "Preview" }).evaluate(async (image) => {
      await image.decode();
      const canvas = new globalThis.OffscreenCanvas(595, 842).getContext("2d");
      canvas.drawImage(image, 0, 0, 595, 842);
      return [...canvas.getImageData(300, 200, 1, 1).data];
    });
  expect(await colour()).toEqual([0, 0, 255, 255]);
  await checkUsable(page);
  await page.screenshot({ path: about.outputPath("pdf.png") });
  await press(button(page, "Enlarge"));
  await press(button(page, "Next page"));
  await expect.poll(colour).toEqual([255, 255, 255, 255]);
  await expect(dialog(page)).toContainText("Page 2 of 2");
});

test("names are found below the folder as they come, until the search is stopped", async ({ book, page }) => {
  await share(book, page, "/files");
  await expect(names(page)).toHaveCount(2);
  await field(page, "Filter by name").fill("A.TXT");
  await keys(page, "Enter");
  await expect(rows(page, "Found")).toHaveCount(2);
  await checkUsable(page);

  // The first answer says that there is more to look through, and the second never comes.
  await page.route("**/api/find_files", () => {});
  const answerWithMore = async (route) => {
    const [found] = await (await route.fetch()).json();
    await route.fulfill({ json: [found, [["Office"]]] });
  };
  await page.route("**/api/find_files", answerWithMore, { times: 1 });
  await button(page, "Find below").click();
  await expect(page.getByText("Found 2 below Office. Looking…")).toBeVisible();
  await button(page, "Stop").click();
  await expect(page.getByText("Found 2 below Office. Stopped.")).toBeVisible();
  await row(page, "Office/Out/Old", "Found").dblclick();
  await expect(page).toHaveURL(/path=Office\/Out\/Old&file=a.txt$/);
});

test("a key that is pressed while the folder is read again acts on the selection that was asked for", async ({
  book,
  page,
}) => {
  const at = await share(book, page, "/files?path=Office/In");
  await entry(page, "a.txt").click();
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  await page.route("**/api/folder_entries", (route) => gate.then(() => route.continue()));
  writeFileSync(at("Office/In/d.txt"), "");
  await expect(grid(page, "Files")).toHaveAttribute("aria-busy", "true");
  await keys(page, "Shift+ArrowDown", "Control+x");
  open();
  await expect(button(page, "Paste 2")).toBeVisible();
});

test("the import dialog's advice names its own controls, and no flag", async ({ book, page }) => {
  await page.goto(await book.serve());
  await button(page, "Import a file").click();
  const buffer = Buffer.from("Name;Balance;Mascot\nNewcomer;1.250;Heron\n");
  await field(page, "Choose a file").setInputFiles({ name: "customers.csv", mimeType: "text/csv", buffer });
  await expect(dialog(page).getByRole("alert")).toContainText("“Comma: 1.234,50” in the “Decimal mark” menu");
  await expect(dialog(page)).not.toContainText("--");

  await field(page, "Decimal mark").selectOption({ label: "Comma: 1.234,50" });
  const advice = "“Keep in the notes” in the “Unused values” menu would keep those values";
  await expect(dialog(page)).toContainText(advice);
  await expect(dialog(page)).not.toContainText("--");

  await button(dialog(page), "Import").click();
  await expect(dialog(page)).toHaveAccessibleName("Imported 1 customer");
  await expect(dialog(page)).toContainText(advice);
  await expect(dialog(page)).not.toContainText("--");
});
