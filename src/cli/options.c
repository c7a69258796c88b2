#include "cli/options.h"

#include <assert.h>
#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FLAGS = 48, FIRST_FLAG = 256, OPERAND = 1 };

void list_name(char *list, size_t size, const char *name)
{
  size_t used = strlen(list);
  snprintf(list + used, size - used, "%s%s", used ? ", " : "", name);
}

static int set_integer(const struct command *command, const struct flag *flag, const char *value)
{
  char *end;
  errno = 0;
  *flag->integer = strtoll(value, &end, 10);
  if (end > value && !*end && !errno && *flag->integer >= flag->least &&
      *flag->integer <= flag->most)
    return EXIT_OK;
  return usage_error(command, "--%s takes a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
                     flag->name, flag->least, flag->most, value);
}

static int set_real(const struct command *command, const struct flag *flag, const char *value)
{
  char *end;
  double real = strtod(value, &end);
  *flag->real = real;
  if (end > value && !*end && real >= (double)flag->least && real <= (double)flag->most &&
      (real > 0 || !flag->positive))
    return EXIT_OK;
  return usage_error(command, "--%s takes a number %s %" PRId64 ", up to %" PRId64 ", not '%s'",
                     flag->name, flag->positive ? "above" : "from", flag->least, flag->most, value);
}

static int set_seed(const struct command *command, const struct flag *flag, const char *value)
{
  char *end;
  errno = 0;
  *flag->seed = strtoull(value, &end, 10);
  if (*value >= '0' && *value <= '9' && !*end && !errno)
    return EXIT_OK;
  return usage_error(command, "--%s takes a whole number from 0 to %" PRIu64 ", not '%s'",
                     flag->name, UINT64_MAX, value);
}

static int set_choice(const struct command *command, const struct flag *flag, const char *value)
{
  char names[512] = "";
  for (int i = 0; flag->choices[i]; i++) {
    if (strcmp(value, flag->choices[i]) == 0) {
      *flag->choice = i;
      return EXIT_OK;
    }
    list_name(names, sizeof names, flag->choices[i]);
  }
  return usage_error(command, "--%s takes one of %s, not '%s'", flag->name, names, value);
}

/* The list lasts as long as the process, as the arguments do. */
static int add_text(struct text_list **texts, const char *value)
{
  static struct kept_text {
    struct text_list entry;
    struct kept_text *earlier;
  } * latest;
  struct kept_text *kept = malloc(sizeof *kept);
  if (!kept)
    return print_error(EXIT_LIMIT, "there is not enough memory to read the flags");
  *kept = (struct kept_text){.entry.text = value, .earlier = latest};
  latest = kept;
  while (*texts)
    texts = &(*texts)->next;
  *texts = &kept->entry;
  return EXIT_OK;
}

static int set_flag(const struct command *command, const struct flag *flag, const char *value)
{
  if (flag->given)
    *flag->given = true;
  if (flag->on)
    *flag->on = true;
  else if (flag->text)
    *flag->text = value;
  else if (flag->texts)
    return add_text(flag->texts, value);
  else if (flag->integer)
    return set_integer(command, flag, value);
  else if (flag->real)
    return set_real(command, flag, value);
  else if (flag->seed)
    return set_seed(command, flag, value);
  else
    return set_choice(command, flag, value);
  return EXIT_OK;
}

static int reject(const struct command *command, int found, const char *argument)
{
  if (found == ':')
    return usage_error(command, "%s needs a value", argument);
  if (optopt >= FIRST_FLAG)
    return usage_error(command, "%.*s takes no value", (int)strcspn(argument, "="), argument);
  if (optopt)
    return usage_error(command, "unknown flag '-%c'", optopt);
  return usage_error(command, "unknown flag '%s'", argument);
}

/* The leading '-' lets flags follow operands, even under POSIXLY_CORRECT. musl still stops at the
   operand "-". */
static int next_argument(int argc, char **argv, const struct option *options)
{
  int at = optind ? optind : 1;
  int found = getopt_long(argc, argv, "-:h", options, NULL);
  if (found != -1 || optind != at || at >= argc)
    return found;
  optarg = argv[optind++];
  return OPERAND;
}

int parse_flags(const struct command *command, const struct flag *flags, int argc, char **argv)
{
  struct option options[MAX_FLAGS + 2] = {{"help", no_argument, NULL, 'h'}};
  for (int i = 0; flags[i].name; i++) {
    assert(i < MAX_FLAGS);
    options[i + 1] = (struct option){.name = flags[i].name,
                                     .has_arg = flags[i].on ? no_argument : required_argument,
                                     .val = FIRST_FLAG + i};
  }
  int operands = 0;
  optind = 0;
  for (;;) {
    int found = next_argument(argc, argv, options);
    if (found == -1)
      break;
    if (found == OPERAND) {
      argv[operands++] = optarg;
    } else if (found == 'h') {
      fputs(command->help, stdout);
      exit(finish_output(EXIT_OK));
    } else if (found < FIRST_FLAG) {
      exit(reject(command, found, argv[optind - 1]));
    } else {
      int code = set_flag(command, &flags[found - FIRST_FLAG], optarg);
      if (code != EXIT_OK)
        exit(code);
    }
  }
  while (optind < argc)
    argv[operands++] = argv[optind++];
  return operands;
}
