import { readFileSync } from "node:fs";

import { CUSTOMERS, button, checkUsable, dialog, expect, field, openCustomers, rows, test } from "./fixtures.js";

const PASSWORD = "three green rooms";
const SOCKET = {
  connection: "Upgrade",
  upgrade: "websocket",
  "sec-websocket-version": "13",
  "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
};
const ALL = { filter: { list: "customers", search: "" }, sort: [] };

async function signIn(page, password = PASSWORD) {
  await field(page, "Password").fill(password);
  await button(page, "Sign in").click();
}

/** The status of each kind of route that gives or takes data. */
async function dataRoutes(book, headers) {
  const answers = await Promise.all([
    book.call("overview", null, headers),
    book.call("rows", [ALL, { start: 0, end: 9 }], headers),
    book.request("/api/upload?name=a.csv", { headers, body: "Name\n" }),
    book.request("/api/changes", { method: "GET", headers: { ...SOCKET, ...headers } }),
    book.request("/api/download/00000000-0000-0000-0000-000000000000", { method: "GET", headers }),
  ]);
  answers.forEach((answer) => answer.socket?.destroy());
  return answers.map((answer) => answer.status);
}

const ADMITTED = [200, 200, 200, 101, 422];
const all = (status) => ADMITTED.map(() => status);

test("signing in shows the book, and signing out takes it from every tab @both", async ({
  book,
  context,
  page,
  press,
}) => {
  book.run(["password"], `${PASSWORD}\n`);
  await openCustomers(book, page, "/customers?q=mill");
  await signIn(page, "wrong password");
  await expect(dialog(page).getByRole("alert")).toHaveText("That is not the password.");
  await checkUsable(page);
  await signIn(page);
  await expect(rows(page, "Customers")).toHaveText([/Mill Lane/]);
  const [cookie] = await context.cookies();
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Strict" });

  const other = await context.newPage();
  await other.goto(`${book.url}/settings`);
  await press(button(other, "Sign out"));
  for (const tab of [other, page]) await expect(field(tab, "Password")).toBeVisible();
  expect(await dataRoutes(book, { cookie: `${cookie.name}=${cookie.value}` })).toEqual(all(401));
});

test("a password set while a form is open asks for it, and keeps the form", async ({ book, page }) => {
  await openCustomers(book, page, "/customers/1");
  await button(page, "Edit").click();
  await field(dialog(page), "Notes").fill("half done");
  book.run(["password"], PASSWORD);
  await signIn(page);
  await button(page, "Save").click();
  await expect.poll(() => book.export("customers")[0].notes).toBe("half done");
});

test("with a password every data route needs a session, and the book holds neither in the clear", async ({ book }) => {
  book.run(["password"], PASSWORD);
  await book.serve();
  expect(await dataRoutes(book, {})).toEqual(all(401));
  const cookie = (await book.call("sign_in", [PASSWORD])).headers["set-cookie"][0].split(";")[0];
  expect(await dataRoutes(book, { cookie })).toEqual(ADMITTED);
  await book.stop("SIGTERM");
  expect(book.files()).toEqual(["book.db"]);
  const stored = readFileSync(book.path, "latin1");
  expect([stored.includes("$argon2id$"), stored.includes(PASSWORD), stored.includes(cookie.split("=")[1])]).toEqual([
    true,
    false,
    false,
  ]);

  await book.serve();
  expect(await dataRoutes(book, { cookie })).toEqual(ADMITTED);
  book.run(["password"], "another password");
  expect(await dataRoutes(book, { cookie })).toEqual(all(401));
});

test("on loopback a foreign Host, Origin or proxy is refused", async ({ book }) => {
  await book.serve();
  expect(await dataRoutes(book, { origin: book.url })).toEqual(ADMITTED);
  for (const headers of [
    { host: "other.example" },
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "x-forwarded-for": "192.0.2.1" },
  ]) {
    expect(await dataRoutes(book, headers), JSON.stringify(headers)).toEqual(all(403));
  }
});

test("it does not start in public without a password, nor go on once that is removed", async ({ book }) => {
  const proxied = ["--public-url", "https://books.example"];
  for (const args of [
    ["--addr", "0.0.0.0:0"],
    ["--addr", "127.0.0.1:0", ...proxied],
  ]) {
    expect(() => book.run(args)).toThrow(/has no password/);
  }
  expect(() => book.run(["password"], "short")).toThrow(/8 to 1,000 characters/);
  book.run(["password"], PASSWORD);
  await book.serve(...proxied);
  const signedIn = await book.call("sign_in", [PASSWORD], { host: "books.example", origin: "https://books.example" });
  expect(signedIn.headers["set-cookie"][0]).toContain("Secure");
  book.run(["password", "--remove"]);
  expect(await dataRoutes(book, {})).toEqual(all(403));
});

test("after five wrong passwords even the right one has to wait", async ({ book }) => {
  book.run(["password"], PASSWORD);
  await book.serve();
  const guesses = await Promise.all(
    [1, 2, 3, 4, 5, 6, 7].map((n) => book.call("sign_in", ["guess"], { "x-forwarded-for": `192.0.2.${n}` })),
  );
  expect(guesses.map((guess) => guess.status).sort()).toEqual([403, 403, 403, 403, 403, 429, 429]);
  expect(await book.call("sign_in", [PASSWORD])).toMatchObject({
    status: 429,
    text: expect.stringContaining("15 minutes"),
  });
});

test("too large a body or too many rows is refused with the limit", async ({ book }) => {
  await book.serve();
  const refused = (limit) => ({ status: 413, text: expect.stringContaining(limit) });
  const announce = (path, bytes) => book.request(path, { headers: { "content-length": bytes } });
  expect(await announce("/api/rows", 16_000_001)).toMatchObject(refused("16,000,000 bytes"));
  expect(await announce("/api/upload?name=a", 2_000_000_001)).toMatchObject(refused("2,000,000,000 bytes"));
  expect(
    await book.request("/api/sign_in", { headers: { "transfer-encoding": "chunked" }, body: "x".repeat(20_000) }),
  ).toMatchObject({ status: 413 });
  expect(await book.call("rows", [ALL, { start: 0, end: 1001 }])).toMatchObject(refused("1,000 rows"));
  expect(await book.call("rows", ["nonsense"])).toMatchObject({ status: 422 });
});

test("the client is wasm, compressed, and cached for good", async ({ book, page }) => {
  const [wasm] = await Promise.all([page.waitForResponse(/\.wasm$/), page.goto(await book.serve())]);
  expect(await wasm.allHeaders()).toMatchObject({
    "content-encoding": "br",
    "cache-control": expect.stringContaining("immutable"),
  });
  const plainHttp = await book.request(new URL(wasm.url()).pathname, {
    method: "GET",
    headers: { "accept-encoding": "gzip" },
  });
  expect(plainHttp.headers["content-encoding"]).toBe("gzip");
  expect((await book.request("/", { method: "GET" })).headers["cache-control"]).toBe("no-cache");
});

test("a page that is asked for again has the policy that allows its scripts", async ({ book }) => {
  await book.serve();
  const first = await book.request("/", { method: "GET" });
  const headers = { "if-modified-since": new Date(Date.now() + 60_000).toUTCString() };
  const again = await book.request("/", { method: "GET", headers });
  expect(first.headers["content-security-policy"]).toContain("sha256-");
  expect(again.headers["content-security-policy"]).toBe(first.headers["content-security-policy"]);
});

test("the first load is under 900 kB, and the rest comes when it is opened", async ({ book, page }) => {
  book.load("customers", CUSTOMERS);
  await page.goto(await book.serve());
  await expect(rows(page, "Customers")).toHaveCount(3);
  const sizes = () => page.evaluate(() => performance.getEntries().flatMap((entry) => entry.encodedBodySize ?? []));
  const first = (await sizes()).reduce((all, size) => all + size);
  expect(first).toBeGreaterThan(500_000);
  expect(first).toBeLessThan(900_000);
  await page.getByRole("link", { name: "Calendar" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Calendar");
});
