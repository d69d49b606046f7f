-- No line of an invoice earns its artist more than it bills.
SELECT DISTINCT format('A line of the invoice %s has a net above what it bills.', number)
FROM invoice_lines
INNER JOIN invoices ON invoices.id = invoice_lines.invoice_id
WHERE invoice_lines.net > max(printed, 0)
