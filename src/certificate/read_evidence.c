/* Reads the evidence of a certificate, and submits it to the gate. */
#include "certificate/numbers.h"
#include "certificate/read.h"
#include "certificate/sizes.h"
#include "evidence/kinds.h"
#include "proved/base/capped.h"
#include "proved/model/bound/pooled.h"
#include "trusted/model/problem.h"

#include <string.h>

struct evidence_reader {
  struct scanner *scanner;
  struct gate_state *gate;
  const struct evidence_kind *kind;
  struct evidence evidence;
  struct jobs jobs;    /* as the method gets them */
  int64_t *pooled_due; /* null unless the machines are pooled */
  struct number_reader numbers;
};

static const struct evidence_kind *read_kind(struct scanner *scanner)
{
  scan_word(scanner, "evidence");
  for (const struct evidence_kind *kind = evidence_kinds; kind->name; kind++)
    if (scan_optional(scanner, kind->name))
      return kind;
  if (!scan_optional(scanner, hopeless_evidence.name))
    fail_at_word(scanner, "a kind of evidence");
  return &hopeless_evidence;
}

static int64_t read_divisor(struct scanner *scanner, const char *name)
{
  return scan_optional(scanner, name) ? scan_number(scanner, 1, INT64_MAX) : 1;
}

static struct reduction_numbers read_order(struct scanner *scanner, const ontime_problem *problem,
                                           int32_t *order)
{
  struct reduction_numbers reduction = {.divisor = read_divisor(scanner, "time-divisor")};
  reduction.unit = problem->objective == ONTIME_TIME ? reduction.divisor : 1;
  if (problem->objective == ONTIME_WEIGHT)
    reduction.unit = read_divisor(scanner, "weight-divisor");
  reduction.count = scan_field(scanner, "order", 0, problem->count);
  for (int64_t k = 0; k < reduction.count && scanner_ok(scanner); k++)
    order[k] = (int32_t)(scan_number(scanner, 1, problem->count) - 1);
  return reduction;
}

/* Each array has a pass of its own, in which many reads that miss the cache overlap. */
static void copy_divided(const int64_t *given, const int32_t *order, int64_t count, int64_t divisor,
                         int64_t *copy)
{
  for (int64_t k = 0; k < count; k++)
    copy[k] = given[order[k]];
  for (int64_t k = 0; divisor > 1 && k < count; k++)
    copy[k] /= divisor;
}

static struct jobs reduce(const ontime_problem *problem, struct reduction_numbers reduction,
                          struct instance_arrays arrays)
{
  int64_t n = reduction.count;
  int64_t machines = machine_count(problem);
  struct jobs jobs = {.length = arrays.length,
                      .due = arrays.due,
                      .weight = problem->objective == ONTIME_TIME ? arrays.length : arrays.ones,
                      .count = n,
                      .machines = machines < n ? machines : n};
  copy_divided(problem->length, arrays.order, n, reduction.divisor, arrays.length);
  copy_divided(problem->due, arrays.order, n, reduction.divisor, arrays.due);
  if (problem->objective == ONTIME_WEIGHT) {
    copy_divided(problem->weight, arrays.order, n, reduction.unit, arrays.weight);
    jobs.weight = arrays.weight;
  }
  int64_t total = 0;
  for (int64_t k = 0; k < n; k++)
    total = capped_sum(total, arrays.length[k]);
  for (int64_t k = n - 1; k >= 0 && arrays.due[k] > total; k--)
    arrays.due[k] = total;
  return jobs;
}

/* The gate checks the reduction before anything else relies on it. That also gives the quick bound. */
static void submit_reduction(struct evidence_reader *reader, const ontime_problem *problem,
                             struct instance_arrays arrays)
{
  reader->evidence.reduction = read_order(reader->scanner, problem, arrays.order);
  if (!scanner_ok(reader->scanner))
    return;
  reader->jobs = reduce(problem, reader->evidence.reduction, arrays);
  if (!submit_evidence(reader->gate, reader->evidence).reduced)
    fail_to_hold(reader->scanner,
                 "the order must list, by due date, each job that takes time and can be on time, "
                 "and no other; and the divisors must divide their lengths and weights");
}

static void read_pooled_dates(struct evidence_reader *reader)
{
  struct scanner *scanner = reader->scanner;
  struct jobs *jobs = &reader->jobs;
  reader->pooled_due = budget_alloc(scanner->budget, jobs->count, sizeof *reader->pooled_due);
  scan_numbers(scanner, reader->pooled_due, jobs->count, 0, MAX_TOTAL);
  if (scanner_ok(scanner) && !check_pooled_dates(*jobs, reader->pooled_due))
    fail_to_hold(scanner, "the pooled due dates are too early, or out of order");
  reader->evidence.call.pooled = true;
  jobs->due = reader->pooled_due;
  jobs->machines = 1;
}

static void read_numbers(struct evidence_reader *reader)
{
  struct number_reader *numbers = &reader->numbers;
  enum evidence_numbers kind = reader->kind->numbers;
  if (kind == MODULUS && add_zeros(numbers, 1))
    numbers->numbers[0] = scan_field(reader->scanner, "modulus", 1, INT64_MAX);
  else if (kind == TIME_PRICES || kind == TIME_PRICES_WITH_MARGINS)
    read_time_prices(numbers, reader->jobs.count, kind == TIME_PRICES_WITH_MARGINS);
  else if (kind == JOB_PRICES || kind == JOB_PRICES_WITH_STATES)
    read_job_prices(numbers, reader->jobs, 0, kind == JOB_PRICES_WITH_STATES);
  else if (kind == TREE_LINES)
    read_tree(numbers, reader->jobs, reader->evidence.call.known);
}

static void read_method(struct evidence_reader *reader)
{
  struct scanner *scanner = reader->scanner;
  const struct evidence_kind *kind = reader->kind;
  const struct jobs *jobs = &reader->jobs;
  if (jobs->count <= jobs->machines)
    fail_to_hold(scanner, "with a machine for each job of the order, the evidence must be `quick`");
  if (scan_optional(scanner, "pooled-due-dates"))
    read_pooled_dates(reader);
  if (kind->one_machine_only && jobs->machines > 1)
    fail_to_hold(scanner, "the evidence `%s` is for one machine", kind->name);
  if (kind->time_only && jobs->weight != jobs->length)
    fail_to_hold(scanner, "the evidence `%s` is for the objective time", kind->name);
  reader->evidence.call.method = kind->method;
  if (kind->takes_known_gain)
    reader->evidence.call.known = scan_field(scanner, "known-gain", -1, MAX_TOTAL);
  if (scanner_ok(scanner))
    read_numbers(reader);
}

static void copy_array(void *to, const void *from, int64_t count, size_t size)
{
  if (from)
    memcpy(to, from, (size_t)count * size);
}

/* Whether the method gave a bound in a workspace of this size, and room for its numbers. */
static bool submit_in(struct evidence_reader *reader, struct workspace_size size)
{
  const struct number_reader *numbers = &reader->numbers;
  int64_t n = reader->jobs.count;
  int64_t dates = reader->pooled_due ? n : 0;
  struct workspace w;
  size.i64 += numbers->size + dates;
  if (!gate_allocate_workspace(reader->gate, size, &w))
    return false;
  copy_array(w.i64, numbers->numbers, numbers->size, sizeof *w.i64);
  copy_array(w.i32, numbers->margin, n, sizeof *w.i32);
  if (dates)
    copy_array(w.i64 + size.i64 - dates, reader->pooled_due, dates, sizeof *w.i64);
  int64_t gain_bound = submit_evidence(reader->gate, reader->evidence).gain_bound;
  gate_free_workspace(reader->gate);
  return gain_bound >= 0;
}

/* A method that gives up before it has done any work was not short of room. */
static void submit_method(struct evidence_reader *reader)
{
  struct budget *budget = reader->scanner->budget;
  enum method method = reader->kind->method;
  struct workspace_size size = method_size(method, reader->jobs, 0, budget);
  for (int attempt = 1; scanner_ok(reader->scanner); attempt++) {
    int64_t work_before = budget->work;
    if (submit_in(reader, size) || !scanner_ok(reader->scanner))
      return;
    struct workspace_size larger = method_size(method, reader->jobs, attempt, budget);
    bool grows =
        larger.u64 > size.u64 || larger.u32 > size.u32 || larger.intervals > size.intervals;
    if (!grows && method == METHOD_MACHINES)
      budget->stop = ONTIME_MEMORY_LIMIT;
    else if (!grows || budget->work == work_before)
      fail_to_hold(reader->scanner, "the evidence `%s` fails its check", reader->kind->name);
    size = larger;
  }
}

const char *submit_from_file(struct scanner *scanner, const ontime_problem *problem,
                             struct gate_state *gate, struct instance_arrays arrays)
{
  struct evidence_reader reader = {.scanner = scanner,
                                   .gate = gate,
                                   .kind = read_kind(scanner),
                                   .evidence = {.reduction.count = -1, .call.known = -1},
                                   .numbers.scanner = scanner};
  bool has_method = reader.kind->method != METHOD_NONE;
  if (reader.kind == &hopeless_evidence)
    submit_evidence(gate, reader.evidence);
  else
    submit_reduction(&reader, problem, arrays);
  if (has_method && scanner_ok(scanner))
    read_method(&reader);
  scan_word(scanner, "end");
  if (*scanner->word)
    fail_at_word(scanner, "nothing after 'end'");
  if (has_method && scanner_ok(scanner))
    submit_method(&reader);
  number_reader_free(&reader.numbers);
  budget_free(scanner->budget, reader.pooled_due);
  return reader.kind->name;
}
