-- Open discrepancies, smallest first.
SELECT substr(hash, 1, 12) AS hash, solver, failure, expected, got, detail, text
FROM discrepancies JOIN instances USING (hash)
WHERE NOT fixed ORDER BY jobs, hash, solver;
