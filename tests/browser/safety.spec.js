import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { button, checkUsable, dialog, expect, field, openCustomers, row, rows, test } from "./fixtures.js";

const choose = (page, text) =>
  field(page, "Choose a file").setInputFiles({ name: "new.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const toast = (page) => page.locator(".toast");
const names = (book) => book.export("customers").map(({ name }) => name);

test("a preview is corrected, imported, undone and redone @both", async ({ book, page, press }) => {
  await openCustomers(book, page);
  await press(button(page, "Import"));
  await choose(page, "Code;Who;Balance\n7;Newcomer;1.250\n");
  const problem = dialog(page).getByRole("alert");
  await expect(problem).toContainText("no column holds the name");
  await expect(button(dialog(page), "Import")).toBeDisabled();
  await field(page, "Column for Name").selectOption({ label: "Who" });
  await expect(problem).toContainText("two ways");
  await field(page, "Decimal mark").selectOption({ index: 2 });
  await expect(problem).toContainText('in the book is "Harbour Jazz"');
  await field(page, "On a match").selectOption({ label: "Add if in doubt" });
  await expect(page.getByRole("region", { name: "The first rows" })).toContainText("1,250.00");
  await checkUsable(page);
  expect(names(book)).toHaveLength(3);

  await press(button(dialog(page), "Import"));
  await press(button(page, "Done"));
  await expect(toast(page)).toContainText("Imported 1 customer.");
  await checkUsable(page);
  await press(button(toast(page), "Undo"));
  await expect(rows(page, "Customers")).toHaveCount(3);
  await press(button(toast(page), "Redo"));
  await expect(row(page, "Newcomer")).toContainText("1,250.00");
});

test("a dropped file is previewed", async ({ book, page }) => {
  await openCustomers(book, page);
  await button(page, "Import").click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new globalThis.DataTransfer();
    transfer.items.add(new File(["BEGIN:VCARD\nFN:Dropped\nEND:VCARD\n"], "card.vcf"));
    return transfer;
  });
  await field(page, "Choose a file").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("region", { name: "The first rows" })).toContainText("Dropped");
});

test("a long import shows its progress, and Cancel leaves nothing of it", async ({ book, page }) => {
  await openCustomers(book, page);
  await button(page, "Import").click();
  const path = join(book.folder, "large.csv");
  writeFileSync(path, `Name\n${Array.from({ length: 1_000_000 }, (_, number) => `Customer ${number}\n`).join("")}`);
  await field(page, "Choose a file").setInputFiles(path);
  await button(dialog(page), "Import").click();
  await expect(page.getByRole("progressbar", { name: /of 1,000,000 rows/ })).toBeVisible();
  await button(dialog(page), "Cancel").click();
  await expect(dialog(page).getByRole("alert")).toHaveText("Nothing was imported: the import was cancelled.");
  expect(names(book)).toHaveLength(3);
});

test("the keys undo a delete, but not over someone else's later change", async ({ book, page }) => {
  await openCustomers(book, page);
  await row(page, "Mill Lane").click();
  await page.keyboard.press("Delete");
  await button(dialog(page), "Delete").click();
  await expect(toast(page)).toContainText("Deleted 1 customer.");
  await page.keyboard.press("Control+z");
  await expect(toast(page)).toContainText("Undone: Delete 1 customer.");
  await expect(row(page, "Mill Lane")).toContainText("209.00");
  book.load("customers", "Code,Name,City\n8,Mill Lane,Galway\n");
  await page.keyboard.press("Control+Shift+z");
  await expect(toast(page)).toContainText("would overwrite a change made since");
  expect(book.export("customers")[1].city).toBe("Galway");
});

test("an export holds the current view in its order, or everything", async ({ book, page }) => {
  await openCustomers(book, page);
  await page.getByRole("searchbox").fill("l");
  await page.getByRole("columnheader", { name: "City" }).click();
  await page.getByRole("columnheader", { name: "City" }).click();
  await expect(rows(page, "Customers")).toHaveText([/Émile/, /Mill Lane/]);
  for (const [choice, codes] of [
    ["This view as JSON", ["10", "8"]],
    ["Everything as JSON", ["7", "8", "10"]],
  ]) {
    await button(page, "Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: choice }).click(),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), "utf8")).map(({ code }) => code)).toEqual(codes);
  }
});

test("settings check, back up and restore the book that is in use @both", async ({ book, page, press }) => {
  await openCustomers(book, page, "/settings");
  await press(button(page, "Check the book"));
  await expect(page.getByText("The book is sound")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), press(button(page, "Save a copy"))]);
  book.load("customers", "Name\nLater\n");
  await press(button(page, "Restore…"));
  await field(page, "Backup").selectOption({ label: "Another file…" });
  await field(page, "Choose a file").setInputFiles(await download.path());
  await checkUsable(page);
  await press(button(dialog(page), "Restore"));
  await expect(page.getByText(/The newest is before-restore/)).toBeVisible();
  expect(names(book)).toHaveLength(3);

  await press(button(page, "Restore…"));
  await press(button(dialog(page), "Restore"));
  await expect(dialog(page)).toHaveCount(0);
  await press(page.getByRole("link", { name: "Customers" }));
  await expect(row(page, "Later")).toBeVisible();
});

test("a server killed among eight writers has kept every charge that it acknowledged", async ({ book }) => {
  book.load("customers", "Name\nShared\n");
  let [sent, acknowledged] = [0, 0];
  const write = async () => {
    for (;;) {
      sent += 1;
      const entry = { holder: { Customer: 1 }, date: "2026-05-01", kind: "charge", amount: 100, memo: "" };
      const answer = await book.call("post", [entry]).catch(() => null);
      if (!answer) return;
      expect(answer.status, answer.text).toBe(200);
      acknowledged += 1;
    }
  };
  for (const delay of [130, 47, 211, 89, 173]) {
    await book.serve();
    const [writers, before] = [Array.from({ length: 8 }, write), acknowledged];
    await expect.poll(() => acknowledged).toBeGreaterThan(before);
    await new Promise((resolve) => setTimeout(resolve, delay));
    await Promise.all([book.stop(), ...writers]);
    book.run(["check"]);
    const balance = Number(book.export("customers")[0].balance);
    expect(balance).toBeGreaterThanOrEqual(acknowledged);
    expect(balance).toBeLessThanOrEqual(sent);
    [sent, acknowledged] = [balance, balance];
  }
});
