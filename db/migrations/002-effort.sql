-- What it took to prove an instance, and the solvers that an instance has exposed.

ALTER TABLE instance ADD COLUMN total INTEGER;
ALTER TABLE instance ADD COLUMN algorithm TEXT;
ALTER TABLE instance ADD COLUMN evidence TEXT;
ALTER TABLE instance ADD COLUMN work INTEGER;

-- The total length follows from the text, whose rows become JSON arrays after two lines of heading.
-- The other three columns stay empty until the instance is proved again.
UPDATE instance SET total = (
  SELECT iif(json_valid(jobs), (SELECT coalesce(sum(json_extract(value, '$[0]')), 0) FROM json_each(jobs)), NULL)
  FROM (SELECT '[[' || replace(replace(ltrim(substr(text, instr(text, char(10) || 'p d') + 4), ' w'),
                                       ' ', ','), char(10), '],[') || ']]' AS jobs
        FROM body WHERE body.instance = instance.id))
WHERE optimum IS NOT NULL;

CREATE TABLE exposure (
  instance INTEGER NOT NULL REFERENCES instance,
  solver TEXT NOT NULL,
  PRIMARY KEY (instance, solver)
) STRICT, WITHOUT ROWID;

DROP VIEW proven;
CREATE VIEW proven AS
SELECT hash, jobs, machines, objective, pmax, optimum, proof, family,
       run.key AS run, engine, revision, total, algorithm, evidence, work
FROM instance LEFT JOIN run ON run.id = instance.run
WHERE optimum IS NOT NULL;

CREATE VIEW exposures AS
SELECT hash, solver
FROM (SELECT instance, solver FROM exposure UNION SELECT instance, solver FROM finding) AS exposed
JOIN instance ON instance.id = exposed.instance;
