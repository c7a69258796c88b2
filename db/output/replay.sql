-- A page of what to replay: first the discrepancies, and then the proven instances after hash ?3.
SELECT hash, text, solver, outside, failure, expected, got, detail, fixed, NULL AS optimum
FROM chosen_discrepancies JOIN instances USING (hash) WHERE ?3 = ''
UNION ALL
SELECT * FROM (
  SELECT hash, (SELECT text FROM instances WHERE instances.hash = chosen_proven.hash),
         NULL, NULL, NULL, NULL, NULL, NULL, NULL, optimum
  FROM chosen_proven
  WHERE hash > ?3 AND hash NOT IN (SELECT hash FROM chosen_discrepancies)
  ORDER BY hash LIMIT 10000);
