-- The revision, the currency, the issued documents and the postings, as one JSON array.
SELECT json_array(
    (SELECT revision FROM book),
    (SELECT value ->> '$' FROM settings WHERE name = 'currency'),
    json((SELECT json_group_array(json_array(id, content || '')) FROM documents)),
    json((
        SELECT json_group_array(json_array(
            entry.id, entry.date, entry.kind, entry.reverses_id, own.account, own.amount,
            own.customer_id, own.artist_id, own.booking_id, own.invoice_id, coalesce(own.line, 0),
            own.debt_id, json(iif(own.is_opening_debt, 'true', 'false')), own.credit_id,
            iif(own.is_opening_credit, 'opening balance', credit.kind)
        ))
        FROM postings AS own
        CROSS JOIN entries AS entry
        LEFT JOIN entries AS credit ON own.credit_id = credit.id
        WHERE own.entry_id = entry.id
    ))
)
