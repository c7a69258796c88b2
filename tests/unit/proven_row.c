/* The check of an optimum that the database is about to store, on rows that are wrong in one place. */
#include "tests/support/faults.h"
#include "tests/support/unit.h"
#include "trusted/proven/row.h"

#include <string.h>

#define HEADING "# ontime jobs machines=1 objective=time\np d\n"

/* Only one of the two jobs fits by time 4, so the optimum is 2. The quick bound allows a cost of 1, so
   the label is `verified`. */
static const char *const SOUND_ROW[ROW_COLUMNS] = {
    [ROW_KIND] = "jobs",      [ROW_JOBS] = "2",
    [ROW_MACHINES] = "1",     [ROW_OBJECTIVE] = "time",
    [ROW_PMAX] = "3",         [ROW_OPTIMUM] = "2",
    [ROW_PROOF] = "verified", [ROW_TEXT] = (HEADING "2 4\n3 4\n")};

/* Offers the solver that the context points to, once. */
static bool offer_once(void *context, ontime_proof reached, struct attempt *attempt)
{
  (void)reached;
  const struct solver **solver = context;
  if (!*solver)
    return false;
  *attempt = (struct attempt){.solver = **solver};
  *solver = NULL;
  return true;
}

static struct claim_check check_by(const struct solver *solver, const char *row[ROW_COLUMNS])
{
  return prove_row(row, (struct attempt_source){.next = offer_once, .context = &solver});
}

static void expect_dropped(const struct solver *solver, int column, const char *value,
                           enum claim_outcome outcome)
{
  const char *row[ROW_COLUMNS];
  memcpy(row, SOUND_ROW, sizeof row);
  row[column] = value;
  assert_int_equal(check_by(solver, row).outcome, outcome);
  assert_null(row[ROW_OPTIMUM]);
  assert_null(row[ROW_PROOF]);
}

static void a_true_optimum_stays_with_the_label_that_the_gate_gives(void **state)
{
  (void)state;
  const char *row[ROW_COLUMNS];
  memcpy(row, SOUND_ROW, sizeof row);
  assert_int_equal(check_by(&bitset_solver, row).outcome, CLAIM_PROVED);
  row[ROW_PROOF] = "certificate";
  assert_int_equal(check_by(&bitset_solver, row).outcome, CLAIM_RELABELLED);
  assert_string_equal(row[ROW_OPTIMUM], "2");
  assert_string_equal(row[ROW_PROOF], "verified");
}

static void an_optimum_that_is_wrong_or_unproved_is_dropped(void **state)
{
  (void)state;
  expect_dropped(&bitset_solver, ROW_OPTIMUM, "3", CLAIM_WRONG);
  expect_dropped(&bitset_solver, ROW_OPTIMUM, NULL, CLAIM_WRONG);
  expect_dropped(&near_linear_solver, ROW_OPTIMUM, "2", CLAIM_UNPROVED);
  expect_dropped(&moore_hodgson_solver, ROW_OPTIMUM, "2", CLAIM_UNPROVED);
  fail_allocation(1);
  expect_dropped(&bitset_solver, ROW_OPTIMUM, "2", CLAIM_NO_MEMORY);
  assert_true(allocation_failed());
}

static void columns_that_do_not_fit_the_text_drop_the_optimum(void **state)
{
  (void)state;
  const struct {
    int column;
    const char *value;
  } changes[] = {{ROW_KIND, "convolution"}, {ROW_KIND, NULL},  {ROW_JOBS, "3"},
                 {ROW_MACHINES, "2"},       {ROW_PMAX, "2"},   {ROW_OBJECTIVE, "count"},
                 {ROW_PROOF, "tested"},     {ROW_PROOF, NULL}, {ROW_TEXT, NULL}};
  for (size_t i = 0; i < sizeof changes / sizeof *changes; i++)
    expect_dropped(&bitset_solver, changes[i].column, changes[i].value, CLAIM_MISDESCRIBED);
}

static void a_text_that_is_no_list_of_jobs_drops_the_optimum(void **state)
{
  (void)state;
  const char *const texts[] = {"2 4\n3 4\n",
                               "# ontime jobs objective=time\np d\n2 4\n3 4\n",
                               "# ontime jobs machines=one objective=time\np d\n2 4\n3 4\n",
                               "# ontime jobs machines=0 objective=time\np d\n2 4\n3 4\n",
                               "# ontime jobs machines=4294967297 objective=time\np d\n2 4\n3 4\n",
                               (HEADING "2 4\nthree 4\n"),
                               (HEADING "2 4\n3 4"),
                               (HEADING "2 4\n3 99999999999999999999\n")};
  for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
    expect_dropped(&bitset_solver, ROW_TEXT, texts[i], CLAIM_MISDESCRIBED);

  const char *const rows[][3] = {
      {"vectors", "time", "# ontime vectors machines=1 objective=time\np d\n2 4\n3 4\n"},
      {"jobs", "speed", "# ontime jobs machines=1 objective=speed\np d\n2 4\n3 4\n"},
      {"jobs", "weight", "# ontime jobs machines=1 objective=weight\np d w\n2 4 2\n3 4 x\n"}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    const char *row[ROW_COLUMNS];
    memcpy(row, SOUND_ROW, sizeof row);
    row[ROW_KIND] = rows[i][0];
    row[ROW_OBJECTIVE] = rows[i][1];
    row[ROW_TEXT] = rows[i][2];
    assert_int_equal(check_by(&auto_solver, row).outcome, CLAIM_MISDESCRIBED);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_true_optimum_stays_with_the_label_that_the_gate_gives),
      cmocka_unit_test(an_optimum_that_is_wrong_or_unproved_is_dropped),
      cmocka_unit_test(columns_that_do_not_fit_the_text_drop_the_optimum),
      cmocka_unit_test(a_text_that_is_no_list_of_jobs_drops_the_optimum)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
