// The small agency that the tests of money start from.
import { checkUsable } from "./fixtures.js";

const AGENCY = [
  "name=Tide",
  "street=1 Quay",
  "city=Köln",
  "country=DE",
  "tax_id=DE123456789",
  "currency=EUR",
  "tax=19",
  "pattern=R{N}",
];
const BOOKINGS = `Artist,Customer,Date,Venue,Fee,Confirmed
Ada,Mill Lane,2031-05-01,Dock,1000,yes
Ada,Mill Lane,2031-05-02,Loft,500,yes
Ada,Bare,2031-05-03,Tent,200,yes
`;

export const box = (scope, name) => scope.getByRole("checkbox", { name, exact: true });
export const radio = (scope, name) => scope.getByRole("radio", { name, exact: true });
export const details = (page) => page.getByRole("complementary", { name: "Details" });
export const states = (book) =>
  book
    .export("invoices")
    .map(({ number, total, outstanding, status }) => `${number} ${total} ${outstanding} ${status}`);

/** Two customers, an artist at 15% commission, and three confirmed bookings. */
export function loadAgency(book, agency = AGENCY) {
  book.load("customers", "Name,Street,City,Country\nMill Lane,2 Lane,Cork,Ireland\nBare,,,\n");
  book.load("artists", "Name,Commission\nAda,15\n");
  book.load("bookings", BOOKINGS);
  book.run(["agency", ...agency.map((detail) => `--set=${detail}`)]);
}

export async function openAgency(book, page, path, agency = AGENCY) {
  loadAgency(book, agency);
  await page.goto((await book.serve()) + path);
}

/** Checks that the page is usable, and keeps a picture of it in each theme. */
export async function look(page, about, name) {
  await checkUsable(page);
  await page.screenshot({ path: about.outputPath(`${name}-dark.png`) });
  await page.emulateMedia({ colorScheme: "light" });
  await page.screenshot({ path: about.outputPath(`${name}.png`) });
}
