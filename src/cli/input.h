/* The flags that say what problem a file holds, and loading it. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H
#include "cli/limits.h"
#include "io/schedule/plan.h"
#include "trusted/command/answer/outcome.h"

/* Rows for a table of flags, and their lines of help. */
/* clang-format off */
#define MACHINES_FLAG(input)                                                                       \
  {"machines", .integer = &(input)->machines, .least = 1, .most = ONTIME_MAX_JOBS}
#define OBJECTIVE_FLAG(input)                                                                      \
  {"objective", .choice = &(input)->objective, .choices = objective_names,                         \
   .given = &(input)->objective_is_given}
#define INPUT_FLAGS(input)                                                                         \
  {"columns", .text = &(input)->columns},                                                          \
  {"rows", .text = &(input)->rows},                                                                \
  {"sheet", .text = &(input)->sheet},                                                              \
  {"encoding", .text = &(input)->encoding},                                                        \
  {"length", .text = &(input)->length},                                                            \
  {"skip-lines", .integer = &(input)->skip_lines, .least = 1, .most = INT32_MAX},                  \
  {"skip-incomplete", .on = &(input)->skip_incomplete},                                            \
  {"orlib", .integer = &(input)->orlib, .least = 1, .most = ONTIME_MAX_JOBS},                      \
  {"orlib-jobs", .integer = &(input)->orlib_jobs, .least = 1, .most = ONTIME_MAX_JOBS},            \
  {"start", .text = &(input)->start},                                                              \
  {"end-of-day", .on = &(input)->end_of_day},                                                      \
  {"unit", .text = &(input)->unit},                                                                \
  {"date-order", .choice = &(input)->date_order, .choices = date_order_names},                     \
  {"decimal", .choice = &(input)->decimal, .choices = decimal_names},                              \
  {"ignore-release", .on = &(input)->ignore_release},                                              \
  {"ignore-must", .on = &(input)->ignore_must},                                                    \
  {"hours", .texts = &(input)->hours},                                                             \
  {"closed", .texts = &(input)->closed}
#define BUSY_FLAG(input) {"busy", .texts = &(input)->busy}
/* clang-format on */
#define MACHINES_HELP "  --machines M          identical machines (default 1)\n"
#define OBJECTIVE_HELP                                                                             \
  "  --objective NAME      minimise the tardy jobs' time (default), weight or count\n"
#define BUSY_HELP                                                                                  \
  "  --busy MACHINE=TIME   that machine is free only from then on; may be repeated\n"
#define INPUT_HELP                                                                                 \
  "  --columns LIST        name bare columns (p,w,d) or pick by header (p=Setup+Run,d=Needed)\n"   \
  "  --rows LIST           the same for rows, if each column is a job\n"                           \
  "  --sheet NAME          of a workbook, or a key in JSON, if several hold jobs\n"                \
  "  --encoding NAME       of a text that is not Unicode, such as cp1251 or gbk\n"                 \
  "  --length N            of every job, for a list that has no lengths\n"                         \
  "  --skip-lines N        leave out the first N lines, or rows of a sheet\n"                      \
  "  --skip-incomplete     leave out rows that lack a length or a due date\n"                      \
  "  --orlib K             read instance K of an OR-Library file\n"                                \
  "  --orlib-jobs N        its jobs per instance, if it does not hold the usual 125\n"             \
  "  --start DATE          when work starts, if due dates are calendar dates\n"                    \
  "  --end-of-day          a due date at 00:00 means the end of that day\n"                        \
  "  --unit UNIT           of bare numbers: seconds, minutes, hours, days, weeks, ms, us\n"        \
  "  --date-order ORDER    dmy, mdy or ymd, for dates such as 03/04/27\n"                          \
  "  --decimal MARK        point or comma, for numbers such as 1,250\n"                            \
  "  --ignore-release      go on although the jobs have release dates\n"                           \
  "  --ignore-must         let any job be tardy, whatever a column like 'must' says\n"             \
  "  --hours HOURS         when machines run, like 'Mon-Fri 08:00-12:00 13:00-17:00'\n"            \
  "  --closed DATES        a day off, a range FIRST..LAST, or a file of those; may be repeated\n"

/* Reads the file, or standard input for "-", and prints the reader's notes or its error. Returns
   EXIT_OK, EXIT_USAGE or EXIT_LIMIT. Free the list in every case. */
int load_jobs(const char *path, const struct read_options *input, struct limits *limits,
              struct job_list *jobs);

/* Starts the limits, and calls load_jobs. The question has what is left of the limits. */
struct question load_question(const char *path, const struct read_options *input,
                              struct limits *limits, struct job_list *jobs);

/* load_question for the list at paths[0] and its schedule at paths[1]. Free the plan in every case. */
struct question load_question_and_plan(char **paths, const struct read_options *input,
                                       struct limits *limits, struct job_list *jobs,
                                       struct plan *plan);

/* What messages call the file. */
const char *file_label(const char *path);

/* Prints what a reader had to say about the file, and returns the exit code that goes with it. */
int print_report(const char *path, const struct report *report, const struct limits *limits);

#endif
