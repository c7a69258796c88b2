-- Each file here serves one type of record. Its first statement lists the records that a database
-- holds, for merging. The others store one record; they can be repeated, in any order of records
-- of that type, to the same effect.
SELECT key, engine, harness, revision, seed, started, elapsed, executions FROM run ORDER BY id;

INSERT INTO run (key, engine, harness, revision, seed, started, elapsed, executions)
VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
ON CONFLICT (key) DO UPDATE SET
  started = min(started, excluded.started),
  elapsed = iif(excluded.executions > executions, excluded.elapsed, elapsed),
  executions = max(executions, excluded.executions);
