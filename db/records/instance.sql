SELECT key, hash, kind, family, jobs, machines, objective, pmax, optimum, proof, text
FROM instance JOIN body ON body.instance = instance.id LEFT JOIN run ON run.id = instance.run
ORDER BY instance.id;

-- An optimum was proved for the text ?11. So it joins a stored instance only if that has the same
-- text, and the view `proven` does not rest on the hash. It has just been proved, and so replaces
-- a different optimum that was stored before. ?12 to ?15 are no part of a record: they come from
-- that proof, and also go into a row from an older schema, which lacks them.
INSERT INTO instance (run, hash, kind, family, jobs, machines, objective, pmax, optimum, proof,
                      total, algorithm, evidence, work)
VALUES ((SELECT id FROM run WHERE key = ?1), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?12, ?13, ?14, ?15)
ON CONFLICT (hash) DO UPDATE SET
  kind = excluded.kind, jobs = excluded.jobs, machines = excluded.machines,
  objective = excluded.objective, pmax = excluded.pmax,
  optimum = excluded.optimum, proof = iif(optimum IS excluded.optimum, proof, excluded.proof),
  total = excluded.total, algorithm = excluded.algorithm, evidence = excluded.evidence,
  work = excluded.work
WHERE (optimum IS NOT excluded.optimum OR work IS NULL) AND excluded.optimum IS NOT NULL
  AND (SELECT text FROM body WHERE body.instance = instance.id) = ?11;

-- This changes no row exactly if another text has the same hash.
INSERT INTO body (instance, text)
VALUES ((SELECT id FROM instance WHERE hash = ?2), ?11)
ON CONFLICT DO UPDATE SET text = text WHERE text = excluded.text;
