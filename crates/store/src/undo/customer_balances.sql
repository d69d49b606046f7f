-- Adds up again the balance of each customer whose ledger the undo has written. An entry may have
-- moved, so both the customer that it had and the one that it has now are taken.
WITH entries AS (
    SELECT row_key, image FROM old_rows WHERE revision = {this_revision} AND tab = 'ledger'
)
UPDATE customers SET balance = due.balance
FROM (
    SELECT id,
           opening_balance
           + coalesce((SELECT sum(amount) FROM ledger WHERE customer_id = customers.id), 0)
           AS balance
    FROM customers
    WHERE id IN (SELECT image ->> {customer_position} FROM entries
                 UNION SELECT customer_id FROM entries CROSS JOIN ledger ON ledger.id = row_key)
) AS due
WHERE customers.id = due.id AND customers.balance != due.balance
