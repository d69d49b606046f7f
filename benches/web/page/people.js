// The same rows as the gallery's `million` example makes.
const PARTS = [
  "al",
  "ber",
  "cor",
  "dun",
  "el",
  "fin",
  "gar",
  "hol",
  "is",
  "jor",
  "kel",
  "lin",
  "mar",
  "nor",
  "os",
  "vik",
];

export function people() {
  return Array.from({ length: 1e6 }, (_, index) => {
    const mixed = Math.imul(index + 1, 2_654_435_761) >>> 0;
    const [first, last] = [
      [28, 24, 20],
      [16, 12, 8],
    ].map((shifts) => shifts.map((shift) => PARTS[(mixed >>> shift) % 16]).join(""));
    const [code, city] = [
      `C${String(index + 1).padStart(8, "0")}`,
      ["Cork", "Lyon", "Oslo", "Porto"][(mixed >>> 6) % 4] ?? "",
    ];
    return { code, name: `${first} ${last}`, email: `${last}@example.com`, city, balance: (mixed % 2001) - 1000 };
  });
}
