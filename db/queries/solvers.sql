-- Comparisons and discrepancies for each solver.
SELECT solver, sum(comparisons) AS comparisons, sum(open) AS open, sum(fixed) AS fixed
FROM (SELECT solver, comparisons, 0 AS open, 0 AS fixed FROM comparisons
      UNION ALL SELECT solver, 0, NOT fixed, fixed FROM discrepancies)
GROUP BY solver ORDER BY comparisons DESC, solver;
