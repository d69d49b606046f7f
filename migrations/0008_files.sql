PRAGMA user_version = 8;

-- The store renews each `*_key` after this, since keys now keep vowel signs and follow the locale.

-- An import pairs a row with a booking that has moved within its day.
ALTER TABLE bookings ADD COLUMN day TEXT GENERATED ALWAYS AS (substr(starts, 1, 10)) VIRTUAL;

-- The columns that a user chose for a file, as JSON, by that file's folded headers.
CREATE TABLE mappings (
    id INTEGER PRIMARY KEY,
    list TEXT NOT NULL,
    headers TEXT NOT NULL,
    map TEXT NOT NULL,
    UNIQUE (list, headers)
) STRICT;
