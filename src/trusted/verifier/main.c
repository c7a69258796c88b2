/* Trusted: ontime-verify prints the verdict on one certificate, and returns the exit code for it. */
#include "base/tuning.h"
#include "trusted/command/answer/exit_code.h"
#include "trusted/entry/verify.h"
#include "trusted/model/names.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char HELP[] =
    "Usage: ontime-verify FILE [FLAGS]\n"
    "Checks a certificate from 'ontime solve --certificate', with proved code and no search.\n"
    "FILE may be - for standard input. The amounts are in the file's own whole numbers.\n"
    "\n"
    "Flags:\n"
    "  --format FORMAT       table (default) or json\n"
    "  --time-limit SECONDS  stop after this long (default 60)\n"
    "  --memory-limit MIB    the same for memory (default: half of what is available)\n"
    "\n"
    "Exit codes: 0 it holds, 1 it does not, 2 bad usage or no certificate, 3 stopped by a limit.\n";

static _Noreturn void exit_for_usage(const char *cause)
{
  fprintf(stderr, "ontime-verify: %s\nTry 'ontime-verify --help'.\n", cause);
  exit(EXIT_USAGE);
}

static double limit_in(const char *text)
{
  char *end;
  double limit = strtod(text, &end);
  if (*end || !(limit > 0 && limit <= 1e9))
    exit_for_usage("a limit is a number above 0, up to 1000000000");
  return limit;
}

/* Returns the path. */
static const char *read_arguments(int argc, char **argv, ontime_options *options, bool *json)
{
  static const struct option flags[] = {{"format", required_argument, NULL, 'f'},
                                        {"time-limit", required_argument, NULL, 't'},
                                        {"memory-limit", required_argument, NULL, 'm'},
                                        {"help", no_argument, NULL, 'h'},
                                        {"version", no_argument, NULL, 'v'},
                                        {0}};
  int flag = getopt_long(argc, argv, ":h", flags, NULL);
  for (; flag != -1; flag = getopt_long(argc, argv, ":h", flags, NULL))
    if (flag == 'h' || flag == 'v')
      exit(fputs(flag == 'h' ? HELP : "ontime-verify " ONTIME_VERSION "\n", stdout) < 0);
    else if (flag == 't')
      options->time_limit = limit_in(optarg);
    else if (flag == 'm')
      options->memory_limit = (size_t)ceil(limit_in(optarg) * (1 << 20));
    else if (flag != 'f')
      exit_for_usage("a flag is unknown, or lacks its value");
    else if (strcmp(optarg, "json") == 0 || strcmp(optarg, "table") == 0)
      *json = *optarg == 'j';
    else
      exit_for_usage("--format takes table or json");
  if (optind + 1 != argc)
    exit_for_usage("name one certificate");
  return argv[optind];
}

static void print_verdict(const ontime_verification *verdict, bool json)
{
  const char *objective = objective_names[verdict->objective];
  const char *proof = ontime_proof_name(verdict->proof);
  if (json)
    printf("{\"valid\": true, \"objective\": \"%s\", \"machines\": %" PRId32 ", \"tardy\": %" PRId64
           ", \"tardy_bound\": %" PRId64 ", \"proof\": \"%s\", \"evidence\": \"%s\"}\n",
           objective, verdict->machines, verdict->tardy, verdict->tardy_bound, proof,
           verdict->evidence);
  else
    printf("The certificate holds: its schedule has tardy %s %" PRId64
           ", and none has less than %" PRId64 ".\nMachines: %" PRId32
           ". Proof: %s. Evidence: %s.\n",
           objective, verdict->tardy, verdict->tardy_bound, verdict->machines, proof,
           verdict->evidence);
}

static int fail(enum exit_code code, const char *lead, const char *cause)
{
  fprintf(stderr, "ontime-verify: %s: %s\n", lead, cause);
  return (int)code;
}

int main(int argc, char **argv)
{
  ontime_options options = {.time_limit = VERIFIER_SECONDS};
  bool json = false;
  const char *path = read_arguments(argc, argv, &options, &json);
  FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "re");
  if (!file)
    return fail(EXIT_USAGE, "cannot open the certificate", strerror(errno));
  ontime_verification verdict;
  ontime_status status = verify_file(NULL, (ontime_constraints){0}, file, &options, &verdict);
  fclose(file);
  /* Such an error has no word from the file, and nothing that JSON would escape. */
  if (status == ONTIME_INVALID && json)
    printf("{\"valid\": false, \"error\": \"%s\"}\n", verdict.error);
  if (status == ONTIME_INVALID)
    return fail(EXIT_FAILED, "the certificate does not hold", verdict.error);
  if (status == ONTIME_STOPPED)
    return fail(EXIT_LIMIT, "nothing was verified; --time-limit and --memory-limit allow more",
                verdict.error);
  if (status != ONTIME_OK)
    return fail(EXIT_USAGE, "cannot read the certificate", verdict.error);
  print_verdict(&verdict, json);
  return fflush(stdout) == 0 ? EXIT_OK : fail(EXIT_USAGE, "cannot write", strerror(errno));
}
