-- A booking's stored outstanding amount is what its charges and payments come to.
SELECT format('The payments do not match the outstanding amount of the booking of %s on %s.',
              artist, date(starts))
FROM bookings
WHERE outstanding != {outstanding} OR outstanding < 0
