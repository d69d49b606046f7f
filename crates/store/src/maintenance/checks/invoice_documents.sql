-- An issued invoice's row agrees with its document, and it has one ledger entry, for its total.
SELECT format('The invoice %s is not as it was issued.', number)
FROM invoices LEFT JOIN documents USING (id)
WHERE NOT draft AND NOT imported AND (
    (number, customer_id, date, due, net, tax, total) IS NOT (
        SELECT content ->> 'number', content ->> '$.draft.customer.id', content ->> '$.draft.date',
               content ->> 'due', sign * sum(value ->> 'net'), sign * sum(value ->> 'tax'),
               sign * sum((value ->> 'net') + (value ->> 'tax'))
        FROM json_each(content, '$.taxes'), (SELECT iif(credits_id, -1, 1) AS sign))
    OR (1, date, total) IS NOT (
        SELECT count(DISTINCT entry_id), max(entries.date), sum(amount)
        FROM entries CROSS JOIN postings
        WHERE entry_id = entries.id AND entries.invoice_id = invoices.id
            AND +postings.customer_id = invoices.customer_id))
