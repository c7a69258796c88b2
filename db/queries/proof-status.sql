-- Goals for each file at the revision that was proved last, open ones first.
SELECT file, count(*) AS functions, sum(goals) AS goals, sum(goals - proved) AS open,
       round(sum(seconds), 1) AS seconds, revision
FROM proofs WHERE revision = (SELECT revision FROM proofs ORDER BY recorded DESC LIMIT 1)
GROUP BY file ORDER BY open DESC, file;
