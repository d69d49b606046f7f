-- An issued invoice's stored outstanding amount follows from its lines, credit notes and payments.
SELECT format(
    'What is outstanding on the invoice %s is not its total less its credits and payments.', number)
FROM (SELECT *, {figures} FROM invoices WHERE NOT draft AND credits_id IS NULL) AS own
WHERE outstanding != charged - paid OR paid > charged
    OR charged != total + (SELECT coalesce(sum(total), 0) FROM invoices WHERE credits_id = own.id)
