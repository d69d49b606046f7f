// 200,000 invoices beside as many customers, ageing beside the sqlite3 shell, and long invoices beside short ones.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { FOLDER, SERVER, ask, csvOf, kept, remove, seconds } from "./book.js";

const COUNT = 200_000;

/** @type {(book: string, ...given: string[]) => string} */
const run = (book, ...given) =>
  execFileSync(SERVER, ["--db", book, ...given], { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 }).trim();

/** @type {(book: string, customer: string, lines: number) => string} Books so many shows, and gives the customer's name. */
function booked(book, customer, lines) {
  const file = join(FOLDER, "shows.csv");
  const shows = Array.from(
    { length: lines },
    (_, show) => `Act ${show % 40},${customer},2031-05-01,Hall ${show},100\n`,
  );
  writeFileSync(file, `Artist,Customer,Date,Venue,Fee\n${shows.join("")}`);
  run(
    book,
    "agency",
    ...[
      "name=Tide",
      "street=1 Quay",
      "city=Cork",
      "country=IE",
      "tax_id=IE1234567T",
      "currency=EUR",
      "tax=23",
      "pattern=R{NNNNNN}",
    ].map((detail) => `--set=${detail}`),
  );
  run(book, "import", "bookings", file, "--on-match=add");
  writeFileSync(file, `Name,Country\n${customer},IE\n`);
  run(book, "import", "customers", file);
  return customer;
}

/** One is issued, and SQL copies it over two years and 20,000 of the customers. Two in three are paid. The book must pass its check. */
export const invoicesBook = () =>
  kept("invoices.db", (book) => {
    run(book, "import", "customers", csvOf(COUNT));
    run(book, "invoice", "issue", "--customer", booked(book, "Model", 1));
    ask(
      book,
      `BEGIN;
       CREATE TEMP TABLE new AS SELECT value AS id, value % 20000 + 1 AS payer, format('R%06d', value) AS number, value % 3 > 0 AS is_paid,
              date('now', format('-%d days', value % 730)) AS day, date('now', format('%d days',
                30 - value % 730)) AS due FROM generate_series(2, ${COUNT});
       INSERT INTO invoices (id, customer_id, draft, date, due, net, tax, total, outstanding, series, serial,
         number, number_key, customer, customer_key, stage, stage_key)
       SELECT new.id, payer, 0, day, due, 10000, 2300, 12300, 12300 * (1 - is_paid), 'R#', new.id, number,
         lower(number), name, name_key, iif(is_paid, 'Paid', 'Open'), iif(is_paid, 'paid', 'open')
       FROM new JOIN customers ON customers.id = payer;
       INSERT INTO documents SELECT new.id, json_set(content, '$.number', number, '$.draft.customer.id', payer,
         '$.draft.date', day, '$.due', due) FROM new JOIN documents ON documents.id = 1;
       INSERT INTO invoice_lines SELECT id, id, 0, NULL, 10000, 10000 FROM new;
       INSERT INTO entries (id, date, kind, invoice_id) SELECT id, day, 'charge', id FROM new;
       INSERT INTO entries (id, date, kind) SELECT 1000000 + id, day, 'payment' FROM new WHERE is_paid;
       INSERT INTO postings (entry_id, account, amount, customer_id, invoice_id, line, credit_id)
       SELECT id, 'receivable', 12300, payer, id, 0, NULL FROM new
       UNION ALL SELECT 1000000 + id, 'receivable', -12300, payer, id, 0, 1000000 + id FROM new WHERE is_paid;
       INSERT INTO postings (entry_id, account, amount)
       SELECT id, 'fees', -10000 FROM new UNION ALL SELECT id, 'tax', -2300 FROM new
       UNION ALL SELECT 1000000 + id, 'bank', 12300 FROM new WHERE is_paid;
       UPDATE customers SET balance = balance + owed
       FROM (SELECT payer, sum(12300 * (1 - is_paid)) AS owed FROM new GROUP BY payer) WHERE customers.id = payer;
       COMMIT`,
    );
    run(book, "check");
  });

const late = (/** @type {string} */ days) => `sum(iif(days ${days}, outstanding, 0))`;
const AGEING = `SELECT name, a, b, c, d, e, balance - ifnull(a + b + c + d + e, 0), balance FROM customers LEFT JOIN (
    SELECT customer_id, ${late("<= 0")} AS a, ${late("BETWEEN 1 AND 30")} AS b, ${late("BETWEEN 31 AND 60")} AS c,
      ${late("BETWEEN 61 AND 90")} AS d, ${late("> 90")} AS e
    FROM (SELECT customer_id, outstanding, julianday(date('now', 'localtime')) - julianday(due) AS days
      FROM invoices WHERE outstanding > 0) GROUP BY customer_id
  ) ON customer_id = id WHERE balance OR a NOTNULL ORDER BY name_key, id`;

/** @type {(ours: import("./uses.js").Note, theirs: import("./uses.js").Note) => void} Both write every line to a file. */
export function ageing(ours, theirs) {
  const [book, file] = [invoicesBook(), join(FOLDER, "ageing.csv")];
  for (let round = 0; round < 5; round++) {
    theirs("ageing, ms", 1000 * seconds("sqlite3", ["-csv", book, `.once ${JSON.stringify(file)}`, AGEING]));
    ours("ageing, ms", 1000 * seconds(SERVER, ["--db", book, "report", "ageing", "-o", file]));
  }
  const sum = (/** @type {string[]} */ amounts) =>
    amounts.reduce((all, amount) => all + Number(amount.replace(".", "")), 0);
  const [own, shell] = [run(book, "report", "ageing").split("\n").slice(1), ask(book, AGEING).split("\n")];
  for (const column of [1, 2, 3, 4, 5, 6, 7]) {
    if (
      sum(own.map((line) => line.split(",")[column] ?? "")) !== sum(shell.map((line) => line.split("|")[column] ?? ""))
    )
      throw new Error(`Column ${column} of the ageing differs`);
  }
}

/** @type {(note: import("./uses.js").Note) => void} */
export function lengths(note) {
  for (const lines of [300, 3000, 300, 3000, 300, 3000]) {
    const book = join(FOLDER, "lines.db");
    remove(book);
    note(
      `issue ${lines} lines, ms`,
      1000 * seconds(SERVER, ["--db", book, "invoice", "issue", "--customer", booked(book, "Long", lines)]),
    );
    note(
      `write ${lines} lines, ms`,
      1000 * seconds(SERVER, ["--db", book, "invoice", "write", "R000001", "-o", join(FOLDER, "long.pdf")]),
    );
  }
}
