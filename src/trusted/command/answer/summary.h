/* What an answer says about the list as a whole, as text that is ready to print. */
#ifndef TRUSTED_COMMAND_ANSWER_SUMMARY_H
#define TRUSTED_COMMAND_ANSWER_SUMMARY_H
#include "trusted/command/answer/outcome.h"
#include "trusted/command/text/print.h"

/* An amount of the objective, in the file's unit. */
char *put_amount(char *out, const struct question *question, int64_t amount);

/* An amount for people: as H:MM where the file had that, or else with the name of its unit. */
char *put_amount_with_unit(char *out, const struct question *question, int64_t amount);

enum { SENTENCE_SIZE = 400 }; /* holds the longest sentence */

/* The answer in a sentence, which is empty for OUTCOME_ERROR. */
void put_headline(char out[SENTENCE_SIZE], const struct outcome *outcome);

/* Why the answer can be believed, in a sentence that is empty for OUTCOME_ERROR. */
void put_proof_line(char out[SENTENCE_SIZE], const struct outcome *outcome);

/* The value and the bound if a limit stopped the search, and otherwise an empty text. */
void put_best_found(char out[SENTENCE_SIZE], const struct outcome *outcome);

const char *proof_meaning(ontime_proof proof);

/* optimal, limit, rounded or error. */
const char *status_name(const struct outcome *outcome);

/* One named value of a summary. */
struct field {
  const char *name;
  const char *word;         /* the value, if it is text */
  char number[NUMBER_SIZE]; /* or else this, which is empty if the value is not known */
  bool optional;            /* the value says nothing, so a lone JSON object leaves it out */
};

enum { MOST_FIELDS = 12 };

struct summary {
  int count;
  struct field field[MOST_FIELDS];
};

/* These append a field, and return it. A null word is a value that is not known. */
struct field *add_word(struct summary *summary, const char *name, const char *word);
struct field *add_truth(struct summary *summary, const char *name, bool known, bool truth);
struct field *add_amount(struct summary *summary, const char *name, bool known,
                         const struct question *question, int64_t amount);

/* Every answer of one run has the same fields. */
struct summary summarise_outcome(const struct outcome *outcome);

#endif
