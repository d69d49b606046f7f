-- Every entry that moves a balance, by date, customers' before artists'. Opening balances are dated
-- with the first entry, or with ?1 if that is earlier. Each line is one JSON array: the date, the
-- customer's or the artist's id, their name and code, the kind, the invoice's number, the memo, the
-- amount, and the postings to other accounts.
WITH first_entry AS (
    SELECT min(?1, coalesce((SELECT min(date) FROM entries), ?1)) AS date
),

sums AS (
    SELECT entries.id, date, kind, memo, entries.invoice_id,
           max(customer_id) AS customer_id, max(artist_id) AS artist_id,
           sum(amount) FILTER (WHERE account IN ('receivable', 'artists')) AS amount,
           json_group_array(json_array(account, amount))
           FILTER (WHERE account NOT IN ('receivable', 'artists')) AS counterparts
    FROM entries CROSS JOIN postings
    WHERE entry_id = entries.id AND kind != 'allocation'
    GROUP BY entries.id
),

lines AS (
    SELECT * FROM sums
    UNION ALL
    SELECT 0, date, 'opening balance', NULL, NULL, id, NULL, opening_balance,
           json_array(json_array('opening', -opening_balance))
    FROM first_entry, customers WHERE opening_balance
    UNION ALL
    SELECT 0, date, 'opening balance', NULL, NULL, NULL, id, opening_balance,
           json_array(json_array('opening', -opening_balance))
    FROM first_entry, artists WHERE opening_balance
)

SELECT json_array(
    lines.date, lines.customer_id, artist_id, coalesce(customers.name, artists.name),
    coalesce(customers.code, artists.code, ''), kind, coalesce(number, ''), coalesce(memo, ''),
    amount, json(counterparts)
)
FROM lines
LEFT JOIN customers ON customers.id = lines.customer_id
LEFT JOIN artists ON artists.id = artist_id
LEFT JOIN invoices ON invoices.id = invoice_id
ORDER BY lines.date, artist_id IS NOT NULL, lines.id, coalesce(lines.customer_id, artist_id)
