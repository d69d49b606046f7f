-- A customer's or an artist's balance is the opening balance plus the ledger.
SELECT format('The balance of %s is %.2f, but the ledger comes to %.2f.',
              name, balance / 100.0, due / 100.0)
FROM (SELECT name, balance,
             opening_balance
             + (SELECT coalesce(sum(amount), 0) FROM postings WHERE {key} = {table}.id) AS due
      FROM {table})
WHERE balance != due
