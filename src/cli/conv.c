#include "cli/input.h"
#include "cli/options.h"
#include "io/vectors.h"
#include "trusted/command/text/print.h"

#include <errno.h>
#include <string.h>

static const char *const algorithm_names[] = {"auto", "grid", "quadratic", NULL};

static int load_vectors(const char *path, struct limits *limits, struct vectors *vectors)
{
  FILE *in = strcmp(path, "-") == 0 ? stdin : fopen(path, "re");
  struct report report = {0};
  if (in)
    read_vectors(in, &limits->budget, vectors, &report);
  else
    refuse(&report, 0, "%s", strerror(errno));
  if (in && in != stdin)
    fclose(in);
  clear_progress();
  return print_report(path, &report, limits);
}

static void write_vector(const int64_t *c, int64_t count)
{
  for (int64_t k = 0; k < count && !ferror_unlocked(stdout); k++) {
    char text[NUMBER_SIZE];
    char *end = put_integer(text, c[k]);
    *end++ = k + 1 < count ? ' ' : '\n';
    fwrite_unlocked(text, 1, (size_t)(end - text), stdout);
  }
}

static int convolve(ontime_vectors vectors, const char *algorithm, struct limits *limits)
{
  int64_t count = vectors.a_count + vectors.b_count - 1;
  int64_t *c = budget_alloc(&limits->budget, count, sizeof *c);
  ontime_options options = budget_options_left(&limits->budget);
  options.algorithm = algorithm;
  ontime_stop stop = limits->budget.stop;
  ontime_status status = c ? ontime_convolve(&vectors, &options, c, &stop) : ONTIME_STOPPED;
  clear_progress();
  if (status == ONTIME_OK)
    write_vector(c, count);
  budget_free(&limits->budget, c);
  if (status == ONTIME_STOPPED)
    return print_error(EXIT_LIMIT, "%s before the convolution was complete", stop_reason(stop));
  return status == ONTIME_OK ? EXIT_OK : print_error(EXIT_FAILED, "a check failed: this is a bug");
}

static int run(int argc, char **argv)
{
  int algorithm = 0;
  struct limits limits = {0};
  const struct flag flags[] = {
      {"algorithm", .choice = &algorithm, .choices = algorithm_names}, LIMIT_FLAGS(&limits), {0}};
  if (parse_flags(&conv_command, flags, argc, argv) != 1)
    return usage_error(&conv_command, "name one file of vectors, or - for standard input");
  limits_start(&limits);
  limits.budget.phase = "reading";
  struct vectors vectors = {0};
  int code = load_vectors(argv[0], &limits, &vectors);
  if (code == EXIT_OK)
    code = convolve(vectors_view(&vectors), algorithm_names[algorithm], &limits);
  vectors_free(&vectors, &limits.budget);
  return code;
}

static const char HELP[] =
    "Usage: ontime conv FILE [FLAGS]\n"
    "Prints c on one line, where c[k] is the greatest min(a[i], b[j] + d[k]) with i + j = k.\n"
    "FILE, or - for standard input, has a line each for a, b and d: whole numbers from -2^61 to\n"
    "2^61, with spaces or commas between them. Without its line, d is all zeros. # starts a\n"
    "comment.\n"
    "\n"
    "Flags:\n"
    "  --algorithm NAME      auto (default) skips the terms that cannot win, and turns to\n"
    "                        grid if too few can be skipped; grid takes O(n^(5/3) log n)\n"
    "                        time on any input; quadratic tries every term\n" LIMIT_HELP "\n"
    "Examples:\n"
    "  printf '5 6 4\\n8 4 1\\n0 1 2 3 4\\n' | ontime conv -\n"
    "  ontime conv vectors.txt --algorithm grid --time-limit 60\n";

const struct command conv_command = {
    .name = "conv", .summary = "compute a max-min skewed convolution", .help = HELP, .run = run};
