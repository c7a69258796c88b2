/* The answer for a terminal: a sentence, then the jobs in aligned columns. */
#include "base/tuning.h"
#include "io/write/outcome.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

enum column { MACHINE, START, END, LENGTH, DUE, WEIGHT, COLUMNS };

/* The jobs that are on time, or the tardy ones. */
struct part {
  const struct outcome *outcome;
  bool tardy, all;
  int64_t first, count;              /* among the rows */
  size_t name_width, width[COLUMNS]; /* 0 hides a column */
};

static const char *const HEADERS[COLUMNS] = {"machine", "start", "end", "length", "due", "weight"};

static size_t wider(size_t width, size_t other)
{
  return other > width ? other : width;
}

static void pad(FILE *out, size_t used, size_t width)
{
  for (; used < width; used++)
    putc_unlocked(' ', out);
}

static void put_cell(char *out, const struct job_list *jobs, const struct row *row,
                     enum column column)
{
  if (column == MACHINE)
    put_integer(out, row->machine);
  else if (column == LENGTH)
    put_duration(out, &jobs->scale, jobs->length[row->job]);
  else if (column == WEIGHT)
    put_decimal(out, jobs->weight[row->job], jobs->weight_per_unit);
  else
    put_moment(out, &jobs->scale,
               column == START ? row->start
               : column == END ? row->end
                               : jobs->due[row->job]);
}

static int64_t hidden_rows(const struct part *part)
{
  return part->all || part->count <= TABLE_MOST_ROWS
             ? 0
             : part->count - TABLE_HEAD_ROWS - TABLE_TAIL_ROWS;
}

static bool next_shown(const struct part *part, struct row *row)
{
  row->index = row->index < part->first ? part->first : row->index;
  for (int64_t n = row->index - part->first == TABLE_HEAD_ROWS ? hidden_rows(part) : 0; n > 0; n--)
    next_row(part->outcome, row);
  return row->index < part->first + part->count && next_row(part->outcome, row);
}

static void measure(struct part *part)
{
  const struct job_list *jobs = part->outcome->jobs;
  const bool shown[COLUMNS] = {!part->tardy && part->outcome->problem.machines > 1,
                               !part->tardy,
                               !part->tardy,
                               true,
                               true,
                               jobs->weight != NULL};
  char text[NUMBER_SIZE];
  part->name_width = strlen("job");
  for (struct row row = {0}; next_shown(part, &row);) {
    size_t width = terminal_width(job_name(jobs, row.job, text));
    part->name_width = wider(part->name_width, width <= TABLE_NAME_WIDTH ? width : 0);
    for (enum column column = 0; column < COLUMNS; column++)
      if (shown[column]) {
        put_cell(text, jobs, &row, column);
        part->width[column] =
            wider(part->width[column], wider(strlen(text), strlen(HEADERS[column])));
      }
  }
}

/* A null row stands for the headers. */
static void write_row(FILE *out, const struct part *part, const struct row *row)
{
  const struct job_list *jobs = part->outcome->jobs;
  char text[NUMBER_SIZE];
  const char *name = row ? job_name(jobs, row->job, text) : "job";
  pad(out, 0, 2);
  write_terminal_text(out, name);
  pad(out, terminal_width(name), part->name_width);
  for (enum column column = 0; column < COLUMNS; column++) {
    if (!part->width[column])
      continue;
    if (row)
      put_cell(text, jobs, row, column);
    const char *cell = row ? text : HEADERS[column];
    pad(out, strlen(cell), part->width[column] + 2);
    fputs_unlocked(cell, out);
  }
  putc_unlocked('\n', out);
}

static void write_part(FILE *out, struct part *part)
{
  if (part->count == 0)
    return;
  measure(part);
  fputs(part->tardy ? "\nTardy:\n" : "\nOn time, in running order:\n", out);
  write_row(out, part, NULL);
  for (struct row row = {0}; !ferror_unlocked(out) && next_shown(part, &row);) {
    write_row(out, part, &row);
    if (row.index - part->first == TABLE_HEAD_ROWS && hidden_rows(part))
      fprintf(out, "  ... %" PRId64 " more: --all or --format csv lists every job\n",
              hidden_rows(part));
  }
}

void write_table(FILE *out, const struct outcome *outcome, bool all)
{
  char headline[HEADLINE_SIZE], proof_line[HEADLINE_SIZE];
  put_headline(headline, outcome);
  put_proof_line(proof_line, outcome);
  fprintf(out, "%s\n%s\n", headline, proof_line);
  if (outcome->jobs->columns[0]) {
    fputs("Read: ", out);
    write_terminal_text(out, outcome->jobs->columns);
    fputs(".\n", out);
  }
  if (!outcome->on_time)
    return;
  int64_t early = outcome->result.schedule.count;
  write_part(out, &(struct part){outcome, false, all, 0, .count = early});
  write_part(out, &(struct part){outcome, true, all, early, .count = outcome->jobs->count - early});
}

static void write_summary_row(FILE *out, const struct summary_field *fields, int count, bool names,
                              size_t file_width)
{
  enum { WIDTH = 11 };
  for (int i = 0; i < count; i++) {
    const struct summary_field *field = &fields[i];
    const char *value = field->word ? field->word : field->number[0] ? field->number : "-";
    const char *text = names ? field->name : value;
    size_t width = i == 0 ? file_width : WIDTH;
    write_terminal_text(out, text);
    if (i + 1 < count)
      pad(out, terminal_width(text), wider(width, terminal_width(text)) + 2);
  }
  fputc('\n', out);
}

void write_table_summary(FILE *out, const struct outcome *outcome, bool header, size_t file_width)
{
  struct summary_field fields[MAX_SUMMARY_FIELDS];
  int count = list_summary(outcome, fields), kept = 0;
  /* The command line, or a note, says these already. */
  for (int i = 0; i < count; i++)
    if (!is_among(fields[i].name, "objective machines rounded"))
      fields[kept++] = fields[i];
  file_width = wider(file_width, strlen("file"));
  if (header)
    write_summary_row(out, fields, kept, true, file_width);
  write_summary_row(out, fields, kept, false, file_width);
}
