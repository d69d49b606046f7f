-- The payments that the Paid ticks of the bookings ?1 have posted, as one JSON array. One may come
-- more than once. The columns are: its id, booking, customer, date and memo, and its amount.
SELECT json_group_array(json_array(
    entries.id, entries.booking_id, own.customer_id, date, coalesce(memo, ''), -bank.amount
))
FROM postings AS own CROSS JOIN entries CROSS JOIN postings AS bank
WHERE own.booking_id IN (SELECT value FROM json_each(?1))
    AND entries.id = own.credit_id AND entries.booking_id = own.booking_id
    AND bank.entry_id = entries.id AND bank.account = 'bank'
