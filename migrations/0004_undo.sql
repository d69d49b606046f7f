PRAGMA user_version = 4;

-- Recent changes, each under the revision that it made. One with no label cannot be undone.
CREATE TABLE changes (
    revision INTEGER PRIMARY KEY,
    author TEXT NOT NULL,
    label TEXT,
    kind TEXT NOT NULL CHECK (kind IN ('change', 'undo', 'redo')),
    is_reversed INTEGER NOT NULL DEFAULT 0,
    made INTEGER NOT NULL
) STRICT;

-- Each row that a change touched, as it was: a JSON array of its columns, or NULL if it is new.
-- A migration that alters a table must empty these three.
CREATE TABLE old_rows (
    revision INTEGER NOT NULL,
    tab TEXT NOT NULL,
    row_key ANY NOT NULL,
    image TEXT,
    PRIMARY KEY (revision, tab, row_key)
) STRICT, WITHOUT ROWID;

-- The new rows of an import, which are too many to list.
CREATE TABLE added_rows (
    revision INTEGER NOT NULL,
    tab TEXT NOT NULL,
    first_id INTEGER NOT NULL,
    last_id INTEGER NOT NULL
) STRICT;
