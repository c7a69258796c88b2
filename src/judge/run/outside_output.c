#include "judge/run/outside_output.h"

#include "base/tuning.h"
#include "judge/checks/reference.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A line of the program's, fit to be quoted anywhere. */
static const char *printable(char *line)
{
  size_t size = strcspn(line, "\r\n");
  line[size < OUTSIDE_QUOTED_BYTES ? size : OUTSIDE_QUOTED_BYTES] = '\0';
  for (char *at = line; *at; at++)
    if (*at < ' ' || *at > '~')
      *at = '?';
  return line;
}

const char *outside_last_line(struct text *text)
{
  while (text->size && isspace((unsigned char)text->at[text->size - 1]))
    text->at[--text->size] = '\0';
  char *end = memrchr(text->at, '\n', text->size);
  return printable(end ? end + 1 : text->at);
}

/* Steps over the whole number that comes next, if one does. Some languages print 12 as 12.0. */
static struct optional take_number(char **at)
{
  char *end;
  errno = 0;
  int64_t value = strtoll(*at, &end, 10);
  if (errno || end == *at || isspace((unsigned char)**at))
    return UNKNOWN;
  if (*end == '.')
    end += 1 + strspn(end + 1, "0");
  if (*end && !isspace((unsigned char)*end))
    return UNKNOWN;
  *at = end;
  return KNOWN(value);
}

bool outside_compare(struct judge *judge, int64_t tardy)
{
  struct optional least = judge->verdict.optimum;
  return tardy == least.value ||
         judge_fail(judge, FAILED_WRONG, least, KNOWN(tardy), "%s",
                    tardy > least.value ? "a better schedule exists" : "no schedule is that good");
}

/* The jobs that an outside solver has listed so far. */
struct listed_jobs {
  bool *is_listed;
  int64_t machine, load; /* the one that is being filled */
  int64_t tardy;         /* the cost of the jobs that are late, or not yet listed */
};

/* Returns what is wrong with the job, or null. */
static const char *run_listed_job(const struct test_case *jobs, int64_t number,
                                  struct listed_jobs *listed)
{
  int64_t j = number - 1;
  if (number < 1 || number > jobs->vector[LENGTH].size)
    return "does not exist: the jobs are numbered from 1";
  if (listed->is_listed[j])
    return "is listed twice";
  if (listed->machine > jobs->machines)
    return "is on a line beyond the last machine";
  listed->is_listed[j] = true;
  listed->load += jobs->vector[LENGTH].at[j];
  if (listed->load <= jobs->vector[DUE].at[j])
    listed->tardy -= test_case_cost(jobs, j);
  return NULL;
}

/* Each line has the jobs of a machine in running order. One machine may take any number of lines. */
static bool read_schedule(struct judge *judge, const struct test_case *jobs, char *at,
                          struct listed_jobs *listed)
{
  for (at += strspn(at, " \t\r"); *at; at += strspn(at, " \t\r")) {
    if (*at == '\n') {
      at++;
      listed->machine += jobs->machines > 1;
      listed->load = jobs->machines > 1 ? 0 : listed->load;
      continue;
    }
    struct optional number = take_number(&at);
    if (!number.known)
      return judge_fail(judge, FAILED_INVALID, UNKNOWN, UNKNOWN,
                        "its schedule has what is no job number: \"%s\"", printable(at));
    const char *fault = run_listed_job(jobs, number.value, listed);
    if (fault)
      return judge_fail(judge, FAILED_INVALID, UNKNOWN, UNKNOWN,
                        "job %" PRId64 " of its schedule %s", number.value, fault);
  }
  return true;
}

static bool check_schedule_text(struct judge *judge, const struct test_case *jobs, char *at)
{
  int64_t count = jobs->vector[LENGTH].size;
  struct listed_jobs listed = {.is_listed = allocate_or_exit(count, sizeof(bool)), .machine = 1};
  for (int64_t j = 0; j < count; j++)
    listed.tardy += test_case_cost(jobs, j);
  bool read = read_schedule(judge, jobs, at, &listed);
  free(listed.is_listed);
  return read && (listed.tardy == judge->verdict.optimum.value ||
                  judge_fail(judge, FAILED_INVALID, judge->verdict.optimum, KNOWN(listed.tardy),
                             "its value is right, but its schedule costs more"));
}

static bool check_tardy(struct judge *judge, const struct test_case *jobs, struct text *output)
{
  char *at = output->at + strspn(output->at, " \t");
  struct optional got = take_number(&at);
  at += strspn(at, " \t\r");
  if (got.known && (*at == '\n' || at == output->at + output->size))
    return outside_compare(judge, got.value) &&
           (!judge->checks_schedule || check_schedule_text(judge, jobs, at + (*at == '\n')));
  return judge_fail(judge, FAILED_GARBAGE, judge->verdict.optimum, UNKNOWN,
                    "its first line is not a whole number: \"%s\"", printable(output->at));
}

static bool check_convolution(struct judge *judge, const struct test_case *vectors, char *at)
{
  static const char spaces[] = " \t\r\n";
  int64_t count = vectors->vector[2].size;
  for (int64_t k = 0; k < count; k++) {
    at += strspn(at, spaces);
    struct optional expected = KNOWN(reference_convolution(vectors, k)), got = take_number(&at);
    if (!got.known && !*at)
      return judge_fail(judge, FAILED_GARBAGE, expected, got,
                        "it printed %" PRId64 " of %" PRId64 " numbers", k, count);
    if (!got.known)
      return judge_fail(judge, FAILED_GARBAGE, expected, got,
                        "c[%" PRId64 "] is not a whole number: \"%s\"", k, printable(at));
    if (got.value != expected.value)
      return judge_fail(judge, FAILED_WRONG, expected, got, "at c[%" PRId64 "]", k);
  }
  at += strspn(at, spaces);
  return !*at ||
         judge_fail(judge, FAILED_GARBAGE, UNKNOWN, UNKNOWN,
                    "it printed more after c[%" PRId64 "]: \"%s\"", count - 1, printable(at));
}

bool outside_check_output(struct judge *judge, const struct test_case *test_case,
                          struct text *output)
{
  if (output->size == 0)
    return judge_fail(judge, FAILED_GARBAGE, judge->verdict.optimum, UNKNOWN, "it printed nothing");
  return test_case->kind == KIND_JOBS ? check_tardy(judge, test_case, output)
                                      : check_convolution(judge, test_case, output->at);
}
