-- The twenty proven instances that took the most work.
SELECT substr(hash, 1, 12) AS hash, work, jobs, machines, objective, total, algorithm, evidence, family
FROM proven WHERE work IS NOT NULL ORDER BY work DESC, hash LIMIT 20;
