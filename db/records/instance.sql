SELECT key, hash, kind, family, jobs, machines, objective, pmax, optimum, proof, text
FROM instance JOIN body ON body.instance = instance.id LEFT JOIN run ON run.id = instance.run
ORDER BY instance.id;

INSERT INTO instance (run, hash, kind, family, jobs, machines, objective, pmax, optimum, proof)
VALUES ((SELECT id FROM run WHERE key = ?1), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)
ON CONFLICT (hash) DO UPDATE SET optimum = excluded.optimum, proof = excluded.proof
WHERE optimum IS NULL AND excluded.optimum IS NOT NULL;

INSERT INTO body (instance, text)
VALUES ((SELECT id FROM instance WHERE hash = ?2), ?11)
ON CONFLICT DO NOTHING;
