-- Part of ageing.sql for an earlier day, ?2: what has been paid or credited since was open then.
UNION ALL -- noqa: PRS
SELECT invoices.customer_id, due, allocations.amount
FROM ledger
CROSS JOIN allocations ON entry_id = ledger.id
CROSS JOIN claims ON claims.id = claim_id
CROSS JOIN invoices ON invoices.id = claims.invoice_id
WHERE ledger.date > ?2 AND invoices.date <= ?2
UNION ALL
SELECT invoices.customer_id, invoices.due, -notes.total
FROM invoices AS notes CROSS JOIN invoices ON invoices.id = notes.credits_id
WHERE notes.credits_id NOTNULL AND notes.date > ?2 AND invoices.date <= ?2
