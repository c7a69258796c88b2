SELECT key, hash, solver, outside, failure, expected, got, detail, found, checked, fixed
FROM finding CROSS JOIN instance ON instance.id = finding.instance
LEFT JOIN run ON run.id = finding.run
ORDER BY finding.id;

-- The latest check decides whether it is fixed.
INSERT INTO finding (run, instance, solver, outside, failure, expected, got, detail, found, checked,
                     fixed)
SELECT (SELECT id FROM run WHERE key = ?1), id, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11
FROM instance WHERE hash = ?2
ON CONFLICT (instance, solver, outside) DO UPDATE SET
  failure = excluded.failure, expected = excluded.expected, got = excluded.got,
  detail = excluded.detail, checked = excluded.checked, fixed = excluded.fixed
WHERE excluded.checked > checked;
