-- Every entry has postings, and they sum to zero.
SELECT format('The %s of %s does not balance.', kind, date)
FROM entries
WHERE (SELECT sum(amount) FROM postings WHERE entry_id = entries.id) IS NOT 0
