/* Trusted: has the gate check a certificate's schedule and evidence against its jobs, and accepts only
   claims that the gate bears out. The reader of the evidence takes the place of the search. */
#include "trusted/entry/verify.h"

#include "evidence/assignment.h"
#include "proved/rounding/rounding.h"
#include "trusted/gate/state.h"
#include "trusted/model/names.h"

#include <inttypes.h>
#include <string.h>

void expect_problem(struct scanner *scanner, const ontime_problem *stated,
                    const ontime_problem *expected)
{
  if (stated->objective != expected->objective)
    fail_to_hold(scanner, "it is for the objective %s, not %s", objective_names[stated->objective],
                 objective_names[expected->objective]);
  if (machine_count(stated) != machine_count(expected))
    fail_to_hold(scanner, "it is for `machines %" PRId64 "`, not %" PRId64, machine_count(stated),
                 machine_count(expected));
  if (stated->count != expected->count)
    fail_to_hold(scanner, "it is about other jobs: it has %" PRId64 ", and the list has %" PRId64,
                 stated->count, expected->count);
  for (int64_t j = 0; j < expected->count && scanner_ok(scanner); j++) {
    const char *part = NULL;
    if (stated->length[j] != expected->length[j])
      part = "length";
    else if (stated->due[j] != expected->due[j])
      part = "due date";
    else if (job_weight(stated, j) != job_weight(expected, j))
      part = "weight";
    if (part)
      fail_to_hold(scanner, "it is about other jobs: the %s of job %" PRId64 " differs", part,
                   j + 1);
  }
}

void expect_constraints(struct scanner *scanner, const struct claims *claims,
                        ontime_constraints expected)
{
  ontime_constraints stated = claims->constraints;
  for (int64_t j = 0; j < claims->problem.count && scanner_ok(scanner); j++)
    if (must_be_on_time(stated, j) != must_be_on_time(expected, j))
      fail_to_hold(scanner,
                   "it is for other constraints: whether job %" PRId64 " must be on time differs",
                   j + 1);
  for (int64_t k = 1; (k <= stated.busy_count || k <= expected.busy_count) && scanner_ok(scanner);
       k++)
    if (free_from(stated, k) != free_from(expected, k))
      fail_to_hold(scanner,
                   "it is for other constraints: the busy time of machine %" PRId64 " differs", k);
}

/* This comes first, since it is quick and the evidence may take long. */
static void check_claimed_schedule(struct scanner *scanner, const struct claims *claims)
{
  ontime_result checked;
  ontime_status status =
      ontime_check_constrained(&claims->problem, &claims->constraints, &claims->schedule, &checked);
  if (status == ONTIME_STOPPED)
    scanner->budget->stop = checked.stop;
  else if (status != ONTIME_OK && checked.error_job >= 0)
    fail_to_hold(scanner, "the schedule is not valid at job %" PRId64 ": %s", checked.error_job + 1,
                 checked.error);
  else if (status != ONTIME_OK)
    fail_to_hold(scanner, "the schedule is not valid: %s", checked.error);
  else if (checked.tardy != claims->tardy)
    fail_to_hold(scanner, "the schedule costs %" PRId64 ", but `tardy` says %" PRId64,
                 checked.tardy, claims->tardy);
}

/* The gate's answer for its own problem, with the certificate's schedule. */
static ontime_result certify_claimed_schedule(struct gate_state *gate, const struct claims *claims)
{
  ontime_schedule schedule = claims->schedule, copy = gate->arrays.schedule;
  if (is_constrained(&claims->problem, claims->constraints)) {
    relaxed_schedule(&gate->problem, claims->problem.count, &schedule, gate->budget, &copy);
    return gate_certify(gate, copy.count).answer;
  }
  memcpy(copy.job, schedule.job, (size_t)schedule.count * sizeof *copy.job);
  memcpy(copy.machine, schedule.machine, (size_t)schedule.count * sizeof *copy.machine);
  memcpy(copy.start, schedule.start, (size_t)schedule.count * sizeof *copy.start);
  return gate_certify(gate, schedule.count).answer;
}

/* The bound and the label that hold for the certificate's own problem. The schedule has been checked
   for that problem, which is all that label_rounded_list requires of the harder jobs. */
static struct rounded_label label_claims(struct gate_state *gate, const struct claims *claims)
{
  ontime_result answer = certify_claimed_schedule(gate, claims);
  if (!claims->rounded)
    return (struct rounded_label){.tardy_bound = answer.tardy_bound, .proof = answer.proof};
  int64_t *ones = budget_alloc(gate->budget, claims->problem.count, sizeof *ones);
  if (!ones)
    return (struct rounded_label){.proof = ONTIME_PROOF_NONE};
  fill_ones(ones, claims->problem.count);
  struct solved_jobs harder = {
      .jobs = jobs_of(claims->problem, ones), .tardy = claims->tardy, .proof = answer.proof};
  struct solved_jobs easier = {.jobs = jobs_of(claims->easier, ones),
                               .tardy_bound = answer.tardy_bound,
                               .proof = answer.proof};
  struct rounded_label label = label_rounded_list(harder, easier);
  budget_free(gate->budget, ones);
  return label;
}

/* `bounded` is the problem that the evidence is for. Returns the label. */
static ontime_proof check_evidence(struct scanner *scanner, const struct claims *claims,
                                   const ontime_problem *bounded, const char **evidence)
{
  struct gate_state gate = gate_open(*bounded, scanner->budget);
  struct rounded_label label = {.proof = ONTIME_PROOF_NONE};
  if (gate.arrays.allocated)
    *evidence = submit_from_file(scanner, bounded, &gate, gate.arrays.instance);
  if (gate.arrays.allocated && scanner_ok(scanner))
    label = label_claims(&gate, claims);
  gate_close(&gate, false);
  if (claims->tardy_bound > label.tardy_bound)
    fail_to_hold(scanner,
                 "the evidence gives the bound %" PRId64 ", but `tardy-bound` says %" PRId64,
                 label.tardy_bound, claims->tardy_bound);
  return claims->tardy_bound == claims->tardy ? label.proof : ONTIME_PROOF_NONE;
}

/* Returns the label. */
static ontime_proof check_claimed_bound(struct scanner *scanner, const struct claims *claims,
                                        const char **evidence)
{
  const ontime_problem *problem = claims->rounded ? &claims->easier : &claims->problem;
  if (!is_constrained(problem, claims->constraints))
    return check_evidence(scanner, claims, problem, evidence);
  ontime_problem relaxed;
  ontime_proof proof = ONTIME_PROOF_NONE;
  int64_t *block =
      relax_constraints(problem, claims->constraints, claims->penalty, scanner->budget, &relaxed);
  const char *error = block ? problem_error(&relaxed).text : NULL;
  if (error)
    fail_to_hold(scanner, "the relaxation is outside the limits: %s", error);
  else if (block)
    proof = check_evidence(scanner, claims, &relaxed, evidence);
  budget_free(scanner->budget, block);
  return proof;
}

ontime_status verify_claims(struct scanner *scanner, const struct claims *claims,
                            ontime_verification *verification)
{
  *verification = (ontime_verification){.objective = claims->problem.objective,
                                        .machines = claims->problem.machines};
  const char *evidence = NULL;
  ontime_proof proof = ONTIME_PROOF_NONE;
  if (scanner_ok(scanner))
    check_claimed_schedule(scanner, claims);
  scanner->budget->phase = "verifying";
  if (scanner_ok(scanner))
    proof = check_claimed_bound(scanner, claims, &evidence);
  if (scanner->status != ONTIME_OK) {
    memcpy(verification->error, scanner->error, sizeof verification->error);
    return scanner->status;
  }
  verification->stop = scanner->budget->stop;
  if (verification->stop != ONTIME_FINISHED) {
    snprintf(verification->error, sizeof verification->error, "%s",
             stop_reason(verification->stop));
    return ONTIME_STOPPED;
  }
  verification->proof = proof;
  verification->evidence = evidence;
  verification->tardy = claims->tardy;
  verification->tardy_bound = claims->tardy_bound;
  return ONTIME_OK;
}

ontime_status verify_file(const ontime_problem *expected, ontime_constraints constraints,
                          FILE *file, const ontime_options *options,
                          ontime_verification *verification)
{
  struct budget budget;
  struct scanner scanner;
  budget_start(&budget, options);
  scanner_start(&scanner, file, &budget);
  const struct claims claims = read_claims(&scanner);
  if (expected) {
    expect_problem(&scanner, &claims.problem, expected);
    expect_constraints(&scanner, &claims, constraints);
  }
  ontime_status status = verify_claims(&scanner, &claims, verification);
  claims_free(&claims, &budget);
  return status;
}

static const char *argument_error(const ontime_problem *problem,
                                  const ontime_constraints *constraints, const char *text,
                                  const ontime_options *options)
{
  if (!text || !*text)
    return "the certificate is empty";
  if (options && options->algorithm)
    return "the certificate chooses the algorithm, so the options may name none";
  if (options && !(options->time_limit >= 0))
    return "the time limit is negative";
  if (!problem)
    return constraints ? "there are constraints, but there is no problem" : NULL;
  return constraints_error(problem, constraints_or_none(constraints)).text;
}

static ontime_status refuse(ontime_status status, const char *error,
                            ontime_verification *verification)
{
  *verification = (ontime_verification){.stop = status == ONTIME_STOPPED ? ONTIME_MEMORY_LIMIT
                                                                         : ONTIME_FINISHED};
  snprintf(verification->error, sizeof verification->error, "%s", error);
  return status;
}

ontime_status ontime_verify_constrained(const ontime_problem *problem,
                                        const ontime_constraints *constraints,
                                        const char *certificate, const ontime_options *options,
                                        ontime_verification *verification)
{
  if (!verification)
    return ONTIME_BAD_INPUT;
  const char *error = argument_error(problem, constraints, certificate, options);
  if (error)
    return refuse(ONTIME_BAD_INPUT, error, verification);
  FILE *file = fmemopen((void *)certificate, strlen(certificate), "r");
  if (!file)
    return refuse(ONTIME_STOPPED, stop_reason(ONTIME_MEMORY_LIMIT), verification);
  ontime_status status =
      verify_file(problem, constraints_or_none(constraints), file, options, verification);
  fclose(file);
  return status;
}

ontime_status ontime_verify(const ontime_problem *problem, const char *certificate,
                            const ontime_options *options, ontime_verification *verification)
{
  return ontime_verify_constrained(problem, NULL, certificate, options, verification);
}
