-- Each series of invoices is numbered from 1, with no gaps.
SELECT format('The numbers of the series %s have a gap.', series)
FROM invoices WHERE NOT draft
GROUP BY series HAVING count(*) IS NOT max(serial) OR min(serial) != 1
