-- Every reference leads to a row.
SELECT format('A row of %s refers to one of %s that is gone.', "table", parent)
FROM pragma_foreign_key_check
