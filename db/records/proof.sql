SELECT revision, file, function, goals, proved, seconds, recorded FROM proof;

INSERT INTO proof (revision, file, function, goals, proved, seconds, recorded)
VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
ON CONFLICT DO UPDATE SET
  goals = excluded.goals, proved = excluded.proved, seconds = excluded.seconds,
  recorded = excluded.recorded
WHERE excluded.recorded >= recorded;
