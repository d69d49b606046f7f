PRAGMA user_version = 9;

-- The longest booking says how far back to look for one that overlaps another.
CREATE INDEX bookings_by_length ON bookings (julianday(ends) - julianday(starts));
