-- A booking is charged once, by its Invoiced tick or by its invoices. A payment that its Paid tick
-- posted is there only while that is ticked, and in its own customer's ledger.
SELECT format('The ledger does not match the steps of the booking of %s on %s.',
              artist, date(starts))
FROM bookings
WHERE (SELECT coalesce(sum(amount), 0) FROM ledger
       WHERE booking_id = bookings.id AND kind = 'charge'
           AND ledger.customer_id = bookings.customer_id)
      != fee * (steps & {invoiced} > 0 AND billed = 0)
    OR billed != (SELECT coalesce(sum(net), 0) FROM claims WHERE booking_id = bookings.id)
    OR billed AND NOT steps & {invoiced}
    OR EXISTS (SELECT 1 FROM ledger
               WHERE booking_id = bookings.id AND kind = 'payment'
                   AND (NOT steps & {paid} OR ledger.customer_id != bookings.customer_id))
