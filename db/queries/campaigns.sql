-- The hundred latest runs, with their speed.
SELECT started, engine, harness, revision, seed, seconds, executions,
       CAST(executions / nullif(seconds, 0) AS INTEGER) AS per_second, comparisons
FROM runs ORDER BY started DESC, run LIMIT 100;
