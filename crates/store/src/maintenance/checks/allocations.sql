-- Only a payment is allocated, to its own customer's debts, and to no more than its amount.
SELECT format(
    'The payment of %.2f on %s is set against more than it holds, '
    || 'or against another customer’s debt.',
    -ledger.amount / 100.0, ledger.date)
FROM allocations
INNER JOIN ledger ON ledger.id = entry_id
LEFT JOIN bookings ON bookings.id = allocations.booking_id
LEFT JOIN claims ON claims.id = claim_id
LEFT JOIN invoices ON invoices.id = claims.invoice_id
GROUP BY entry_id
HAVING sum(allocations.amount) > -ledger.amount OR kind != 'payment'
    OR max(ledger.customer_id != coalesce(bookings.customer_id, invoices.customer_id))
