-- The entry ?1 as a JSON array. The amount is what it adds to its customer's or artist's balance,
-- less what has been reversed of it.
SELECT json_array(
    date, kind, coalesce(memo, ''), booking_id, invoice_id, reverses_id,
    (SELECT max(customer_id) FROM postings WHERE entry_id = ?1),
    (SELECT max(artist_id) FROM postings WHERE entry_id = ?1),
    (SELECT coalesce(sum(amount), 0) FROM postings
     WHERE account IN ('receivable', 'artists')
         AND entry_id IN (SELECT ?1 UNION ALL SELECT id FROM entries WHERE reverses_id = ?1))
)
FROM entries WHERE id = ?1
