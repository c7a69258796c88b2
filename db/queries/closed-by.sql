-- What closed the proven instances: each algorithm and kind of evidence.
SELECT objective, iif(machines > 1, 'several', 'one') AS machines, algorithm, evidence,
       count(*) AS proven, max(jobs) AS most_jobs, max(work) AS most_work
FROM proven GROUP BY 1, 2, algorithm, evidence ORDER BY 1, 2, proven DESC, algorithm, evidence;
