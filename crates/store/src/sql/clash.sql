-- Whether the artist of a row of `bookings` has another booking at the same time.
--
-- Appending '+' to a start sorts it just after itself, so a booking with no duration can still
-- overlap. The search goes back from the nearest booking, and no further than the longest booking
-- lasts, with a margin of 0.01 days for rounding.
(NOT cancelled AND ( -- noqa: PRS
    SELECT 1 FROM bookings AS other
    WHERE other.artist_id = bookings.artist_id AND other.id != bookings.id AND NOT other.cancelled
        AND other.starts >= ifnull(
            date(julianday(bookings.starts)
                 - (SELECT max(julianday(ends) - julianday(starts)) FROM bookings) - 0.01),
            '')
        AND other.starts < max(bookings.ends, bookings.starts || '+')
        AND max(other.ends, other.starts || '+') > bookings.starts
    ORDER BY other.starts DESC LIMIT 1
) NOTNULL)
