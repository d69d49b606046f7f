PRAGMA user_version = 2;

-- Makes this book's calendar events differ from any other's.
ALTER TABLE book ADD COLUMN uid TEXT NOT NULL DEFAULT '';

UPDATE book SET uid = lower(hex(randomblob(12)));

-- Bit 2 posts a booking's charge and bit 3 its payment. `requires` is a set of bits.
CREATE TABLE steps (
    bit INTEGER PRIMARY KEY CHECK (bit BETWEEN 0 AND 31),
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    requires INTEGER NOT NULL
) STRICT;

INSERT INTO steps (bit, position, name, requires) VALUES
(0, 1, 'Confirmed', 0), (1, 2, 'Contract signed', 0), (2, 3, 'Invoiced', 0), (3, 4, 'Paid', 4);

-- Times are local, as 2026-05-01T20:00. The names are copies, so that they can be indexed.
CREATE TABLE bookings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    artist_id INTEGER NOT NULL REFERENCES artists (id),
    customer_id INTEGER NOT NULL REFERENCES customers (id),
    steps INTEGER NOT NULL CHECK (steps & 12 != 8),
    fee INTEGER NOT NULL CHECK (fee >= 0),
    outstanding INTEGER GENERATED ALWAYS AS (iif(steps & 12 = 4, fee, 0)) VIRTUAL,
    starts TEXT NOT NULL,
    ends TEXT NOT NULL CHECK (ends >= starts),
    artist TEXT NOT NULL,
    artist_key TEXT NOT NULL,
    customer TEXT NOT NULL,
    customer_key TEXT NOT NULL,
    venue TEXT,
    venue_key TEXT
) STRICT;

CREATE INDEX bookings_of_artist ON bookings (artist_id, starts);
CREATE INDEX bookings_of_customer ON bookings (customer_id);
CREATE INDEX bookings_by_artist ON bookings (artist_key);
CREATE INDEX bookings_by_customer ON bookings (customer_key);
CREATE INDEX bookings_by_venue ON bookings (venue_key);
CREATE INDEX bookings_by_start ON bookings (starts);
CREATE INDEX bookings_by_end ON bookings (ends);
CREATE INDEX bookings_by_fee ON bookings (fee);

CREATE VIRTUAL TABLE bookings_search USING fts5 (
    artist_key, customer_key, venue_key,
    content = 'bookings', content_rowid = 'id',
    tokenize = 'ascii', detail = 'none', columnsize = 0, prefix = '1 2'
);

CREATE TRIGGER bookings_search_insert AFTER INSERT ON bookings BEGIN
    INSERT INTO bookings_search (
        rowid, artist_key, customer_key, venue_key
    ) VALUES (
        new.id, new.artist_key, new.customer_key, new.venue_key
    );
END;

CREATE TRIGGER bookings_search_delete AFTER DELETE ON bookings BEGIN
    INSERT INTO bookings_search (
        bookings_search, rowid, artist_key, customer_key, venue_key
    ) VALUES (
        'delete', old.id, old.artist_key, old.customer_key, old.venue_key
    );
END;

CREATE TRIGGER bookings_search_update AFTER UPDATE OF
artist_key, customer_key, venue_key
ON bookings BEGIN
    INSERT INTO bookings_search (
        bookings_search, rowid, artist_key, customer_key, venue_key
    ) VALUES (
        'delete', old.id, old.artist_key, old.customer_key, old.venue_key
    );
    INSERT INTO bookings_search (
        rowid, artist_key, customer_key, venue_key
    ) VALUES (
        new.id, new.artist_key, new.customer_key, new.venue_key
    );
END;

CREATE TRIGGER artists_rename AFTER UPDATE OF name ON artists WHEN new.name != old.name BEGIN
    UPDATE bookings SET artist = new.name, artist_key = new.name_key
    WHERE artist_id = new.id;
END;

CREATE TRIGGER customers_rename AFTER UPDATE OF name ON customers WHEN new.name != old.name BEGIN
    UPDATE bookings SET customer = new.name, customer_key = new.name_key
    WHERE customer_id = new.id;
END;

ALTER TABLE ledger ADD COLUMN booking_id INTEGER REFERENCES bookings (id);

CREATE UNIQUE INDEX ledger_of_booking ON ledger (booking_id, kind)
WHERE booking_id IS NOT NULL;

-- Bookings post many entries at once, and move each balance once for all of them.
DROP TRIGGER ledger_insert;
DROP TRIGGER ledger_delete;
DROP TRIGGER ledger_update;

CREATE TRIGGER ledger_insert AFTER INSERT ON ledger WHEN new.booking_id IS NULL BEGIN
    UPDATE customers SET balance = balance + new.amount
    WHERE id = new.customer_id;
END;

CREATE TRIGGER ledger_delete AFTER DELETE ON ledger WHEN old.booking_id IS NULL BEGIN
    UPDATE customers SET balance = balance - old.amount
    WHERE id = old.customer_id;
END;

CREATE TRIGGER ledger_update AFTER UPDATE OF customer_id, amount ON ledger
WHEN old.booking_id IS NULL BEGIN
    UPDATE customers SET balance = balance - old.amount
    WHERE id = old.customer_id;
    UPDATE customers SET balance = balance + new.amount
    WHERE id = new.customer_id;
END;

INSERT INTO highlight_rules (list, position, name, colour, combine, conditions) VALUES (
    'bookings', 1, 'Past and unpaid', 'red', 'all',
    '[{"field":"end","test":"past"},'
    || '{"field":{"step":3},"test":{"compare":["equal",{"flag":false}]}}]'
);
