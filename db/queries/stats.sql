-- The database at a glance.
SELECT proven, certificate, proven - certificate AS verified, most_jobs, most_pmax,
       (SELECT count(*) FROM discrepancies WHERE NOT fixed) AS open,
       (SELECT count(*) FROM discrepancies WHERE fixed) AS fixed,
       (SELECT count(*) FROM runs) AS runs,
       (SELECT coalesce(sum(executions), 0) FROM runs) AS executions,
       (SELECT coalesce(sum(comparisons), 0) FROM runs) AS comparisons,
       functions, goals, goals_proved
FROM (SELECT count(*) AS proven, count(*) FILTER (WHERE proof = 'certificate') AS certificate,
             max(jobs) AS most_jobs, max(pmax) AS most_pmax
      FROM instance WHERE optimum IS NOT NULL),
     (SELECT count(*) AS functions, coalesce(sum(goals), 0) AS goals,
             coalesce(sum(proved), 0) AS goals_proved
      FROM proofs WHERE revision = (SELECT revision FROM proofs ORDER BY recorded DESC LIMIT 1));
