#include "tests/support/examples.h"

#include "tests/support/faults.h"
#include "tests/support/unit.h"
#include "trusted/command/text/print.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void spell(FILE *out, const struct job_list *jobs)
{
  char text[NUMBER_SIZE];
  for (int64_t j = 0; j < jobs->count; j++) {
    fputs(j ? " " : "", out);
    if (jobs->names)
      fprintf(out, "%s=", job_name(jobs, j, text));
    put_decimal(text, jobs->length[j], jobs->scale.per_unit);
    fprintf(out, "%s/", text);
    put_decimal(text, jobs->due[j], jobs->scale.per_unit);
    if (llabs(jobs->due[j]) == DUE_NEVER)
      fputs(jobs->due[j] > 0 ? "never" : "past", out);
    else
      fputs(text, out);
    if (jobs->weight && put_decimal(text, jobs->weight[j], jobs->weight_per_unit))
      fprintf(out, "*%s", text);
  }
}

static bool check_example(const struct example *example)
{
  struct job_list jobs;
  struct report report;
  char got[1024] = "", expected[1024];
  FILE *out = fmemopen(got, sizeof got, "w");
  bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, NULL, &jobs,
                               &report);
  if (read)
    spell(out, &jobs);
  else
    fprintf(out, "line %" PRId64 ": %s", report.line, report.error);
  fclose(out);
  job_list_free(&jobs);
  snprintf(expected, sizeof expected, "%s", example->expected);
  char *note = strstr(expected, " + ");
  if (note)
    *note = '\0';
  bool right =
      read ? !strcmp(got, expected) : *expected && !strncmp(got, expected, strlen(expected));
  bool noted = false;
  for (int i = 0; note && i < report.notes; i++)
    noted |= strstr(report.note[i], note + 3) != NULL;
  noted |= note && !read && strstr(got, note + 3);
  if (right && (note ? noted : !read || !report.notes))
    return true;
  print_error("'%s' gave '%s' (%s), not '%s'\n", example->text, got, report.note[0],
              example->expected);
  return false;
}

/* A failed allocation ends the reading as a limit does, or is made up for. */
static void check_allocations(const struct example *example)
{
  for (long nth = 1;; nth++) {
    struct job_list jobs;
    struct report report;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = 1 << 20});
    fail_allocation(nth);
    bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, &budget,
                                 &jobs, &report);
    job_list_free(&jobs);
    if (!allocation_failed())
      return;
    assert_int_equal(report.stopped, budget.stop == ONTIME_MEMORY_LIMIT);
    assert_true(report.stopped || read == (strncmp(example->expected, "line ", 5) != 0));
  }
}

/* Each limit that is too small stops the reading at another allocation. */
static void check_memory_limits(const struct example *example)
{
  struct report report = {.stopped = true};
  for (size_t limit = 1; report.stopped; limit += 8 + limit / 32) {
    struct job_list jobs;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = limit});
    bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, &budget,
                                 &jobs, &report);
    job_list_free(&jobs);
    assert_true(budget.used <= limit && limit < (example->options.encoding ? 200000 : 10000));
    assert_true(report.stopped || read == (strncmp(example->expected, "line ", 5) != 0));
  }
}

void check_examples(void **state)
{
  int wrong = 0;
  for (const struct example *example = *state; example->text; example++)
    wrong += !check_example(example);
  assert_int_equal(wrong, 0);
  for (const struct example *example = *state; example->text; example++) {
    check_allocations(example);
    check_memory_limits(example);
  }
}
