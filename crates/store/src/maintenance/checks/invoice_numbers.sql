-- Each series of invoices is numbered from its first counter on, with no gaps.
SELECT format('The numbers of the series %s have a gap.', series)
FROM invoices WHERE NOT draft AND NOT imported
GROUP BY series
HAVING count(*) IS NOT max(serial) - min(first_serial) + 1 OR min(serial) != max(first_serial)
