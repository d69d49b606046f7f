-- Some postings with their entries, as one JSON array. A condition on `own` follows.
SELECT json_group_array(json_array(
    entries.id, entries.date, entries.recorded, entries.kind, own.amount,
    json_array(own.customer_id, own.artist_id, own.booking_id, own.invoice_id, own.line,
               own.debt_id, own.credit_id, credit.kind, own.is_opening_debt, own.is_opening_credit)
))
FROM postings AS own
CROSS JOIN entries
LEFT JOIN entries AS credit ON credit.id = own.credit_id
WHERE entries.id = own.entry_id
