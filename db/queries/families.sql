-- Proven instances by family.
SELECT family, count(*) AS proven, max(jobs) AS most_jobs, max(pmax) AS most_pmax
FROM proven GROUP BY family ORDER BY proven DESC, family;
