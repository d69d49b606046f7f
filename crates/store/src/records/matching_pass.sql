-- One pass of matching: pairs the unmatched rows of a file with the unmatched records that have the
-- same keys. Among equals, the nth row gets the nth record. The parameter is the pass's number.
WITH free AS MATERIALIZED (
    SELECT * FROM incoming WHERE {row_test} AND number NOT IN (SELECT number FROM matched)
),

old AS MATERIALIZED (
    SELECT id, json_array({keys}) AS key,
           row_number() OVER (PARTITION BY {keys} ORDER BY id) AS place,
           count(*) OVER (PARTITION BY {keys}) AS alike
    FROM {table}
    WHERE {record_test} AND {first_key} IN (SELECT {first_key} FROM free)
        AND id NOT IN (SELECT id FROM matched)
)

INSERT INTO matched
SELECT number, id, ?, old.alike > new.alike
FROM (
    SELECT number, json_array({keys}) AS key,
           row_number() OVER (PARTITION BY {keys} ORDER BY number) AS place,
           count(*) OVER (PARTITION BY {keys}) AS alike
    FROM free WHERE EXISTS (SELECT 1 FROM old)
) AS new INNER JOIN old USING (key, place)
