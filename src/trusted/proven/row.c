/* Trusted: reads the jobs from the text that is about to be stored, and leaves an optimum and a label
   in the row only if the gate gave them for those jobs. It shares no code with the judge. */
#include "trusted/proven/row.h"

#include "proved/model/lengths.h"
#include "trusted/entry/solve.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Steps over the word, if it comes next. */
static bool take_word(const char **at, const char *word)
{
  if (!word || strncmp(*at, word, strlen(word)) != 0)
    return false;
  *at += strlen(word);
  return true;
}

/* Steps over a decimal number and the separator after it. */
static bool take_number(const char **at, int64_t *number, const char *separator)
{
  if (**at != '-' && !isdigit((unsigned char)**at))
    return false;
  char *end;
  errno = 0;
  *number = strtoll(*at, &end, 10);
  *at = end;
  return errno == 0 && take_word(at, separator);
}

static bool column_is(const char *column, int64_t number)
{
  char digits[sizeof "-9223372036854775808"];
  snprintf(digits, sizeof digits, "%" PRId64, number);
  return column && strcmp(column, digits) == 0;
}

/* Steps over the text's two opening lines, which must say what the columns say. */
static bool take_heading(const char **at, const char *const row[], ontime_problem *problem)
{
  int64_t machines;
  if (!take_word(at, "# ontime ") || !take_word(at, row[ROW_KIND]) ||
      !take_word(at, " machines=") || !take_number(at, &machines, " objective=") ||
      !take_word(at, row[ROW_OBJECTIVE]) || strcmp(row[ROW_KIND], "jobs") != 0 || machines < 1 ||
      machines > INT32_MAX || !column_is(row[ROW_MACHINES], machines))
    return false;
  problem->machines = (int32_t)machines;
  if (strcmp(row[ROW_OBJECTIVE], "time") == 0)
    problem->objective = ONTIME_TIME;
  else if (strcmp(row[ROW_OBJECTIVE], "weight") == 0)
    problem->objective = ONTIME_WEIGHT;
  else if (strcmp(row[ROW_OBJECTIVE], "count") == 0)
    problem->objective = ONTIME_COUNT;
  else
    return false;
  return take_word(at, problem->objective == ONTIME_WEIGHT ? "\np d w\n" : "\np d\n");
}

/* `numbers` has room for three arrays, each with an entry for every line of the text. */
static bool read_problem(const char *const row[], int64_t *numbers, size_t lines,
                         ontime_problem *problem)
{
  int64_t *length = numbers, *due = numbers + lines, *weight = numbers + 2 * lines;
  *problem = (ontime_problem){.length = length, .due = due, .weight = weight};
  const char *at = row[ROW_TEXT];
  if (!take_heading(&at, row, problem))
    return false;
  bool weighted = problem->objective == ONTIME_WEIGHT;
  int64_t pmax = 0;
  while (*at) {
    int64_t j = problem->count;
    if (!take_number(&at, &length[j], " ") || !take_number(&at, &due[j], weighted ? " " : "\n") ||
        (weighted && !take_number(&at, &weight[j], "\n")))
      return false;
    if (length[j] > pmax)
      pmax = length[j];
    problem->count++;
  }
  return column_is(row[ROW_JOBS], problem->count) && column_is(row[ROW_PMAX], pmax);
}

ontime_status solve_attempt(const struct attempt *attempt, const ontime_problem *problem,
                            double most_effort, struct evidence_record *record,
                            ontime_result *result)
{
  return solve_and_certify((struct search_request){.solver = &attempt->solver,
                                                   .problem = problem,
                                                   .options = attempt->options,
                                                   .most_effort = most_effort,
                                                   .record = record},
                           result);
}

/* The highest label that the gate gave, and the optimum that it gave with that label. */
struct established {
  ontime_proof proof;
  int64_t optimum;
  struct effort effort;
};

static struct established establish(const ontime_problem *problem, ontime_proof wanted,
                                    struct attempt_source attempts)
{
  struct established best = {.proof = ONTIME_PROOF_NONE};
  struct attempt attempt;
  while (best.proof < wanted && attempts.next(attempts.context, best.proof, &attempt)) {
    struct evidence_record record = {0};
    ontime_result result;
    ontime_status status = solve_attempt(&attempt, problem, INFINITY, &record, &result);
    if (best.proof == ONTIME_PROOF_NONE)
      best.effort.work += record.work;
    if (status == ONTIME_OK && result.proof >= ONTIME_PROOF_VERIFIED && result.proof > best.proof) {
      best.proof = result.proof;
      best.optimum = result.tardy;
      best.effort.algorithm = result.algorithm;
      best.effort.evidence = recorded_kind(&record)->name;
    }
    ontime_result_free(&result);
  }
  return best;
}

static struct claim_check test_claim(const char *const row[], const ontime_problem *problem,
                                     struct attempt_source attempts)
{
  ontime_proof claimed = ONTIME_PROOF_CERTIFICATE;
  if (strcmp(row[ROW_PROOF], "verified") == 0)
    claimed = ONTIME_PROOF_VERIFIED;
  else if (strcmp(row[ROW_PROOF], "certificate") != 0)
    return (struct claim_check){.outcome = CLAIM_MISDESCRIBED};
  struct established best = establish(problem, claimed, attempts);
  if (best.proof == ONTIME_PROOF_NONE)
    return (struct claim_check){.outcome = CLAIM_UNPROVED};
  if (!column_is(row[ROW_OPTIMUM], best.optimum))
    return (struct claim_check){.outcome = CLAIM_WRONG, .optimum = best.optimum};
  return (struct claim_check){.outcome = best.proof >= claimed ? CLAIM_PROVED : CLAIM_RELABELLED,
                              .total_length = total_length(problem->length, problem->count),
                              .effort = best.effort};
}

static struct claim_check test_row(const char *const row[], struct attempt_source attempts)
{
  if (!row[ROW_OPTIMUM] && !row[ROW_PROOF])
    return (struct claim_check){.outcome = CLAIM_ABSENT};
  struct claim_check check = {.outcome = CLAIM_MISDESCRIBED};
  if (!row[ROW_PROOF] || !row[ROW_TEXT])
    return check;
  size_t lines = 1;
  for (const char *at = row[ROW_TEXT]; *at; at++)
    lines += *at == '\n';
  int64_t *numbers = calloc(lines, 3 * sizeof *numbers);
  ontime_problem problem;
  if (!numbers)
    check.outcome = CLAIM_NO_MEMORY;
  else if (read_problem(row, numbers, lines, &problem))
    check = test_claim(row, &problem, attempts);
  free(numbers);
  return check;
}

struct claim_check prove_row(const char *row[static ROW_COLUMNS], struct attempt_source attempts)
{
  struct claim_check check = test_row(row, attempts);
  if (check.outcome == CLAIM_RELABELLED) {
    row[ROW_PROOF] = "verified";
  } else if (check.outcome != CLAIM_PROVED) {
    row[ROW_OPTIMUM] = NULL;
    row[ROW_PROOF] = NULL;
  }
  return check;
}
