-- Deletes the ledger entry ?1, and marks for settling the invoices and bookings that it paid.
INSERT OR IGNORE INTO touched_invoices
SELECT invoice_id FROM allocations INNER JOIN claims ON claims.id = claim_id WHERE entry_id = ?1;

INSERT OR IGNORE INTO touched
SELECT coalesce(allocations.booking_id, claims.booking_id) AS booking
FROM allocations LEFT JOIN claims ON claims.id = claim_id
WHERE entry_id = ?1 AND booking IS NOT NULL;

DELETE FROM allocations WHERE entry_id = ?1;
DELETE FROM ledger WHERE id = ?1
