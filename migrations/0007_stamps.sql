PRAGMA user_version = 7;

-- A random number for each revision, by which a device tells whether a file holds its changes.
CREATE TABLE stamps (
    revision INTEGER PRIMARY KEY,
    stamp INTEGER NOT NULL
) STRICT;

-- Ties a write-ahead log to its file: a mark, then eight bytes each for the last two transactions.
ALTER TABLE book ADD COLUMN seal BLOB NOT NULL DEFAULT x'';

UPDATE book SET seal = unhex('ff475252ff5345ff' || hex(zeroblob(8)) || hex(randomblob(8)));

-- Windows paths are kept as people write them.
UPDATE OR REPLACE file_links SET path = '\' || substr(path, 8)
WHERE substr(path, 1, 8) = '\\?\UNC\';

UPDATE OR REPLACE file_links SET path = substr(path, 5)
WHERE path GLOB '\\[?]\?:\*';
