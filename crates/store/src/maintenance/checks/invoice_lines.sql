-- No line of an invoice earns its artist more than it charges.
SELECT DISTINCT format('A line of the invoice %s has a net above what it charges.', number)
FROM invoice_lines
INNER JOIN invoices ON invoices.id = invoice_lines.invoice_id
LEFT JOIN (
    SELECT invoice_id, line, sum(amount) AS gross FROM postings
    WHERE invoice_id IS NOT NULL AND credit_id IS NULL AND NOT is_opening_credit
    GROUP BY invoice_id, line
) AS charged ON charged.invoice_id = invoices.id AND charged.line = invoice_lines.line
WHERE invoice_lines.net > coalesce(gross, 0)
