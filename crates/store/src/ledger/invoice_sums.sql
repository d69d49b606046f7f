-- For each of the invoices ?1 that has postings: its stored figures, and their sums.
SELECT json_group_array(json_array(
    invoices.id, number, stage, invoices.outstanding, charged, written_off, sums.outstanding,
    iif(imported, total - charged, 0)
))
FROM (
    SELECT postings.invoice_id,
           sum(amount * (credit_id IS NULL AND NOT is_opening_credit)) AS charged,
           -sum(amount * (credit.kind IS 'write-off')) AS written_off,
           sum(amount) AS outstanding
    FROM postings LEFT JOIN entries AS credit ON credit.id = credit_id
    WHERE postings.invoice_id IN (SELECT value FROM json_each(?1))
    GROUP BY postings.invoice_id
) AS sums
INNER JOIN invoices ON invoices.id = sums.invoice_id
