-- Marks for settling each invoice and booking that the undo has written, or whose lines,
-- allocations or artist it has written.
CREATE TEMP TABLE changed_claims AS
SELECT invoice_id, booking_id FROM claims
WHERE id IN (SELECT claim_id FROM allocations WHERE id IN {allocations}
             UNION {formerly_allocated_claims}
             UNION SELECT * FROM {claims});

INSERT INTO touched_invoices
SELECT id FROM invoices WHERE id IN {invoices} UNION SELECT invoice_id FROM changed_claims;

INSERT INTO touched SELECT id FROM bookings WHERE id IN (
    SELECT * FROM {bookings}
    UNION SELECT booking_id FROM changed_claims
    UNION {formerly_allocated_bookings}
    UNION SELECT booking_id FROM allocations WHERE id IN {allocations}
    UNION SELECT id FROM bookings WHERE artist_id IN {artists});

DROP TABLE changed_claims
