PRAGMA user_version = 11;

-- The balance leaves the other sorts' indexes, so that moving it rewrites one index and not nine.
DROP INDEX customers_by_code;
DROP INDEX customers_by_name;
DROP INDEX customers_by_company;
DROP INDEX customers_by_email;
DROP INDEX customers_by_phone;
DROP INDEX customers_by_city;
DROP INDEX customers_by_country;
DROP INDEX customers_by_favourite;

CREATE INDEX customers_by_code ON customers (code_order);
CREATE INDEX customers_by_name ON customers (name_key);
CREATE INDEX customers_by_company ON customers (company_key);
CREATE INDEX customers_by_email ON customers (email_key);
CREATE INDEX customers_by_phone ON customers (phone_key);
CREATE INDEX customers_by_city ON customers (city_key);
CREATE INDEX customers_by_country ON customers (country_key);
CREATE INDEX customers_by_favourite ON customers (favourite);
