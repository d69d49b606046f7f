PRAGMA user_version = 5;

-- Named ways of looking at a list: the query string of an address, and the columns as JSON.
CREATE TABLE views (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    list TEXT NOT NULL,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL,
    address TEXT NOT NULL,
    layout TEXT NOT NULL,
    UNIQUE (list, name_key)
) STRICT;
