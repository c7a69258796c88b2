-- The one selected instance, with the run that found it.
SELECT hash, kind, family, jobs, machines, objective, pmax, optimum, proof,
       key AS run, engine, revision,
       (SELECT count(*) FROM finding WHERE finding.instance = instance.id AND NOT fixed) AS open,
       (SELECT count(*) FROM finding WHERE finding.instance = instance.id AND fixed) AS fixed, text,
       total, algorithm, evidence, work
FROM instance JOIN body ON body.instance = instance.id LEFT JOIN run ON run.id = instance.run
WHERE hash IN (SELECT hash FROM chosen_proven UNION ALL SELECT hash FROM chosen_discrepancies);
