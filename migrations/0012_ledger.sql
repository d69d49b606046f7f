-- What is inserted goes by position, and so needs no names.
-- sqlfluff:exclude_rules:aliasing,structure.column_order

PRAGMA user_version = 12;

-- A customer's defaults for invoices.
ALTER TABLE customers ADD COLUMN invoice_email TEXT;
ALTER TABLE customers ADD COLUMN invoice_email_key TEXT;
ALTER TABLE customers ADD COLUMN invoice_language TEXT;
ALTER TABLE customers ADD COLUMN invoice_language_key TEXT;
ALTER TABLE customers ADD COLUMN invoice_terms TEXT;
ALTER TABLE customers ADD COLUMN invoice_terms_key TEXT;
ALTER TABLE customers ADD COLUMN tax_treatment TEXT;
ALTER TABLE customers ADD COLUMN tax_treatment_key TEXT;
ALTER TABLE customers ADD COLUMN exemption_reason TEXT;
ALTER TABLE customers ADD COLUMN exemption_reason_key TEXT;

-- An imported invoice is another program's, and has no series and no document.
-- `first_serial` is the counter that the invoice's series began with.
ALTER TABLE invoices ADD COLUMN imported INTEGER NOT NULL DEFAULT 0 CHECK (imported IN (0, 1));
ALTER TABLE invoices ADD COLUMN first_serial INTEGER NOT NULL DEFAULT 1;

-- One ledger for customers and artists. An entry is never changed, and is deleted only on the day
-- on which it was recorded, or by an undo. `recorded` is NULL in entries from earlier formats.
-- A booking's id may outlive the booking, here and in the next two tables.
CREATE TABLE entries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    date TEXT NOT NULL CHECK (date IS date(date)),
    recorded TEXT,
    kind TEXT NOT NULL,
    memo TEXT,
    booking_id INTEGER,
    invoice_id INTEGER REFERENCES invoices (id),
    reverses_id INTEGER REFERENCES entries (id)
) STRICT;

-- An entry's postings sum to zero, and above zero is a debit. The account `receivable` has a
-- customer, and `artists` an artist.
--
-- A receivable posting names a debt, a credit, or both where one is set against the other.
-- The debt is an invoice's line, a booking, an entry (`debt_id`) or the opening balance.
-- The credit is an entry (`credit_id`) or the opening balance.
CREATE TABLE postings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    entry_id INTEGER NOT NULL REFERENCES entries (id),
    account TEXT NOT NULL,
    amount INTEGER NOT NULL,
    customer_id INTEGER REFERENCES customers (id),
    artist_id INTEGER REFERENCES artists (id),
    booking_id INTEGER,
    invoice_id INTEGER REFERENCES invoices (id),
    line INTEGER,
    debt_id INTEGER REFERENCES entries (id),
    credit_id INTEGER REFERENCES entries (id),
    is_opening_debt INTEGER NOT NULL DEFAULT 0,
    is_opening_credit INTEGER NOT NULL DEFAULT 0
) STRICT;

-- What credit notes have left of each line of an issued invoice: its net as it is printed, and that
-- less the line's part of the discounts.
CREATE TABLE invoice_lines (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    invoice_id INTEGER NOT NULL REFERENCES invoices (id),
    line INTEGER NOT NULL,
    booking_id INTEGER,
    printed INTEGER NOT NULL,
    net INTEGER NOT NULL
) STRICT;

-- The rest moves the two earlier ledgers over. Every entry and every balance stays as it is.

-- An invoice whose total has been credited holds no booking, whatever its discounts left.
INSERT INTO invoice_lines (id, invoice_id, line, booking_id, printed, net)
SELECT
    id,
    invoice_id,
    line,
    booking_id,
    iif(total > 0, net, 0),
    iif(net > 0, min(charged, cast(round(1.0 * net * max(nets, 0) / undiscounted) AS INTEGER)), 0)
FROM (
    SELECT
        *,
        sum(charged) OVER (PARTITION BY invoice_id) AS total,
        sum(net) OVER (PARTITION BY invoice_id) AS nets,
        sum(max(net, 0)) OVER (PARTITION BY invoice_id) AS undiscounted
    FROM claims
);

INSERT INTO entries (id, date, kind, memo, booking_id, invoice_id)
SELECT
    ledger.id,
    ledger.date,
    iif(ledger.invoice_id IS NOT NULL AND ledger.amount < 0, 'credit note', ledger.kind),
    coalesce(ledger.memo, bookings.artist || coalesce(' at ' || bookings.venue, '')),
    ledger.booking_id,
    ledger.invoice_id
FROM ledger
LEFT JOIN bookings ON ledger.booking_id = bookings.id;

-- The artists' entries follow the customers', and the new allocations follow those.
CREATE TEMP TABLE offsets AS
SELECT
    (SELECT coalesce(max(ledger.id), 0) FROM ledger) AS artists,
    (SELECT coalesce(max(ledger.id), 0) FROM ledger)
    + (SELECT coalesce(max(artist_ledger.id), 0) FROM artist_ledger) AS allocations;

INSERT INTO entries (id, date, kind, memo, booking_id)
SELECT
    artist_ledger.id + offsets.artists,
    artist_ledger.date,
    artist_ledger.kind,
    artist_ledger.memo,
    artist_ledger.booking_id
FROM artist_ledger
CROSS JOIN offsets;

-- What each payment is set against. If that is an invoice of a later date, it takes an entry of
-- its own on that date. The columns have types, since a join cannot use the index otherwise.
CREATE TEMP TABLE settled (
    credit_id INTEGER,
    customer_id INTEGER,
    invoice_id INTEGER,
    line INTEGER,
    amount INTEGER,
    date TEXT,
    entry_id INTEGER,
    booking_id INTEGER
);

INSERT INTO settled
SELECT
    ledger.id AS credit_id,
    ledger.customer_id,
    claims.invoice_id,
    claims.line,
    allocations.amount,
    invoices.date,
    iif(invoices.date > ledger.date, allocations.id + offsets.allocations, ledger.id) AS entry_id,
    coalesce(allocations.booking_id, claims.booking_id) AS booking_id
FROM allocations
CROSS JOIN offsets
INNER JOIN ledger ON allocations.entry_id = ledger.id
LEFT JOIN claims ON allocations.claim_id = claims.id
LEFT JOIN invoices ON claims.invoice_id = invoices.id
WHERE allocations.amount > 0
UNION ALL
SELECT
    ledger.id,
    ledger.customer_id,
    NULL,
    NULL,
    -ledger.amount,
    NULL,
    ledger.id,
    ledger.booking_id
FROM ledger
INNER JOIN bookings ON ledger.booking_id = bookings.id
WHERE ledger.kind = 'payment' AND bookings.billed = 0;

CREATE INDEX settled_of_entry ON settled (entry_id, amount);

INSERT INTO entries (id, date, kind)
SELECT
    entry_id,
    date,
    'allocation'
FROM settled
WHERE entry_id != credit_id;

-- The charges that are for no invoice.
INSERT INTO postings (entry_id, account, amount, customer_id, booking_id, debt_id)
SELECT
    id,
    'receivable',
    amount,
    customer_id,
    booking_id,
    iif(booking_id IS NULL, id, NULL)
FROM ledger
WHERE amount > 0 AND invoice_id IS NULL;

-- The invoices and their credit notes. Which lines were credited was not kept, so the first line
-- is charged with it and credited with it.
INSERT INTO postings (entry_id, account, amount, customer_id, booking_id, invoice_id, line)
SELECT
    ledger.id,
    'receivable',
    claims.charged + iif(
        claims.line = 0, ledger.amount - sum(claims.charged) OVER (PARTITION BY ledger.id), 0
    ),
    ledger.customer_id,
    claims.booking_id,
    claims.invoice_id,
    claims.line
FROM ledger
INNER JOIN claims ON ledger.invoice_id = claims.invoice_id
UNION ALL
SELECT
    ledger.id,
    'receivable',
    ledger.amount,
    ledger.customer_id,
    claims.booking_id,
    claims.invoice_id,
    0
FROM ledger
INNER JOIN invoices ON ledger.invoice_id = invoices.id
INNER JOIN claims ON invoices.credits_id = claims.invoice_id AND claims.line = 0;

-- The credits: what is set against something, and what is not.
INSERT INTO postings (
    entry_id, account, amount, customer_id, booking_id, invoice_id, line, credit_id
)
SELECT
    entry_id,
    'receivable',
    -amount,
    customer_id,
    booking_id,
    invoice_id,
    line,
    credit_id
FROM settled;

INSERT INTO postings (entry_id, account, amount, customer_id, credit_id)
SELECT
    ledger.id,
    'receivable',
    ledger.amount + coalesce(sum(settled.amount), 0),
    ledger.customer_id,
    ledger.id
FROM ledger
LEFT JOIN settled ON ledger.id = settled.entry_id
WHERE ledger.amount < 0 AND ledger.invoice_id IS NULL
GROUP BY ledger.id
HAVING ledger.amount + coalesce(sum(settled.amount), 0) != 0
UNION ALL
SELECT
    entry_id,
    'receivable',
    amount,
    customer_id,
    credit_id
FROM settled
WHERE entry_id != credit_id;

-- The other side of each of the customers' entries.
INSERT INTO postings (entry_id, account, amount)
SELECT
    ledger.id,
    CASE
        WHEN ledger.kind = 'payment' THEN 'bank'
        WHEN ledger.kind = 'adjustment' AND ledger.invoice_id IS NULL THEN 'adjustments'
        ELSE 'fees'
    END,
    coalesce(invoices.tax, 0) - ledger.amount
FROM ledger
LEFT JOIN invoices ON ledger.invoice_id = invoices.id
UNION ALL
SELECT
    ledger.id,
    'tax',
    -invoices.tax
FROM ledger
INNER JOIN invoices ON ledger.invoice_id = invoices.id
WHERE invoices.tax != 0;

INSERT INTO postings (entry_id, account, amount, artist_id, booking_id)
SELECT
    artist_ledger.id + offsets.artists,
    'artists',
    artist_ledger.amount,
    artist_ledger.artist_id,
    artist_ledger.booking_id
FROM artist_ledger
CROSS JOIN offsets
UNION ALL
SELECT
    artist_ledger.id + offsets.artists,
    iif(artist_ledger.kind = 'payout', 'bank', 'shares'),
    -artist_ledger.amount,
    NULL,
    NULL
FROM artist_ledger
CROSS JOIN offsets;

-- What invoices hold of each booking, and what has come in for that.
CREATE TEMP TABLE invoiced (
    booking_id INTEGER PRIMARY KEY,
    printed INTEGER,
    charged INTEGER,
    paid INTEGER,
    net_paid INTEGER,
    has_new_net INTEGER
);

INSERT INTO invoiced
SELECT
    booking_id,
    sum(printed),
    sum(charged),
    sum(paid),
    sum(iif(charged > 0, cast((net * paid + charged / 2) / charged AS INTEGER), 0)),
    max(net != old_net)
FROM (
    SELECT
        claims.booking_id,
        claims.charged,
        claims.net AS old_net,
        invoice_lines.printed,
        invoice_lines.net,
        (
            SELECT coalesce(sum(allocations.amount), 0) FROM allocations
            WHERE allocations.claim_id = claims.id
        ) AS paid
    FROM claims
    INNER JOIN invoice_lines ON claims.id = invoice_lines.id
    WHERE claims.booking_id IS NOT NULL
)
GROUP BY booking_id;

-- Shares used to ignore discounts. What that gave an artist stays in their balance, but no longer
-- counts as the booking's, so that the rules do not take it back unasked.
CREATE TEMP TABLE overstated AS
SELECT
    booking_id,
    artist_id,
    date,
    posted - iif(rate >= 0, net_paid - (net_paid * rate + 5000) / 10000, 0) AS amount,
    (SELECT max(entries.id) FROM entries) + row_number() OVER (ORDER BY booking_id) AS entry_id
FROM (
    SELECT
        invoiced.booking_id,
        invoiced.net_paid,
        bookings.artist_id,
        max(artist_ledger.date) AS date,
        -sum(artist_ledger.amount) AS posted,
        coalesce(bookings.commission_percent, bookings.kept_commission, artists.commission) AS rate
    FROM invoiced
    INNER JOIN bookings ON invoiced.booking_id = bookings.id
    INNER JOIN artists ON bookings.artist_id = artists.id
    INNER JOIN artist_ledger
        ON bookings.id = artist_ledger.booking_id AND artists.id = artist_ledger.artist_id
    WHERE invoiced.has_new_net
    GROUP BY invoiced.booking_id
);

DELETE FROM overstated
WHERE amount = 0;

INSERT INTO entries (id, date, kind, memo, booking_id)
SELECT
    entry_id,
    date,
    'allocation',
    'Share of a discount',
    booking_id
FROM overstated;

INSERT INTO postings (entry_id, account, amount, artist_id, booking_id)
SELECT
    entry_id,
    'artists',
    amount,
    artist_id,
    booking_id
FROM overstated
UNION ALL
SELECT
    entry_id,
    'artists',
    -amount,
    artist_id,
    NULL
FROM overstated;

-- A booking's figures are copies of sums of its postings. `billed` is the net that has been
-- charged: by invoices if `on_invoice`, and otherwise by its tick. In `steps`, Invoiced is 4 and
-- Paid is 8.
ALTER TABLE bookings DROP COLUMN outstanding;
ALTER TABLE bookings RENAME COLUMN relief TO outstanding;
ALTER TABLE bookings ADD COLUMN amount_paid INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bookings ADD COLUMN on_invoice INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bookings ADD COLUMN is_history INTEGER NOT NULL DEFAULT 0 CHECK (is_history IN (0, 1));
ALTER TABLE bookings ADD COLUMN to_bill INTEGER
GENERATED ALWAYS AS (iif(cancelled OR is_history, 0, max(fee - billed, 0))) VIRTUAL;

-- On the right, `outstanding` still holds the fee less what is outstanding.
UPDATE bookings
SET
    billed = fee,
    amount_paid = iif(steps & 8, fee, outstanding),
    outstanding = iif(steps & 8, 0, fee - outstanding)
WHERE steps & 4 AND billed = 0;

-- Paid now means that the whole fee is billed, too.
UPDATE bookings
SET
    (billed, amount_paid, outstanding, on_invoice, steps) = (
        SELECT
            own.printed,
            own.paid,
            own.charged - own.paid,
            own.printed > 0,
            bookings.steps - (bookings.steps & 12) + CASE
                WHEN own.printed = 0 THEN 0
                WHEN own.printed >= bookings.fee AND own.charged = own.paid THEN 12
                ELSE 4
            END
        FROM invoiced AS own
        WHERE own.booking_id = bookings.id
    )
WHERE id IN (SELECT own.booking_id FROM invoiced AS own);

CREATE INDEX entries_of_date ON entries (date);
CREATE INDEX entries_of_invoice ON entries (invoice_id)
WHERE invoice_id IS NOT NULL;
CREATE INDEX entries_of_reversed ON entries (reverses_id)
WHERE reverses_id IS NOT NULL;

CREATE INDEX postings_of_entry ON postings (entry_id);
CREATE INDEX postings_of_customer ON postings (customer_id, booking_id, invoice_id)
WHERE customer_id IS NOT NULL;
CREATE INDEX postings_of_artist ON postings (artist_id)
WHERE artist_id IS NOT NULL;
CREATE INDEX postings_of_booking ON postings (booking_id)
WHERE booking_id IS NOT NULL;
CREATE INDEX postings_of_invoice ON postings (invoice_id)
WHERE invoice_id IS NOT NULL;
CREATE INDEX postings_of_debt ON postings (debt_id)
WHERE debt_id IS NOT NULL;
CREATE INDEX postings_of_credit ON postings (credit_id)
WHERE credit_id IS NOT NULL;

CREATE INDEX invoice_lines_of_invoice ON invoice_lines (invoice_id, line);
CREATE INDEX invoice_lines_of_booking ON invoice_lines (booking_id)
WHERE booking_id IS NOT NULL;

-- Recent changes can still be undone, back to the last that rewrote the earlier ledgers in a way
-- that this one has no match for. A tick's charge needs none: the rules post it anew after an undo.
CREATE TEMP TABLE forgotten AS
SELECT coalesce(max(own.revision), 0) AS revision
FROM old_rows AS own
WHERE
    CASE
        WHEN own.tab = 'ledger'
            THEN
                json_extract(own.image, '$[3]') != 'charge'
                OR json_type(own.image, '$[6]') = 'null'
        WHEN own.tab = 'claims' THEN own.image IS NOT NULL
        WHEN own.tab = 'artist_ledger'
            THEN own.image IS NOT NULL OR EXISTS (
                SELECT 1 FROM artist_ledger
                WHERE
                    artist_ledger.id = own.row_key
                    AND artist_ledger.booking_id IN (SELECT overstated.booking_id FROM overstated)
            )
        WHEN own.tab = 'allocations'
            THEN own.image IS NOT NULL OR NOT EXISTS (
                SELECT 1 FROM allocations
                CROSS JOIN old_rows AS payment
                WHERE
                    allocations.id = own.row_key
                    AND payment.revision = own.revision
                    AND payment.tab = 'ledger'
                    AND payment.row_key = allocations.entry_id
            )
    END;

DELETE FROM changes
WHERE revision <= (SELECT forgotten.revision FROM forgotten);
DELETE FROM old_rows
WHERE revision <= (SELECT forgotten.revision FROM forgotten);
DELETE FROM added_rows
WHERE revision <= (SELECT forgotten.revision FROM forgotten);

CREATE TEMP TABLE added AS
SELECT
    old_rows.revision,
    entries.id AS entry_id
FROM old_rows
CROSS JOIN offsets
CROSS JOIN entries
WHERE
    old_rows.tab IN ('ledger', 'artist_ledger', 'allocations')
    AND old_rows.image IS NULL
    AND entries.id = old_rows.row_key + CASE old_rows.tab
        WHEN 'ledger' THEN 0
        WHEN 'artist_ledger' THEN offsets.artists
        ELSE offsets.allocations
    END
    AND CASE old_rows.tab
        WHEN 'ledger'
            THEN
                entries.id <= offsets.artists
                AND (entries.kind != 'charge' OR entries.booking_id IS NULL)
        WHEN 'artist_ledger' THEN entries.id <= offsets.allocations
        ELSE entries.booking_id IS NULL
    END;

INSERT INTO old_rows (revision, tab, row_key)
SELECT
    revision,
    'entries',
    entry_id
FROM added
UNION ALL
SELECT
    added.revision,
    'postings',
    postings.id
FROM added
INNER JOIN postings ON added.entry_id = postings.entry_id;

UPDATE old_rows SET tab = 'invoice_lines'
WHERE tab = 'claims';

DELETE FROM old_rows
WHERE tab IN ('ledger', 'artist_ledger', 'allocations');

DROP TABLE added;
DROP TABLE forgotten;
DROP TABLE overstated;
DROP TABLE invoiced;
DROP TABLE settled;
DROP TABLE offsets;
DROP TABLE allocations;
DROP TABLE claims;
DROP TABLE artist_ledger;
DROP TABLE ledger;

-- Each entry as its customer or artist sees it. The amount is what it adds to the balance.
CREATE VIEW ledger AS
SELECT
    entries.id,
    postings.customer_id,
    entries.date,
    entries.kind,
    sum(postings.amount) AS amount,
    entries.memo,
    entries.booking_id,
    entries.invoice_id,
    entries.reverses_id
FROM postings
INNER JOIN entries ON postings.entry_id = entries.id
WHERE postings.customer_id IS NOT NULL AND entries.kind != 'allocation'
GROUP BY postings.customer_id, entries.id;

CREATE VIEW artist_ledger AS
SELECT
    entries.id,
    postings.artist_id,
    entries.booking_id,
    entries.date,
    entries.kind,
    sum(postings.amount) AS amount,
    entries.memo,
    entries.invoice_id,
    entries.reverses_id
FROM postings
INNER JOIN entries ON postings.entry_id = entries.id
WHERE postings.artist_id IS NOT NULL AND entries.kind != 'allocation'
GROUP BY postings.artist_id, entries.id;
