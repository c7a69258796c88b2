SELECT key, solver, comparisons FROM tally JOIN run ON run.id = tally.run;

INSERT INTO tally (run, solver, comparisons)
SELECT id, ?2, ?3 FROM run WHERE key = ?1
ON CONFLICT DO UPDATE SET comparisons = max(comparisons, excluded.comparisons);
