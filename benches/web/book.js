// The data: invented customers as CSV, and the book and the peer's database that are made from them.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const FOLDER = process.env.GREENROOM_BENCH ?? "";
export const SERVER = process.env.GREENROOM_SERVER ?? "";

const FIRST =
  "Abel Björk Cora Dara Émile Femi Greta Hugo Iris João Kaito Lior Maëlle Nils Oona Pilar Quim Ravi Sanne Théo Ulla Vera Wim Xana Yara Zeno".split(
    " ",
  );
const PARTS =
  "ak ar bel bur cha dem dun el fos gra hal iš jor kes lin mar nå or pel ri sol ste tam ur vik wen yo zu".split(" ");
const CITIES =
  "Bergen Berlin Braga Córdoba Delft Dublin Genève Graz Kraków Leeds Malmö Nairobi Osaka Quito Riga Tartu Utrecht".split(
    " ",
  );

/** @param {number} seed The same gives the same throws. */
export function dice(seed) {
  /** @type {(limit: number) => number} */
  const below = (limit) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  /** @type {<T>(list: T[]) => T} */
  const any = (list) => {
    const chosen = list[below(list.length)];
    if (chosen === undefined) throw new Error("there is nothing to choose from");
    return chosen;
  };
  return { below, any };
}

/** @type {(rows: number) => string} The same number gives the same file. */
export function csvOf(rows) {
  const file = join(FOLDER, `${rows}.csv`);
  if (existsSync(`${file}.whole`)) return file;
  const { below, any } = dice(7);
  writeFileSync(file, "Code,Name,Email,City,Balance\n");
  let lines = "";
  for (let number = 1; number <= rows; number++) {
    const last = Array.from({ length: 2 + below(3) }, () => any(PARTS))
      .join("")
      .replace(/^./, (letter) => letter.toUpperCase());
    const balance = below(5) === 0 ? 0 : below(1_100_001) - 200_000;
    lines += `C${String(number).padStart(8, "0")},${any(FIRST)} ${last},c${number}@example.com,${any(CITIES)},${(balance / 100).toFixed(2)}\n`;
    if (number % 50_000 > 0 && number < rows) continue;
    appendFileSync(file, lines);
    lines = "";
  }
  writeFileSync(`${file}.whole`, "");
  return file;
}

/** @type {(database: string) => void} */
export function remove(database) {
  for (const end of ["", "-wal", "-shm", ".backups"]) rmSync(database + end, { force: true, recursive: true });
}

/** @type {(program: string, arguments_: string[]) => number} How many seconds it took. */
export function seconds(program, arguments_) {
  // So that neither pays for writing what the other left in the cache.
  execFileSync("sync");
  const start = performance.now();
  execFileSync(program, arguments_, { stdio: "pipe" });
  return (performance.now() - start) / 1000;
}

/** @type {(rows: number) => number} */
export function importByUs(rows) {
  const [book, file] = [join(FOLDER, `${rows}.db`), csvOf(rows)];
  remove(book);
  return seconds(SERVER, ["--db", book, "import", "customers", file]);
}

/** @type {(rows: number) => number} With our nine indexes and our word index, on the text as it stands. */
export function importByShell(rows) {
  const [database, file] = [join(FOLDER, "shell.db"), csvOf(rows)];
  const texts = ["code", "name", "company", "email", "phone", "city", "country"];
  remove(database);
  const took = seconds("sqlite3", [
    "-bail",
    database,
    "PRAGMA cache_size = -65536",
    "CREATE TABLE customers (code TEXT, name TEXT, email TEXT, city TEXT, balance REAL)",
    `.import --csv --skip 1 ${JSON.stringify(file)} customers`,
    ...["company", "phone", "country", "notes", "favourite"].map(
      (column) => `ALTER TABLE customers ADD COLUMN ${column}`,
    ),
    ...[...texts, "favourite"].map((column) => `CREATE INDEX by_${column} ON customers (${column})`),
    "CREATE INDEX by_balance ON customers (balance)",
    `CREATE VIRTUAL TABLE search USING fts5 (${texts}, notes, content = 'customers', tokenize = 'ascii',
      detail = 'none', columnsize = 0, prefix = '1 2')`,
    "INSERT INTO search (search, rank) VALUES ('automerge', 0), ('crisismerge', 1900), ('rebuild', NULL), ('optimize', NULL)",
  ]);
  remove(database);
  return took;
}

/** @type {(name: string, make: (book: string) => unknown) => string} Made only if it is missing. */
export function kept(name, make) {
  const book = join(FOLDER, name);
  if (!existsSync(book)) make(book);
  // An import makes the day's backup, which the app would otherwise do while it is being timed.
  execFileSync(SERVER, ["--db", book, "import", "customers", csvOf(0)], { stdio: "pipe" });
  return book;
}

/** @type {(rows: number) => string} */
export const bookOf = (rows) => kept(`${rows}.db`, () => importByUs(rows));

/** @type {(rows: number) => string} */
export const bookingsOf = (rows) =>
  kept(`bookings-${rows}.db`, (book) =>
    execFileSync(SERVER, ["--db", book, "demo", "--customers", "1000", "--bookings", String(rows)], { stdio: "pipe" }),
  );

/** @type {(book: string, sql: string) => string} What the sqlite3 shell answers, to check the pages by. */
export const ask = (book, sql) => execFileSync("sqlite3", [book, sql], { encoding: "utf8", maxBuffer: 1 << 28 }).trim();

/** @type {<T>(book: string, use: (url: string) => Promise<T>, program?: string) => Promise<T>} */
export async function serving(book, use, program = SERVER) {
  const env = { ...process.env, DIOXUS_PUBLIC_PATH: join(FOLDER, "public") };
  const server = spawn(program, ["--db", book, "--addr", "127.0.0.1:0"], { env });
  try {
    const [said] = await once(createInterface({ input: server.stderr }), "line");
    const url = /http:\/\/127\.0\.0\.1:\d+$/.exec(said)?.[0];
    if (!url) throw new Error(said);
    return await use(url);
  } finally {
    if (server.kill()) await once(server, "exit");
  }
}
