#include "judge/cases/verdict.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const char *const failure_names[FAILURES] = {"none",     "wrong", "invalid", "bound",
                                             "relation", "crash", "hang",    "garbage"};

struct optional parse_optional(const char *text)
{
  char *end = NULL;
  errno = 0;
  int64_t value = text ? strtoll(text, &end, 10) : 0;
  return end != text && !errno ? KNOWN(value) : UNKNOWN;
}

enum failure failure_named(const char *name)
{
  int failure = FAILURES - 1;
  while (failure > FAILED_WRONG && strcmp(name, failure_names[failure]) != 0)
    failure--;
  return (enum failure)failure;
}

void describe_verdict(struct text *text, const struct verdict *verdict)
{
  text_format(text, "%s: %s", verdict->solver, failure_names[verdict->failure]);
  if (verdict->expected.known)
    text_format(text, ", expected %" PRId64, verdict->expected.value);
  if (verdict->got.known)
    text_format(text, ", got %" PRId64, verdict->got.value);
  if (*verdict->detail)
    text_format(text, ": %s", verdict->detail);
}
