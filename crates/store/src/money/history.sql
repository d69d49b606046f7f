-- A page of one customer's ledger, newest first, with the balance after each entry.
SELECT ledger.id, date, kind, amount, coalesce(memo, {booking_memo}),
       booking_id IS NOT NULL, invoice_id,
       opening_balance + sum(amount) OVER (ORDER BY date, ledger.id)
FROM ledger
INNER JOIN customers ON customers.id = ledger.customer_id
LEFT JOIN bookings ON bookings.id = booking_id
WHERE ledger.customer_id = ? ORDER BY date DESC, ledger.id DESC LIMIT ? OFFSET ?
