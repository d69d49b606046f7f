-- Whether the undo has left more allocated from a payment than it holds, or more allocated to an
-- invoice's line than it charges.
SELECT EXISTS (
    SELECT 1 FROM ledger
    WHERE id IN (SELECT entry_id FROM allocations WHERE id IN {allocations})
        AND -amount < (SELECT sum(amount) FROM allocations WHERE entry_id = ledger.id)
) OR EXISTS (
    SELECT 1 FROM claims
    WHERE id IN (SELECT claim_id FROM allocations WHERE id IN {allocations}
                 UNION SELECT * FROM {claims})
        AND charged < (SELECT sum(amount) FROM allocations WHERE claim_id = claims.id)
)
