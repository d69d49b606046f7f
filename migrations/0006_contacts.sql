PRAGMA user_version = 6;

ALTER TABLE customers ADD COLUMN contact TEXT;
ALTER TABLE customers ADD COLUMN contact_key TEXT;
ALTER TABLE customers ADD COLUMN other_phone TEXT;
ALTER TABLE customers ADD COLUMN other_phone_key TEXT;
ALTER TABLE customers ADD COLUMN website TEXT;
ALTER TABLE customers ADD COLUMN website_key TEXT;
ALTER TABLE customers ADD COLUMN street TEXT;
ALTER TABLE customers ADD COLUMN street_key TEXT;
ALTER TABLE customers ADD COLUMN postcode TEXT;
ALTER TABLE customers ADD COLUMN postcode_key TEXT;
ALTER TABLE customers ADD COLUMN region TEXT;
ALTER TABLE customers ADD COLUMN region_key TEXT;
ALTER TABLE customers ADD COLUMN tax_id TEXT;
ALTER TABLE customers ADD COLUMN tax_id_key TEXT;

-- Tells at once whether any customer has a postcode, and takes no room while none does.
CREATE INDEX customers_by_postcode ON customers (postcode_key)
WHERE postcode_key IS NOT NULL;

ALTER TABLE artists ADD COLUMN other_phone TEXT;
ALTER TABLE artists ADD COLUMN other_phone_key TEXT;
ALTER TABLE artists ADD COLUMN website TEXT;
ALTER TABLE artists ADD COLUMN website_key TEXT;
ALTER TABLE artists ADD COLUMN street TEXT;
ALTER TABLE artists ADD COLUMN street_key TEXT;
ALTER TABLE artists ADD COLUMN postcode TEXT;
ALTER TABLE artists ADD COLUMN postcode_key TEXT;
ALTER TABLE artists ADD COLUMN city TEXT;
ALTER TABLE artists ADD COLUMN city_key TEXT;
ALTER TABLE artists ADD COLUMN region TEXT;
ALTER TABLE artists ADD COLUMN region_key TEXT;
ALTER TABLE artists ADD COLUMN country TEXT;
ALTER TABLE artists ADD COLUMN country_key TEXT;
ALTER TABLE artists ADD COLUMN tax_id TEXT;
ALTER TABLE artists ADD COLUMN tax_id_key TEXT;

ALTER TABLE bookings ADD COLUMN title TEXT;
ALTER TABLE bookings ADD COLUMN title_key TEXT;
ALTER TABLE bookings ADD COLUMN city TEXT;
ALTER TABLE bookings ADD COLUMN city_key TEXT;
ALTER TABLE bookings ADD COLUMN notes TEXT;
ALTER TABLE bookings ADD COLUMN notes_key TEXT;
ALTER TABLE bookings ADD COLUMN all_day INTEGER NOT NULL DEFAULT 0 CHECK (all_day IN (0, 1));
ALTER TABLE bookings ADD COLUMN cancelled INTEGER NOT NULL DEFAULT 0 CHECK (cancelled IN (0, 1));

-- Nobody waits for a cancelled booking's fee. A rule that its user has changed is left alone.
UPDATE highlight_rules
SET
    conditions = json_insert(
        conditions,
        '$[#]',
        json('{"field":"cancelled","test":{"compare":["equal",{"flag":false}]}}')
    )
WHERE
    list = 'bookings'
    AND combine = 'all'
    AND name = 'Past and unpaid'
    AND conditions = '[{"field":"end","test":"past"},'
    || '{"field":{"step":3},"test":{"compare":["equal",{"flag":false}]}}]';
