-- The customer ?1's open invoices, and open bookings that are on no invoice, the oldest first.
-- The columns are: whether it is an invoice, its id, title and date, and what is outstanding.
SELECT 1, id, 'Invoice ' || number, date, outstanding, ''
FROM invoices WHERE customer_id = ?1 AND outstanding > 0
UNION ALL
SELECT 0, id, artist || coalesce(' at ' || venue, ''),
       (SELECT min(date) FROM postings CROSS JOIN entries
        WHERE entries.id = entry_id AND postings.booking_id = bookings.id),
       outstanding, starts
FROM bookings WHERE customer_id = ?1 AND outstanding > 0 AND NOT on_invoice
ORDER BY 4, 6, 2
