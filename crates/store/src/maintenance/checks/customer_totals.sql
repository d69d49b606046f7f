-- The stored count and sum for each sign of balance are those of the customers.
SELECT DISTINCT 'The totals of the customers are not the sums of their balances.'
FROM customer_totals AS totals
LEFT JOIN (SELECT sign(balance) AS sign, count(*) AS customers, sum(balance) AS balance
           FROM customers GROUP BY 1) AS due USING (sign)
WHERE (totals.customers, totals.balance) != (coalesce(due.customers, 0), coalesce(due.balance, 0))
