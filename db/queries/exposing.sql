-- The twenty instances on which the most solvers have failed.
SELECT substr(hash, 1, 12) AS hash, count(*) AS solvers, jobs, machines, objective, family
FROM exposures JOIN instance USING (hash) GROUP BY instance.hash ORDER BY solvers DESC, jobs, hash LIMIT 20;
