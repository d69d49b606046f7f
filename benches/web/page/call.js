/** @typedef {{code: string, name: string, email: string, city: string, balance: number}} Customer */

/** @type {(operation: string, ...given: unknown[]) => Promise<any>} Asks Greenroom's own server. */
export const call = async (operation, ...given) =>
  (await fetch(`/api/${operation}`, { method: "POST", body: JSON.stringify({ arguments: given }) })).json();

/** @type {(rows: {record: {Customer: Customer}}[]) => Customer[]} */
export const customers = (rows) =>
  rows.map(({ record: { Customer } }) => ({ ...Customer, balance: Customer.balance / 100 }));
