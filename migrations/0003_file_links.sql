PRAGMA user_version = 3;

-- A file or folder that belongs with one record. The path is the system's whole one, with `%` and
-- any byte that is not UTF-8 written as %XX.
CREATE TABLE file_links (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    customer_id INTEGER REFERENCES customers (id) ON DELETE CASCADE,
    artist_id INTEGER REFERENCES artists (id) ON DELETE CASCADE,
    booking_id INTEGER REFERENCES bookings (id) ON DELETE CASCADE,
    CHECK ((customer_id IS NULL) + (artist_id IS NULL) + (booking_id IS NULL) = 2),
    UNIQUE (customer_id, path),
    UNIQUE (artist_id, path),
    UNIQUE (booking_id, path)
) STRICT;

CREATE INDEX file_links_by_path ON file_links (path);
