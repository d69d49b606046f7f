-- The history of the customer or artist ?1, newest first, with the balance after each entry. An
-- entry and its reversals are left out if they cancel, unless ?2.
SELECT id, date, kind, amount, coalesce(memo, '') AS memo, booking_id, invoice_id, reverses_id,
       is_cancelled,
       (SELECT opening_balance FROM {table} WHERE id = ?1)
       + sum(amount) OVER (ORDER BY date, id) AS balance
FROM (
    SELECT *, sum(amount) OVER pair = 0 AND count(*) OVER pair > 1 AS is_cancelled
    FROM {ledger} WHERE {key} = ?1
    WINDOW pair AS (PARTITION BY coalesce(reverses_id, id))
)
WHERE ?2 OR NOT is_cancelled
ORDER BY date DESC, id DESC
