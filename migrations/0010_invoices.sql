PRAGMA user_version = 10;

-- Percentages are in hundredths. As with customers, a balance below zero means that we owe.
ALTER TABLE artists ADD COLUMN commission INTEGER CHECK (commission BETWEEN 0 AND 10000);
ALTER TABLE artists ADD COLUMN opening_balance INTEGER NOT NULL DEFAULT 0;
ALTER TABLE artists ADD COLUMN balance INTEGER NOT NULL DEFAULT 0
CONSTRAINT balance_in_range CHECK (abs(balance) <= 99999999999999);

-- A share follows from what a booking's customer has paid.
CREATE TABLE artist_ledger (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    artist_id INTEGER NOT NULL REFERENCES artists (id) ON DELETE CASCADE,
    booking_id INTEGER REFERENCES bookings (id) ON DELETE SET NULL,
    date TEXT NOT NULL CHECK (date IS date(date)),
    kind TEXT NOT NULL CHECK (kind IN ('share', 'payout', 'adjustment')),
    amount INTEGER NOT NULL,
    memo TEXT
) STRICT;

CREATE INDEX artist_ledger_of_artist ON artist_ledger (artist_id, date);
CREATE INDEX artist_ledger_of_booking ON artist_ledger (booking_id);

CREATE TRIGGER artist_ledger_insert AFTER INSERT ON artist_ledger BEGIN
    UPDATE artists SET balance = balance + new.amount
    WHERE id = new.artist_id;
END;

CREATE TRIGGER artist_ledger_delete AFTER DELETE ON artist_ledger BEGIN
    UPDATE artists SET balance = balance - old.amount
    WHERE id = old.artist_id;
END;

CREATE TRIGGER artists_opening_update AFTER UPDATE OF opening_balance ON artists
WHEN new.opening_balance != old.opening_balance BEGIN
    UPDATE artists SET balance = balance + new.opening_balance - old.opening_balance
    WHERE id = new.id;
END;

-- `billed` is the net that invoices hold. `relief` is by how much less than the fee is outstanding.
-- `kept_commission` is the artist's when the booking was paid, if that has changed since.
-- There, -1 is none.
ALTER TABLE bookings ADD COLUMN commission_percent INTEGER
CHECK (commission_percent BETWEEN 0 AND 10000);
ALTER TABLE bookings ADD COLUMN kept_commission INTEGER;
ALTER TABLE bookings ADD COLUMN billed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bookings ADD COLUMN relief INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bookings DROP COLUMN outstanding;
ALTER TABLE bookings ADD COLUMN outstanding INTEGER
GENERATED ALWAYS AS (iif(steps & 12 = 4, fee - relief, 0)) VIRTUAL;

-- A credit note has amounts below zero.
-- A series is a number without its counter, which is `serial`.
CREATE TABLE invoices (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    customer_id INTEGER NOT NULL REFERENCES customers (id),
    credits_id INTEGER REFERENCES invoices (id),
    draft INTEGER NOT NULL CHECK (draft IN (0, 1)),
    date TEXT NOT NULL CHECK (date IS date(date)),
    due TEXT NOT NULL CHECK (due IS date(due)),
    net INTEGER NOT NULL,
    tax INTEGER NOT NULL,
    total INTEGER NOT NULL,
    outstanding INTEGER NOT NULL,
    series TEXT,
    serial INTEGER,
    number TEXT,
    number_key TEXT,
    customer TEXT NOT NULL,
    customer_key TEXT NOT NULL,
    stage TEXT NOT NULL,
    stage_key TEXT NOT NULL,
    subject TEXT,
    subject_key TEXT
) STRICT;

CREATE UNIQUE INDEX invoices_of_series ON invoices (series, serial);
CREATE UNIQUE INDEX invoices_of_number ON invoices (number);
CREATE INDEX invoices_of_customer ON invoices (customer_id);
CREATE INDEX invoices_of_credited ON invoices (credits_id)
WHERE credits_id IS NOT NULL;
CREATE INDEX invoices_open ON invoices (customer_id, date, due, outstanding)
WHERE outstanding > 0;
CREATE INDEX invoices_by_number ON invoices (number_key);
CREATE INDEX invoices_by_customer ON invoices (customer_key);
CREATE INDEX invoices_by_date ON invoices (date);
CREATE INDEX invoices_by_due ON invoices (due);
CREATE INDEX invoices_by_total ON invoices (total);
CREATE INDEX invoices_by_outstanding ON invoices (outstanding);
CREATE INDEX invoices_by_stage ON invoices (stage_key);

CREATE TRIGGER customers_rename_invoices AFTER UPDATE OF name ON customers
WHEN new.name != old.name BEGIN
    UPDATE invoices SET customer = new.name, customer_key = new.name_key
    WHERE customer_id = new.id;
END;

-- All that an invoice says, as JSON. Once it is issued, this never changes.
CREATE TABLE documents (
    id INTEGER PRIMARY KEY REFERENCES invoices (id) ON DELETE CASCADE,
    content TEXT NOT NULL CHECK (json_valid(content))
) STRICT;

-- Pictures in Base64. One that is replaced stays for the invoices that show it.
CREATE TABLE logos (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    picture TEXT NOT NULL
) STRICT;

-- An issued line, less what has been credited: its net, and its part of the invoice's total.
CREATE TABLE claims (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    invoice_id INTEGER NOT NULL REFERENCES invoices (id),
    line INTEGER NOT NULL,
    booking_id INTEGER REFERENCES bookings (id),
    net INTEGER NOT NULL,
    charged INTEGER NOT NULL CHECK (charged >= 0)
) STRICT;

CREATE INDEX claims_of_invoice ON claims (invoice_id, line);
CREATE INDEX claims_of_booking ON claims (booking_id)
WHERE booking_id IS NOT NULL;

ALTER TABLE ledger ADD COLUMN invoice_id INTEGER REFERENCES invoices (id);

CREATE INDEX ledger_of_invoice ON ledger (invoice_id)
WHERE invoice_id IS NOT NULL;
CREATE INDEX ledger_by_hand ON ledger (customer_id)
WHERE booking_id IS NULL AND invoice_id IS NULL;

-- How much of a payment is set against a claim, or against a booking that its tick has charged.
-- A payment that such a booking's own tick posted needs no row: all of it is set against that one.
CREATE TABLE allocations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    entry_id INTEGER NOT NULL REFERENCES ledger (id),
    claim_id INTEGER REFERENCES claims (id),
    booking_id INTEGER REFERENCES bookings (id),
    amount INTEGER NOT NULL CHECK (amount >= 0),
    CHECK ((claim_id IS NULL) != (booking_id IS NULL))
) STRICT;

CREATE INDEX allocations_of_entry ON allocations (entry_id, amount);
CREATE INDEX allocations_of_claim ON allocations (claim_id, amount)
WHERE claim_id IS NOT NULL;
CREATE INDEX allocations_of_booking ON allocations (booking_id, amount)
WHERE booking_id IS NOT NULL;

-- A check cannot be altered, so the links move to a new table.
CREATE TABLE new_links (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    customer_id INTEGER REFERENCES customers (id) ON DELETE CASCADE,
    artist_id INTEGER REFERENCES artists (id) ON DELETE CASCADE,
    booking_id INTEGER REFERENCES bookings (id) ON DELETE CASCADE,
    invoice_id INTEGER REFERENCES invoices (id) ON DELETE CASCADE,
    CHECK (
        (customer_id IS NULL) + (artist_id IS NULL) + (booking_id IS NULL) + (invoice_id IS NULL)
        = 3
    ),
    UNIQUE (customer_id, path),
    UNIQUE (artist_id, path),
    UNIQUE (booking_id, path),
    UNIQUE (invoice_id, path)
) STRICT;

UPDATE sqlite_sequence SET name = 'new_links'
WHERE name = 'file_links';

INSERT INTO new_links (id, path, customer_id, artist_id, booking_id)
SELECT
    id,
    path,
    customer_id,
    artist_id,
    booking_id
FROM file_links;

DROP TABLE file_links;
ALTER TABLE new_links RENAME TO file_links;
CREATE INDEX file_links_by_path ON file_links (path);

INSERT INTO highlight_rules (list, position, name, colour, combine, conditions) VALUES (
    'invoices', 1, 'Overdue', 'red', 'all',
    '[{"field":"due","test":"past"},'
    || '{"field":"outstanding","test":{"compare":["greater",{"money":0}]}}]'
);
