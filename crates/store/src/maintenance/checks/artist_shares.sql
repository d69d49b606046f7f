-- The artist's ledger holds the artist's share of what has been paid for each booking.
SELECT format('The artist’s ledger does not match the payments of the booking of %s on %s.',
              artist, date(starts))
FROM bookings
WHERE coalesce({share}, 0) != (
    SELECT coalesce(-sum(amount), 0) FROM artist_ledger
    WHERE booking_id = bookings.id AND artist_ledger.artist_id = bookings.artist_id)
