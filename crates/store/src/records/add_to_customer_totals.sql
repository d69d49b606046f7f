-- Adds the customers with ids above the parameter to the stored totals, as their trigger would.
UPDATE customer_totals AS totals
SET customers = totals.customers + new.customers, balance = totals.balance + new.balance
FROM (SELECT sign(balance) AS sign, count(*) AS customers, sum(balance) AS balance
      FROM customers WHERE id > ? GROUP BY 1) AS new
WHERE totals.sign = new.sign
