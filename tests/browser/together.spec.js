import { button, checkUsable, dialog, expect, field, grid, openCustomers, row, rows, test } from "./fixtures.js";

test("another tab's change arrives with the scroll position, selection and typing kept", async ({
  book,
  context,
  page,
}) => {
  book.load("customers", `Name\n${Array.from({ length: 500 }, (_, index) => `Row ${index + 1}`).join("\n")}`);
  const other = await context.newPage();
  await page.goto(`${await book.serve()}/customers/300`);
  await other.goto(`${book.url}/customers/301`);
  await expect(row(page, "Row 300")).toBeInViewport();
  const top = () => grid(page, "Customers").evaluate((element) => element.scrollTop);
  const before = await top();
  await button(page, "Edit").click();
  await field(dialog(page), "Notes").fill("ends");
  await page.keyboard.press("Home");

  const typing = page.keyboard.type("typed while it changes, ", { delay: 40 });
  await button(other, "Record charge").click();
  await field(other, "Amount").fill("12");
  await other.keyboard.press("Enter");
  await typing;
  await expect(page.locator("[data-highlight=green]")).toContainText("Row 301");
  await expect(field(dialog(page), "Notes")).toHaveValue("typed while it changes, ends");
  await expect(page.locator("[aria-selected=true]")).toContainText("Row 300");
  expect(await top()).toBe(before);
});

for (const sockets of [true, false]) {
  test(`a command's change arrives ${sockets ? "over" : "without"} a WebSocket`, async ({ book, page }) => {
    if (!sockets) await page.routeWebSocket(/changes/, (socket) => socket.close());
    await openCustomers(book, page);
    await expect(rows(page, "Customers")).toHaveCount(3);
    book.load("customers", "Name\nQuay\n");
    await expect(rows(page, "Customers")).toHaveCount(4);
  });
}

test("the second of two edits is shown the conflict, and loses nothing", async ({ book, context, page }) => {
  await openCustomers(book, page, "/customers/1");
  const other = await context.newPage();
  await other.goto(page.url());
  for (const tab of [page, other]) await button(tab, "Edit").click();
  await field(dialog(other), "City").fill("Bonn");
  await field(dialog(other), "Phone").fill("555");
  await button(other, "Save").click();
  await expect(dialog(other)).toBeHidden();

  await field(dialog(page), "City").fill("Mainz");
  await button(page, "Save").click();
  await expect(field(dialog(page), "City")).toHaveAccessibleDescription(/Someone else saved “Bonn”/);
  await expect(field(dialog(page), "City")).toHaveValue("Mainz");
  expect(book.export("customers")[0].city).toBe("Bonn");
  await checkUsable(page);
  await button(page, "Save").click();
  await expect(dialog(page)).toBeHidden();
  expect(book.export("customers")[0]).toMatchObject({ city: "Mainz", phone: "555" });
});

test("when the server is away the page says so, keeps the form, and recovers", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/1");
  await button(page, "Record payment").click();
  await field(page, "Memo").fill("Cheque");
  await book.stop();
  await expect(page.getByText("The server cannot be reached. Trying again")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(dialog(page).getByRole("alert")).toContainText("cannot be reached");
  await book.serve();
  await expect(page.getByText("Trying again")).toBeHidden();
  await page.keyboard.press("Enter");
  await expect(rows(page, "History")).toHaveText([/Cheque/]);
});

test("a payment whose answer was lost is not posted twice, even across a restart", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/1");
  await page.route("**/api/post*", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Record payment").click();
  const [amount, send] = [field(dialog(page), "Amount"), button(dialog(page), "Record payment")];
  await amount.fill("30");
  await send.click();
  await expect(dialog(page).getByRole("alert")).toContainText("cannot be reached");
  await book.stop();
  await book.serve();

  await amount.fill("31");
  await send.click();
  await expect(dialog(page).getByRole("alert")).toContainText("was saved before the connection was lost");
  await amount.fill("30");
  await send.click();
  await expect(dialog(page)).toBeHidden();
  expect(book.export("customers")[0].balance).toBe("70.00");
});
