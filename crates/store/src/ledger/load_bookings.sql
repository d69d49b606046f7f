-- The facts of the bookings with the ids ?1, and of those on the invoices ?2, as one JSON array.
SELECT json_group_array(json_array(
    bookings.id, customer_id, customer, artist_id, artist, coalesce(venue, ''), day, fee, steps,
    is_history, commission_percent, kept_commission, artists.commission,
    on_invoice, billed, amount_paid, outstanding,
    json((SELECT json_group_array(json_array(invoice_id, line, printed, net))
          FROM invoice_lines WHERE booking_id = bookings.id))
))
FROM bookings CROSS JOIN artists
WHERE artists.id = artist_id AND bookings.id IN (
    SELECT value FROM json_each(?1)
    UNION ALL
    SELECT booking_id FROM invoice_lines WHERE invoice_id IN (SELECT value FROM json_each(?2))
)
