-- The twenty functions whose proofs took longest, at any revision.
SELECT function, file, max(seconds) AS seconds, goals, revision
FROM proofs GROUP BY file, function ORDER BY seconds DESC LIMIT 20;
