// A busy agency's book, the views that its lists can have, and what people change in it.
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";

import { SERVER, ask, kept } from "./book.js";

/** @type {(customers: number) => string} With three bookings and two invoices to ten customers. The invoices are only rows. */
export const officeOf = (customers) =>
  kept(`office-${customers}.db`, (book) => {
    execFileSync(
      SERVER,
      ["--db", book, "demo", "--customers", String(customers), "--bookings", String(0.3 * customers)],
      { stdio: "pipe" },
    );
    ask(
      book,
      `INSERT INTO invoices (customer_id, draft, date, due, net, tax, total, outstanding, number, number_key,
        customer, customer_key, stage, stage_key)
       SELECT customers.id, 0, date('now', format('-%d days', age)), date('now', format('%d days', 30 - age)), net,
         net / 5, net + net / 5, (net + net / 5) * is_open,
              format('R%07d', value), format('r%07d', value), name, name_key, iif(is_open, 'Open', 'Paid'), iif(is_open, 'open', 'paid')
       FROM (SELECT value, value % 730 AS age, value * 7919 % 400000 AS net, value % 3 = 0 AS is_open
         FROM generate_series(1, ${0.2 * customers}))
       CROSS JOIN customers ON customers.id = value * 31 % ${customers / 10} + 1`,
    );
  });

const STATUS = "CASE sign(balance) WHEN -1 THEN 0 WHEN 1 THEN 1 ELSE 2 END";
const today = "date('now', 'localtime')";
/** @type {(...names: string[]) => Record<string, string>} */
const texts = (...names) => Object.fromEntries(names.map((name) => [name, `${name}_key`]));

/**
 * @typedef {{shown: string, searches: string[], filters: Record<string, string>, rules: Record<string, string>,
 *   sorts: Record<string, string>, groups: string[]}} Choices
 */

/** @type {Record<string, Choices>} Each part of an address, with its meaning in SQL. `shown` is what tells a row on the screen. */
export const LISTS = {
  customers: {
    shown: "code, name",
    searches: ["c", "k", "harb", "nils", "cork ash", "quenholt oona lyon"],
    filters: {
      "f.city=o": "city_key LIKE '%o%'",
      "f.company=moon": "company_key LIKE '%moon%'",
      "f.name=ash&f.country=land": "name_key LIKE '%ash%' AND country_key LIKE '%land%'",
      "f.balance=100..2500": "balance BETWEEN 10000 AND 250000",
      "show=settled": "balance = 0",
    },
    rules: { "They owe us": "balance > 0", "We owe them": "balance < 0" },
    sorts: {
      ...texts("name", "company", "email", "phone", "city", "country", "region"),
      code: "code_order",
      balance: "balance",
      status: STATUS,
    },
    groups: ["city", "country", "status"],
  },
  bookings: {
    shown: "artist, customer",
    searches: ["hall", "r", "foundry", "greta stage"],
    filters: {
      "f.fee=1000..": "fee >= 100000",
      "f.venue=room": "venue_key LIKE '%room%'",
      "f.customer=mer": "customer_key LIKE '%mer%'",
    },
    rules: { "Past and unpaid": `date(ends) < ${today} AND NOT steps & 8` },
    sorts: {
      ...texts("artist", "customer", "venue"),
      start: "starts",
      fee: "fee",
      outstanding: "outstanding",
      step_1: "steps & 2",
    },
    groups: ["artist", "venue"],
  },
  invoices: {
    shown: "number, customer",
    searches: ["r", "open", "ilse"],
    filters: {
      "f.total=..1500": "total <= 150000",
      "f.customer=a": "customer_key LIKE '%a%'",
      "f.stage=Open": "stage = 'Open'",
    },
    rules: { Overdue: `due < ${today} AND outstanding > 0` },
    sorts: {
      ...texts("number", "customer", "stage"),
      date: "date",
      due: "due",
      net: "net",
      total: "total",
      outstanding: "outstanding",
    },
    groups: ["stage"],
  },
  artists: {
    shown: "name",
    searches: ["a", "example"],
    filters: { "f.name=e": "name_key LIKE '%e%'" },
    rules: {},
    sorts: { ...texts("name", "email"), birthday: "birthday", balance: "balance" },
    groups: [],
  },
};

/** @typedef {(operation: string, ...given: unknown[]) => Promise<any>} Call */

/** @type {(url: string) => Call} One person's requests. */
export function caller(url, author = randomUUID()) {
  return async (operation, ...given) => {
    const request = ["edit_cells", "tick"].includes(operation) ? randomUUID() : undefined;
    const answer = await fetch(`${url}/api/${operation}`, {
      method: "POST",
      body: JSON.stringify({ request, author, arguments: given.length > 0 ? given : null }),
    });
    if (!answer.ok) throw new Error(`${operation}: ${await answer.text()}`);
    return answer.json();
  };
}

/** @type {(list: string, id: number) => object} */
const only = (list, id) => ({ list, search: "", picked: { Only: [id] } });

/** @type {(call: Call, id: number, name: string) => Promise<void>} The customer's bookings and invoices change with it. */
export async function rename(call, id, name) {
  const [{ record }] = await call("rows", { filter: only("customers", id), sort: [] }, { start: 0, end: 1 });
  const refusal = await call("edit_cells", "customers", [
    { id, field: "name", was: { text: record.Customer.name }, now: { text: name } },
  ]);
  if (refusal) throw new Error(refusal);
}

/** @type {(call: Call, id: number, value: boolean) => Promise<unknown>} Sets Invoiced, which moves a balance. */
export const invoice = (call, id, value) => call("tick", only("bookings", id), 2, value, null);

/** @type {(book: string, count: number) => number[]} Bookings whose Invoiced can be ticked. */
export const uninvoiced = (book, count) =>
  ask(book, `SELECT id FROM bookings WHERE steps < 4 AND id > 1000 LIMIT ${count}`).split("\n").map(Number);
