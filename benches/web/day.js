// A working day: views drawn at random, each opened after a change, scrolled, and checked against the sqlite3 shell.
import { ask, dice, serving } from "./book.js";
import { LISTS, caller, invoice, rename, uninvoiced } from "./office.js";
import { visit } from "./session.js";

/** @typedef {{list: string, parts: string[], where: string[], order: [column: string, direction: string][], isGrouped?: boolean}} View */

/** @type {(list: string, parts?: string[], where?: string[], order?: [string, string][]) => View} */
const fixed = (list, parts = [], where = [], order = []) => ({ list, parts, where, order });
/** @type {(list: string, words: string) => string} */
const found = (list, words) =>
  `id IN (SELECT rowid FROM ${list}_search WHERE ${list}_search MATCH '${words.replace(/\w+/g, "$&*")}')`;
const PLAIN = fixed("customers");
const NAMED = [
  fixed("customers", ["q=c", "sort=name"], [found("customers", "c")], [["name_key", "ASC"]]),
  fixed("bookings", ["q=hall", "sort=artist"], [found("bookings", "hall")], [["artist_key", "ASC"]]),
  fixed("bookings", ["sort=-outstanding"], [], [["outstanding", "DESC"]]),
];

/** @type {(book: string, throws: ReturnType<typeof dice>) => View} Each part is there as often as not. */
function draw(book, { any, below }) {
  const [list, choices] = any(
    Object.entries(LISTS).flatMap((entry) =>
      Array({ customers: 5, bookings: 3, invoices: 2 }[entry[0]] ?? 1).fill(entry),
    ),
  );
  const view = fixed(list);
  /** @type {<T>(options: T[]) => T[]} */
  const perhaps = (options) => (options.length > 0 && below(2) ? [any(options)] : []);
  /** @type {(part: string, meaning: string) => unknown} */
  const narrow = (part, meaning) => [view.parts.push(part), view.where.push(meaning)];
  for (const words of perhaps(choices.searches)) narrow(`q=${words}`, found(list, words));
  for (const [part, meaning] of perhaps(Object.entries(choices.filters))) narrow(part, meaning);
  for (const [name, meaning] of perhaps(Object.entries(choices.rules)))
    narrow(`rule=${ask(book, `SELECT id FROM highlight_rules WHERE name = '${name}'`)}`, meaning);
  const [group] = below(3) ? perhaps(choices.groups) : [];
  const names = Object.keys(choices.sorts).filter((name) => name !== group);
  const sorts = [...new Set([...(group ? [] : [any(names)]), ...perhaps(names)])].map((name) => ({
    name,
    down: below(2) > 0,
  }));
  if (sorts.length > 0) view.parts.push(`sort=${sorts.map(({ name, down }) => (down ? "-" : "") + name)}`);
  if (group) view.parts.push(`group=${group}`);
  for (const { name, down } of [...(group ? [{ name: group, down: false }] : []), ...sorts])
    view.order.push([choices.sorts[name], down ? "DESC" : "ASC"]);
  return { ...view, isGrouped: Boolean(group) };
}

/** @type {(view: View) => string} */
const source = ({ list, where }) => `FROM ${list} WHERE ${[1, ...where].join(" AND ")}`;
/** @type {(view: View) => string} */
const address = ({ list, parts }) => `/${list}${parts.length > 0 ? "?" : ""}${parts.join("&")}`;

/** @type {(book: string, view: View) => number[]} How many rows each group has, or the whole view. */
function counts(book, view) {
  const key = view.order[0]?.[0];
  return ask(
    book,
    `SELECT count(*) ${source(view)} ${view.isGrouped ? `GROUP BY ${key} ORDER BY ${key} NULLS LAST` : ""}`,
  )
    .split("\n")
    .map(Number);
}

/**
 * @type {(book: string, view: View, sizes: number[], rows: {index: number, text: string}[]) => void} A line is a row,
 *   or a group's header.
 */
function check(book, view, sizes, rows) {
  const ties = view.order.find(([column]) => column !== LISTS.customers?.sorts.status)?.[1] ?? "ASC";
  const order = [...view.order.map(([column, direction]) => `${column} ${direction} NULLS LAST`), `id ${ties}`];
  const position = (/** @type {number} */ line) => {
    let [headers, start] = [0, 0];
    for (const size of view.isGrouped ? sizes : [])
      if (start + headers <= line) [headers, start] = [headers + 1, start + size];
    return line - headers;
  };
  if (rows.length === 0) throw new Error(`${address(view)} shows no row`);
  const ids = `SELECT id ${source(view)} ORDER BY ${order} LIMIT ${rows.length} OFFSET ${position(rows[0]?.index ?? 0)}`;
  const wanted = ask(book, `SELECT ${LISTS[view.list]?.shown} FROM (${ids}) CROSS JOIN ${view.list} USING (id)`).split(
    "\n",
  );
  rows.forEach(({ index, text }, at) => {
    if (!wanted[at]?.split("|").every((part) => text.includes(part)))
      throw new Error(`${address(view)}: line ${index} is ${text}, and should be ${wanted[at]}`);
  });
}

/** @type {(book: string, views: number, note: import("./uses.js").Note) => Promise<void>} The server starts knowing nothing. */
export function day(book, views, note) {
  const [throws, bookings] = [dice(Number(process.env.GREENROOM_BENCH_SEED ?? 2031)), uninvoiced(book, 2 * views)];
  return serving(book, async (url) => {
    const call = caller(url);
    /** @type {(view: View, name: string) => Promise<boolean>} Whether it has any row. */
    const open = async (view, name) => {
      await rename(call, 1 + throws.below(20_000), `${throws.any(["Ada", "Nils", "Cora", "Yara"])} Ash${Date.now()}`);
      await invoice(call, bookings.pop() ?? 0, true);
      const sizes = counts(book, view);
      const count = sizes.reduce((all, size) => all + size);
      if (count === 0) return false;
      const goal = { filled: true, total: count.toLocaleString("en"), isGrouped: view.isGrouped };
      await visit(
        book,
        url + address(view),
        async (session, opening) => {
          const seen = [await session.probe("shown")];
          const jump = count > 500 ? (await session.probe("jump", 0.6, { filled: true })).took : 0;
          if (jump) seen.push(await session.probe("shown"));
          console.error(`${address(view)}: ${count} rows, open ${opening.took.toFixed(0)}, jump ${jump.toFixed(0)}`);
          note(`${name}: open, ms`, opening.took);
          note(`${name}: open and jump, ms`, opening.took + jump);
          for (const rows of seen) check(book, view, sizes, rows);
        },
        undefined,
        goal,
      );
      return true;
    };
    for (let done = 0; done < views;) {
      if (!(await open(draw(book, throws), done < views / 2 ? "first half of the day" : "second half"))) continue;
      if (done++ % 6 === 0) await open(PLAIN, "the plain list");
    }
    for (const view of NAMED) await open(view, address(view));
  });
}
