-- Money is in hundredths. Absent text is NULL. Each *_key column holds its text without case or
-- accents, so that sorting and search need no collation that the sqlite3 shell lacks.

PRAGMA application_id = 1196577357; -- "GRRM"
PRAGMA user_version = 1;

-- One row. Every change raises the revision, which tells open windows to read again.
CREATE TABLE book (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    revision INTEGER NOT NULL
) STRICT;

INSERT INTO book (id, revision) VALUES (1, 0);

CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL CHECK (json_valid(value))
) STRICT;

CREATE TABLE customers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    balance INTEGER NOT NULL,
    opening_balance INTEGER NOT NULL,
    favourite INTEGER NOT NULL CHECK (favourite IN (0, 1)),
    code TEXT,
    code_key TEXT,
    code_order TEXT,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL,
    company TEXT,
    company_key TEXT,
    email TEXT,
    email_key TEXT,
    phone TEXT,
    phone_key TEXT,
    city TEXT,
    city_key TEXT,
    country TEXT,
    country_key TEXT,
    notes TEXT,
    notes_key TEXT,
    CONSTRAINT balance_in_range CHECK (abs(balance) <= 99999999999999)
) STRICT;

-- The balance rides along, so that a sorted list can be filtered by it without reading the table.
CREATE INDEX customers_by_code ON customers (code_order, id, balance);
CREATE INDEX customers_by_name ON customers (name_key, id, balance);
CREATE INDEX customers_by_company ON customers (company_key, id, balance);
CREATE INDEX customers_by_email ON customers (email_key, id, balance);
CREATE INDEX customers_by_phone ON customers (phone_key, id, balance);
CREATE INDEX customers_by_city ON customers (city_key, id, balance);
CREATE INDEX customers_by_country ON customers (country_key, id, balance);
CREATE INDEX customers_by_favourite ON customers (favourite, id, balance);
CREATE INDEX customers_by_balance ON customers (balance);

CREATE VIRTUAL TABLE customers_search USING fts5 (
    code_key, name_key, company_key, email_key,
    phone_key, city_key, country_key, notes_key,
    content = 'customers', content_rowid = 'id',
    tokenize = 'ascii', detail = 'none', columnsize = 0, prefix = '1 2'
);

CREATE TRIGGER customers_search_insert AFTER INSERT ON customers BEGIN
    INSERT INTO customers_search (
        rowid, code_key, name_key, company_key, email_key,
        phone_key, city_key, country_key, notes_key
    ) VALUES (
        new.id, new.code_key, new.name_key, new.company_key, new.email_key,
        new.phone_key, new.city_key, new.country_key, new.notes_key
    );
END;

CREATE TRIGGER customers_search_delete AFTER DELETE ON customers BEGIN
    INSERT INTO customers_search (
        customers_search, rowid, code_key, name_key, company_key, email_key,
        phone_key, city_key, country_key, notes_key
    ) VALUES (
        'delete', old.id, old.code_key, old.name_key, old.company_key, old.email_key,
        old.phone_key, old.city_key, old.country_key, old.notes_key
    );
END;

CREATE TRIGGER customers_search_update AFTER UPDATE OF
code_key, name_key, company_key, email_key,
phone_key, city_key, country_key, notes_key
ON customers BEGIN
    INSERT INTO customers_search (
        customers_search, rowid, code_key, name_key, company_key, email_key,
        phone_key, city_key, country_key, notes_key
    ) VALUES (
        'delete', old.id, old.code_key, old.name_key, old.company_key, old.email_key,
        old.phone_key, old.city_key, old.country_key, old.notes_key
    );
    INSERT INTO customers_search (
        rowid, code_key, name_key, company_key, email_key,
        phone_key, city_key, country_key, notes_key
    ) VALUES (
        new.id, new.code_key, new.name_key, new.company_key, new.email_key,
        new.phone_key, new.city_key, new.country_key, new.notes_key
    );
END;

-- Count and sum for each sign of balance, so that opening a book does not read every customer.
CREATE TABLE customer_totals (
    sign INTEGER PRIMARY KEY CHECK (sign IN (-1, 0, 1)),
    customers INTEGER NOT NULL,
    balance INTEGER NOT NULL
) STRICT;

INSERT INTO customer_totals (sign, customers, balance) VALUES (-1, 0, 0), (0, 0, 0), (1, 0, 0);

CREATE TRIGGER customers_totals_insert AFTER INSERT ON customers BEGIN
    UPDATE customer_totals SET customers = customers + 1, balance = balance + new.balance
    WHERE sign = sign(new.balance);
END;

CREATE TRIGGER customers_totals_delete AFTER DELETE ON customers BEGIN
    UPDATE customer_totals SET customers = customers - 1, balance = balance - old.balance
    WHERE sign = sign(old.balance);
END;

CREATE TRIGGER customers_totals_update AFTER UPDATE OF balance ON customers BEGIN
    UPDATE customer_totals SET customers = customers - 1, balance = balance - old.balance
    WHERE sign = sign(old.balance);
    UPDATE customer_totals SET customers = customers + 1, balance = balance + new.balance
    WHERE sign = sign(new.balance);
END;

CREATE TRIGGER customers_opening_update AFTER UPDATE OF opening_balance ON customers
WHEN new.opening_balance != old.opening_balance BEGIN
    UPDATE customers SET balance = balance + new.opening_balance - old.opening_balance
    WHERE id = new.id;
END;

-- The amount is what the entry adds to the balance.
CREATE TABLE ledger (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    customer_id INTEGER NOT NULL REFERENCES customers (id) ON DELETE CASCADE,
    date TEXT NOT NULL CHECK (date IS date(date)),
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    memo TEXT,
    CHECK (
        (kind = 'charge' AND amount > 0)
        OR (kind = 'payment' AND amount < 0)
        OR (kind = 'adjustment' AND amount != 0)
    )
) STRICT;

CREATE INDEX ledger_by_customer ON ledger (customer_id, date);

CREATE TRIGGER ledger_insert AFTER INSERT ON ledger BEGIN
    UPDATE customers SET balance = balance + new.amount
    WHERE id = new.customer_id;
END;

CREATE TRIGGER ledger_delete AFTER DELETE ON ledger BEGIN
    UPDATE customers SET balance = balance - old.amount
    WHERE id = old.customer_id;
END;

CREATE TRIGGER ledger_update AFTER UPDATE OF customer_id, amount ON ledger BEGIN
    UPDATE customers SET balance = balance - old.amount
    WHERE id = old.customer_id;
    UPDATE customers SET balance = balance + new.amount
    WHERE id = new.customer_id;
END;

-- A birthday is 1942-11-27, 1942 or --11-27.
CREATE TABLE artists (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    version INTEGER NOT NULL DEFAULT 1,
    position INTEGER NOT NULL,
    active INTEGER NOT NULL CHECK (active IN (0, 1)),
    birthday TEXT CHECK (length(birthday) IN (4, 7, 10)),
    code TEXT,
    code_key TEXT,
    code_order TEXT,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL,
    first_name TEXT,
    first_name_key TEXT,
    last_name TEXT,
    last_name_key TEXT,
    email TEXT,
    email_key TEXT,
    phone TEXT,
    phone_key TEXT,
    notes TEXT,
    notes_key TEXT
) STRICT;

CREATE INDEX artists_by_code ON artists (code_order);
CREATE INDEX artists_by_name ON artists (name_key);
CREATE INDEX artists_by_first_name ON artists (first_name_key);
CREATE INDEX artists_by_last_name ON artists (last_name_key);
CREATE INDEX artists_by_email ON artists (email_key);
CREATE INDEX artists_by_phone ON artists (phone_key);
CREATE INDEX artists_by_birthday ON artists (birthday);
CREATE INDEX artists_by_active ON artists (active);
CREATE INDEX artists_by_position ON artists (position);

CREATE VIRTUAL TABLE artists_search USING fts5 (
    code_key, name_key, first_name_key, last_name_key,
    email_key, phone_key, notes_key,
    content = 'artists', content_rowid = 'id',
    tokenize = 'ascii', detail = 'none', columnsize = 0, prefix = '1 2'
);

CREATE TRIGGER artists_search_insert AFTER INSERT ON artists BEGIN
    INSERT INTO artists_search (
        rowid, code_key, name_key, first_name_key, last_name_key,
        email_key, phone_key, notes_key
    ) VALUES (
        new.id, new.code_key, new.name_key, new.first_name_key, new.last_name_key,
        new.email_key, new.phone_key, new.notes_key
    );
END;

CREATE TRIGGER artists_search_delete AFTER DELETE ON artists BEGIN
    INSERT INTO artists_search (
        artists_search, rowid, code_key, name_key, first_name_key, last_name_key,
        email_key, phone_key, notes_key
    ) VALUES (
        'delete', old.id, old.code_key, old.name_key, old.first_name_key, old.last_name_key,
        old.email_key, old.phone_key, old.notes_key
    );
END;

CREATE TRIGGER artists_search_update AFTER UPDATE OF
code_key, name_key, first_name_key, last_name_key,
email_key, phone_key, notes_key
ON artists BEGIN
    INSERT INTO artists_search (
        artists_search, rowid, code_key, name_key, first_name_key, last_name_key,
        email_key, phone_key, notes_key
    ) VALUES (
        'delete', old.id, old.code_key, old.name_key, old.first_name_key, old.last_name_key,
        old.email_key, old.phone_key, old.notes_key
    );
    INSERT INTO artists_search (
        rowid, code_key, name_key, first_name_key, last_name_key,
        email_key, phone_key, notes_key
    ) VALUES (
        new.id, new.code_key, new.name_key, new.first_name_key, new.last_name_key,
        new.email_key, new.phone_key, new.notes_key
    );
END;

CREATE TABLE highlight_rules (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    list TEXT NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    colour TEXT NOT NULL,
    combine TEXT NOT NULL CHECK (combine IN ('all', 'any')),
    conditions TEXT NOT NULL CHECK (json_valid(conditions))
) STRICT;

INSERT INTO highlight_rules (list, position, name, colour, combine, conditions) VALUES
(
    'customers', 1, 'They owe us', 'green', 'all',
    '[{"field":"balance","test":{"compare":["greater",{"money":0}]}}]'
),
(
    'customers', 2, 'We owe them', 'red', 'all',
    '[{"field":"balance","test":{"compare":["less",{"money":0}]}}]'
),
(
    'artists', 1, 'Birthday soon', 'amber', 'all',
    '[{"field":"birthday","test":{"within":30}}]'
);

-- What was answered to recent requests over the network, so that one sent twice is done once.
CREATE TABLE requests (
    id TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    answer TEXT NOT NULL,
    made INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE INDEX requests_by_age ON requests (made);

-- At most one row: the Argon2 hash of the password that guards the web server.
CREATE TABLE passwords (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    hash TEXT NOT NULL
) STRICT;

-- Who is signed in. A token is kept only as its SHA-256, so a copy of the book lets no one in.
CREATE TABLE sessions (
    token_hash BLOB PRIMARY KEY,
    expires INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
