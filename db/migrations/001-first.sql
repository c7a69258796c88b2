-- The views are the interface; the tables are not. Times are microseconds since 1970.

CREATE TABLE run (
  id INTEGER PRIMARY KEY,
  key TEXT NOT NULL UNIQUE,
  engine TEXT NOT NULL,
  harness TEXT,
  revision TEXT NOT NULL,
  seed INTEGER,
  started INTEGER NOT NULL,
  elapsed INTEGER NOT NULL,
  executions INTEGER NOT NULL
) STRICT;

CREATE TABLE tally (
  run INTEGER NOT NULL REFERENCES run,
  solver TEXT NOT NULL,
  comparisons INTEGER NOT NULL,
  PRIMARY KEY (run, solver)
) STRICT, WITHOUT ROWID;

CREATE TABLE instance (
  id INTEGER PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  kind TEXT NOT NULL,
  family TEXT,
  jobs INTEGER NOT NULL,
  machines INTEGER,
  objective TEXT,
  pmax INTEGER,
  optimum INTEGER,
  proof TEXT CHECK (proof = 'verified' OR proof = 'certificate'),
  run INTEGER REFERENCES run,
  CHECK ((optimum IS NULL) = (proof IS NULL))
) STRICT;

-- Apart from its instance, so that a scan of a million of those reads few pages.
CREATE TABLE body (
  instance INTEGER PRIMARY KEY REFERENCES instance,
  text TEXT NOT NULL
) STRICT;

CREATE TABLE finding (
  id INTEGER PRIMARY KEY,
  instance INTEGER NOT NULL REFERENCES instance,
  solver TEXT NOT NULL,
  outside INTEGER NOT NULL CHECK (outside IN (0, 1)),
  failure TEXT NOT NULL,
  expected INTEGER,
  got INTEGER,
  detail TEXT,
  found INTEGER NOT NULL,
  checked INTEGER NOT NULL,
  fixed INTEGER NOT NULL CHECK (fixed IN (0, 1)),
  run INTEGER REFERENCES run,
  UNIQUE (instance, solver, outside)
) STRICT;

CREATE TABLE proof (
  revision TEXT NOT NULL,
  file TEXT NOT NULL,
  function TEXT NOT NULL,
  goals INTEGER NOT NULL CHECK (goals >= 0),
  proved INTEGER NOT NULL CHECK (proved BETWEEN 0 AND goals),
  seconds REAL NOT NULL,
  recorded INTEGER NOT NULL,
  PRIMARY KEY (revision, file, function)
) STRICT, WITHOUT ROWID;

CREATE VIEW proven AS
SELECT hash, jobs, machines, objective, pmax, optimum, proof, family,
       run.key AS run, engine, revision
FROM instance LEFT JOIN run ON run.id = instance.run
WHERE optimum IS NOT NULL;

CREATE VIEW discrepancies AS
SELECT hash, kind, jobs, machines, objective, pmax, solver, outside, failure, expected, got, fixed,
       detail, family, run.key AS run, engine, revision,
       datetime(found / 1000000, 'unixepoch') AS found,
       datetime(checked / 1000000, 'unixepoch') AS checked
FROM finding CROSS JOIN instance ON instance.id = finding.instance
LEFT JOIN run ON run.id = finding.run;

CREATE VIEW instances AS
SELECT hash, kind, (SELECT text FROM body WHERE body.instance = instance.id) AS text
FROM instance;

-- Imports and replays have a row in the table, as the origin of what they add, but are no campaigns.
CREATE VIEW runs AS
SELECT key AS run, engine, harness, revision, seed,
       datetime(started / 1000000, 'unixepoch') AS started,
       round(elapsed / 1e6, 2) AS seconds, executions,
       (SELECT coalesce(sum(comparisons), 0) FROM tally WHERE tally.run = run.id) AS comparisons
FROM run
WHERE engine NOT IN ('import', 'replay');

CREATE VIEW comparisons AS
SELECT key AS run, engine, solver, comparisons
FROM tally JOIN run ON run.id = tally.run;

CREATE VIEW proofs AS
SELECT revision, file, function, goals, proved, seconds,
       strftime('%Y-%m-%d %H:%M:%f', recorded / 1e6, 'unixepoch') AS recorded
FROM proof;
