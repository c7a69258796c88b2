-- The selected instances as corpus files: what is known, in comments, and then the text.
SELECT hash,
       coalesce((SELECT '# optimum ' || optimum || char(10) || '# proof ' || proof || char(10)
                 FROM instance WHERE instance.hash = instances.hash), '') ||
       coalesce((SELECT '# family ' || family || char(10)
                 FROM instance WHERE instance.hash = instances.hash), '') ||
       coalesce((SELECT group_concat('# exposes ' || replace(solver, char(10), ' ') || char(10), '')
                 FROM exposure JOIN instance ON instance.id = exposure.instance
                 WHERE instance.hash = instances.hash), '') ||
       coalesce((SELECT group_concat(
                   printf('# discrepancy outside=%d fixed=%d failure=%s expected=%s got=%s solver=%s',
                          outside, fixed, failure, coalesce(expected, '-'), coalesce(got, '-'),
                          replace(solver, char(10), ' ')) || char(10) ||
                   coalesce('#   ' || detail || char(10), ''), '')
                 FROM finding JOIN instance ON instance.id = finding.instance
                 WHERE instance.hash = instances.hash), '') ||
       text AS file
FROM instances
WHERE hash IN (SELECT hash FROM chosen_proven UNION ALL SELECT hash FROM chosen_discrepancies);
