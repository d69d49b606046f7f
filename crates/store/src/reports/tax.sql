-- The net and the tax of the documents issued between two days, by treatment and by rate in
-- thousandths. A credit note's total is negative, and its amounts count against the rest.
SELECT replace(coalesce(value ->> 'treatment', content ->> '$.draft.treatment'), '_', ' ') AS kind,
       cast(round(10 * (value ->> 'rate')) AS INTEGER) AS rate,
       sum(sign(total) * (value ->> 'net')),
       sum(sign(total) * (value ->> 'tax'))
FROM invoices INNER JOIN documents USING (id), json_each(content, '$.taxes')
WHERE NOT draft AND date BETWEEN ? AND ?
GROUP BY kind, rate ORDER BY rate DESC, kind DESC
