-- What has lowered the amount that is outstanding on the invoice ?1, the oldest first, as one JSON
-- array: the credits that are set against it, and its credit notes.
SELECT json_group_array(json_array(id, date, kind, memo, credit_note, amount))
FROM (
    SELECT credit_id AS id, credit.date, coalesce(credit.kind, 'opening balance') AS kind,
           coalesce(credit.memo, '') AS memo, NULL AS credit_note, -sum(amount) AS amount
    FROM postings LEFT JOIN entries AS credit ON credit.id = credit_id
    WHERE postings.invoice_id = ?1 AND (credit_id IS NOT NULL OR is_opening_credit)
    GROUP BY credit_id HAVING sum(amount) != 0
    UNION ALL
    SELECT entries.id, entries.date, kind, memo, invoices.id, -total
    FROM invoices INNER JOIN entries ON entries.invoice_id = invoices.id
    WHERE credits_id = ?1
    ORDER BY date, id
)
