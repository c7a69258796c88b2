#include "tests/support/orlib.h"

#include "tests/support/trial.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>

enum { INSTANCES = 125, LARGEST = 50 };

static FILE *open_data(const char *folder, const char *name)
{
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", folder, name);
  FILE *file = fopen(path, "re");
  assert_non_null(file);
  return file;
}

/* The next run of digits. */
static int64_t next_number(FILE *file)
{
  char digits[16];
  assert_int_not_equal(fscanf(file, "%*[^0-9]"), EOF);
  assert_int_equal(fscanf(file, "%15[0-9]", digits), 1);
  return strtoll(digits, NULL, 10);
}

static void expect_file(const struct solver *solver, enum orlib_column column, FILE *jobs,
                        int64_t n, FILE *optima)
{
  static const ontime_objective objectives[] = {ONTIME_TIME, ONTIME_WEIGHT, ONTIME_COUNT,
                                                ONTIME_TIME};
  for (int64_t instance = 1; instance <= INSTANCES; instance++) {
    int64_t numbers[3 * LARGEST], row[ORLIB_COLUMNS];
    for (int64_t k = 0; k < 3 * n; k++)
      numbers[k] = next_number(jobs);
    assert_int_equal(next_number(optima), n);
    assert_int_equal(next_number(optima), instance);
    for (int k = 0; k < ORLIB_COLUMNS; k++)
      row[k] = next_number(optima);
    ontime_problem problem = {.count = n,
                              .length = numbers,
                              .weight = numbers + n,
                              .due = numbers + 2 * n,
                              .machines = column == ORLIB_TWO_MACHINES ? 2 : 1,
                              .objective = objectives[column]};
    assert_int_equal(trial_optimum(solver, &problem), row[column]);
  }
}

void orlib_expect(const struct solver *solver, enum orlib_column column)
{
  const char *folder = getenv("DATA");
  if (!folder || !*folder) {
    skip();
    return;
  }
  FILE *optima = open_data(folder, "orlib-optima.csv");
  char header[256];
  assert_non_null(fgets(header, sizeof header, optima));
  for (int64_t n = 40; n <= LARGEST; n += 10) {
    FILE *jobs = open_data(folder, n == 40 ? "wt40.txt" : "wt50.txt");
    expect_file(solver, column, jobs, n, optima);
    fclose(jobs);
  }
  fclose(optima);
}
