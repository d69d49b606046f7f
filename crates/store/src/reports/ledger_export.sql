-- Both ledgers by date, customers before artists. Opening balances are dated with the first entry,
-- or with today, ?1, if that is earlier. The columns are: date, whether it is an artist's, the
-- party's id, name and code, kind, invoice number, memo, amount, tax, and the entry's id.
WITH first_entry AS (
    SELECT min(?1, coalesce((SELECT min(date) FROM ledger), ?1),
               coalesce((SELECT min(date) FROM artist_ledger), ?1)) AS date
)

SELECT date, 0, id, name, coalesce(code, ''), 'opening balance', '', '', opening_balance, 0, 0
FROM first_entry, customers WHERE opening_balance
UNION ALL
SELECT date, 1, id, name, coalesce(code, ''), 'opening balance', '', '', opening_balance, 0, 0
FROM first_entry, artists WHERE opening_balance
UNION ALL
SELECT ledger.date, 0, customers.id, name, coalesce(code, ''), iif(credits_id, 'credit note', kind),
       coalesce(number, ''), coalesce(memo, {booking_memo}, ''), amount, coalesce(tax, 0), ledger.id
FROM ledger
INNER JOIN customers ON customers.id = ledger.customer_id
LEFT JOIN invoices ON invoices.id = invoice_id
LEFT JOIN bookings ON bookings.id = booking_id
UNION ALL
SELECT date, 1, artists.id, name, coalesce(code, ''), kind, '', coalesce(memo, ''), amount, 0,
       artist_ledger.id
FROM artist_ledger INNER JOIN artists ON artists.id = artist_id
ORDER BY 1, 2, 11, 3
