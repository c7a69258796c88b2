#include "trusted/command/answer/certified.h"

#include "trusted/command/answer/rounded.h"

/* A bound for the numbers as written must come from the list rounded the other way. */
static void expect_easier_jobs(const struct question *question, struct scanner *scanner,
                               const struct claims *claims)
{
  if (!claims->rounded) {
    fail_to_hold(scanner, "the list lost digits, and the certificate has no `easier-jobs`");
    return;
  }
  ontime_problem easier;
  int64_t *block = round_the_other_way(question, scanner->budget, &easier);
  if (block)
    expect_problem(scanner, &claims->easier, &easier);
  budget_free(scanner->budget, block);
}

struct certificate_verdict judge_certificate(const struct question *question,
                                             struct scanner *scanner, const struct claims *claims)
{
  static const enum exit_code codes[] = {[ONTIME_OK] = EXIT_OK,
                                         [ONTIME_BAD_INPUT] = EXIT_USAGE,
                                         [ONTIME_INVALID] = EXIT_FAILED,
                                         [ONTIME_STOPPED] = EXIT_LIMIT};
  if (scanner_ok(scanner))
    expect_problem(scanner, &claims->problem, &question->problem);
  if (scanner_ok(scanner))
    expect_constraints(scanner, claims, question->jobs->constraints);
  if (scanner_ok(scanner) && lost_digits(question->jobs))
    expect_easier_jobs(question, scanner, claims);
  struct certificate_verdict verdict;
  verdict.status = verify_claims(scanner, claims, &verdict.verification);
  verdict.exit_code = codes[verdict.status];
  return verdict;
}

void put_certificate_verdict(char out[SENTENCE_SIZE], const struct question *question,
                             const struct certificate_verdict *verdict)
{
  const ontime_verification *found = &verdict->verification;
  char tardy[NUMBER_SIZE], bound[NUMBER_SIZE];
  put_amount_with_unit(tardy, question, found->tardy);
  put_amount_with_unit(bound, question, found->tardy_bound);
  snprintf(out, SENTENCE_SIZE,
           "The certificate holds: its schedule has tardy %s %s, %s%s.\nProof: %s. Evidence: %s.",
           objective_names[found->objective], tardy,
           found->proof == ONTIME_PROOF_NONE ? "and none has less than " : "which is optimal",
           found->proof == ONTIME_PROOF_NONE ? bound : "", ontime_proof_name(found->proof),
           found->evidence);
}

struct summary summarise_certificate(const struct question *question,
                                     const struct certificate_verdict *verdict)
{
  const ontime_verification *found = &verdict->verification;
  struct summary summary = {0};
  add_truth(&summary, "valid", true, verdict->status == ONTIME_OK);
  if (verdict->status != ONTIME_OK) {
    add_word(&summary, "error", found->error);
    return summary;
  }
  add_word(&summary, "objective", objective_names[found->objective]);
  put_integer(add_word(&summary, "machines", NULL)->number, found->machines);
  add_amount(&summary, "tardy", true, question, found->tardy);
  add_amount(&summary, "tardy_bound", true, question, found->tardy_bound);
  add_word(&summary, "proof", ontime_proof_name(found->proof));
  add_word(&summary, "evidence", found->evidence);
  add_word(&summary, "unit", question->jobs->scale.unit)->optional = !question->jobs->scale.unit;
  return summary;
}
