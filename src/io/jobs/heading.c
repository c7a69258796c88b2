/* A corpus file states its problem in a comment above its jobs: # ontime jobs machines=2 objective=count */
#include "io/jobs/reader.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char MARK[] = "# ontime ";

/* A flag overrules the heading, but not in silence. */
static bool obey(struct reader *reader, const char *settings)
{
  struct report *report = reader->source.report;
  struct job_list *jobs = reader->builder.jobs;
  char machines_text[16];
  char name[16];
  int objective = 0;
  if (sscanf(settings, "machines=%15s objective=%15s", machines_text, name) != 2)
    *name = '\0';
  while (objective_names[objective] && strcmp(name, objective_names[objective]) != 0)
    objective++;
  int64_t machines = objective_names[objective] ? lone_count(machines_text) : 0;
  if (machines < 1 || machines > INT32_MAX)
    return REFUSE_ROW(&reader->table,
                      "cannot read the heading: write it like '%sjobs machines=2 objective=time'",
                      MARK);
  if (!reader->options->machines)
    jobs->machines = (int32_t)machines;
  else if (jobs->machines != machines)
    report_note(report, "--machines overrules the heading, which says %" PRId64, machines);
  if (!reader->options->objective_is_given)
    jobs->objective = (ontime_objective)objective;
  else if (jobs->objective != (ontime_objective)objective)
    report_note(report, "--objective overrules the heading, which says %s", name);
  return true;
}

bool read_heading(struct reader *reader)
{
  struct input_table *table = &reader->table;
  if (source_peek(&reader->source, 0) != '#')
    return !report_failed(reader->source.report);
  table_mark(table);
  while (table_read(table, NO_SEPARATOR) && *table->record.text == '#') {
    const char *text = table->record.text;
    if (strncmp(text, MARK, strlen(MARK)) != 0)
      continue;
    text += strlen(MARK);
    if (strncmp(text, "jobs machines=", strlen("jobs machines=")) == 0)
      obey(reader, text + strlen("jobs "));
    else if (is_among(text, "convolution subset-sum"))
      REFUSE_ROW(table, "the heading says that this is an instance of %s, and no job list", text);
    break;
  }
  table_rewind(table);
  return !report_failed(reader->source.report);
}
