-- The entries with the ids ?1, newest first, as one JSON array. The amount is what each adds to its
-- customer's or artist's balance, less what has been reversed of it.
SELECT json_group_array(json_array(
    id, date, kind, coalesce(memo, ''), booking_id, invoice_id, reverses_id,
    (SELECT max(customer_id) FROM postings WHERE entry_id = own.id),
    (SELECT max(artist_id) FROM postings WHERE entry_id = own.id),
    (SELECT coalesce(sum(amount), 0) FROM postings
     WHERE account IN ('receivable', 'artists')
         AND entry_id IN (SELECT own.id UNION ALL SELECT id FROM entries WHERE reverses_id = own.id))
))
FROM (SELECT * FROM entries WHERE id IN (SELECT value FROM json_each(?1)) ORDER BY id DESC) AS own
