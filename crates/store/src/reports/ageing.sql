-- Each customer's name and the seven amounts of the ageing report. Lateness is counted up to the
-- day ?1, and what is posted after ?2 is taken off the stored sums. The rows come as one JSON
-- string, since sqlx passes each row between threads.
WITH later AS MATERIALIZED (
    SELECT customer_id, postings.invoice_id, sum(amount) AS amount
    FROM entries CROSS JOIN postings
    WHERE entry_id = entries.id AND date > ?2 AND customer_id IS NOT NULL
    GROUP BY customer_id, postings.invoice_id
),

open AS (
    SELECT customer_id, due, outstanding FROM invoices INDEXED BY invoices_open -- noqa: PRS
    WHERE outstanding > 0 AND date <= ?2
    UNION ALL
    SELECT invoices.customer_id, due, -amount FROM later CROSS JOIN invoices
    WHERE invoices.id = invoice_id AND date <= ?2
),

sums AS (
    SELECT customer_id,
           sum(outstanding) AS every,
           sum(outstanding * (due < ?1)) AS late,
           sum(outstanding * (due < date(?1, '-30 days'))) AS over_30,
           sum(outstanding * (due < date(?1, '-60 days'))) AS over_60,
           sum(outstanding * (due < date(?1, '-90 days'))) AS over_90
    FROM open GROUP BY customer_id
)

SELECT json_group_array(json_array(name, json_array(
    every - late, late - over_30, over_30 - over_60, over_60 - over_90, over_90, owed - every, owed
)))
FROM (
    SELECT name, balance - coalesce(moved.amount, 0) AS owed,
           coalesce(every, 0) AS every, coalesce(late, 0) AS late,
           coalesce(over_30, 0) AS over_30, coalesce(over_60, 0) AS over_60,
           coalesce(over_90, 0) AS over_90
    FROM customers
    LEFT JOIN sums ON sums.customer_id = customers.id
    LEFT JOIN (SELECT customer_id, sum(amount) AS amount FROM later GROUP BY customer_id) AS moved
        ON moved.customer_id = customers.id
    WHERE owed OR every ORDER BY name_key, id
)
