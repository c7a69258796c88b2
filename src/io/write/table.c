/* The answer for a terminal: a sentence, then the jobs in aligned columns. */
#include "base/tuning.h"
#include "io/text/words.h"
#include "io/write/formats.h"
#include "io/write/terminal.h"
#include "trusted/command/answer/rows.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

/* The jobs that are on time, or the tardy ones. */
struct table_part {
  const struct rows rows;
  int64_t hidden; /* the rows after the first TABLE_HEAD_ROWS that are left out */
  size_t name_width, width[ROW_CELLS]; /* 0 hides a column */
  size_t kept_width[TABLE_ALIGNED_KEPT];
};

static size_t wider(size_t width, size_t other)
{
  return other > width ? other : width;
}

static void pad(FILE *out, size_t used, size_t width)
{
  for (; used < width; used++)
    putc_unlocked(' ', out);
}

static bool at_hidden_rows(const struct table_part *part, const struct rows *rows)
{
  return part->hidden && rows_left(&part->rows) - rows_left(rows) == TABLE_HEAD_ROWS;
}

static const struct row *next_shown(const struct table_part *part, struct rows *rows)
{
  if (at_hidden_rows(part, rows))
    for (int64_t k = 0; k < part->hidden; k++)
      next_row(rows);
  return next_row(rows);
}

static size_t aligned_width(const char *text)
{
  size_t width = terminal_width(text);
  return width <= TABLE_NAME_WIDTH ? width : 0;
}

static void measure_kept(struct table_part *part, const char *cell)
{
  int count = part->rows.outcome->question.jobs->kept.count;
  for (int i = 0; i < count && i < TABLE_ALIGNED_KEPT; i++) {
    part->kept_width[i] = wider(part->kept_width[i], aligned_width(cell + 1));
    cell = next_kept_cell(cell);
  }
}

static void write_kept(FILE *out, const struct table_part *part, const char *cell, size_t gap)
{
  for (int i = 0; i < part->rows.outcome->question.jobs->kept.count; i++) {
    size_t used = terminal_width(cell + 1);
    gap += 2;
    if (used) {
      pad(out, 0, gap);
      write_terminal_text(out, cell + 1);
      gap = 0;
    }
    gap += i < TABLE_ALIGNED_KEPT ? wider(part->kept_width[i], used) - used : 0;
    cell = next_kept_cell(cell);
  }
}

static void measure(struct table_part *part)
{
  const struct outcome *outcome = part->rows.outcome;
  const struct job_list *jobs = outcome->question.jobs;
  char text[NUMBER_SIZE];
  part->name_width = strlen("job");
  measure_kept(part, jobs->kept.cells);
  for (struct rows rows = part->rows; rows_left(&rows);) {
    const struct row *row = next_shown(part, &rows);
    part->name_width = wider(part->name_width, aligned_width(job_name(jobs, row->job, text)));
    measure_kept(part, kept_cells_of(jobs, row->job));
    for (enum row_cell cell = 0; cell < ROW_CELLS; cell++)
      part->width[cell] = wider(part->width[cell], put_cell(text, outcome, row, cell));
  }
  for (enum row_cell cell = 0; cell < ROW_CELLS; cell++)
    if (part->width[cell])
      part->width[cell] = wider(part->width[cell], strlen(cell_names[cell]));
}

/* A null row stands for the headers. */
static void write_row(FILE *out, const struct table_part *part, const struct row *row)
{
  const struct outcome *outcome = part->rows.outcome;
  const struct job_list *jobs = outcome->question.jobs;
  char buffer[NUMBER_SIZE];
  size_t gap = 0; /* spaces that are written only if something follows them */
  const char *name = row ? job_name(jobs, row->job, buffer) : "job";
  pad(out, 0, 2);
  write_terminal_text(out, name);
  pad(out, terminal_width(name), part->name_width);
  for (enum row_cell cell = 0; cell < ROW_CELLS; cell++) {
    if (!part->width[cell])
      continue;
    size_t length = row ? put_cell(buffer, outcome, row, cell) : strlen(cell_names[cell]);
    gap += part->width[cell] + 2 - length;
    if (length) {
      pad(out, 0, gap);
      fputs_unlocked(row ? buffer : cell_names[cell], out);
      gap = 0;
    }
  }
  write_kept(out, part, row ? kept_cells_of(jobs, row->job) : jobs->kept.cells, gap);
  putc_unlocked('\n', out);
}

static void write_part(FILE *out, const struct rows whole, bool all)
{
  struct table_part part = {.rows = whole};
  if (rows_left(&whole) == 0)
    return;
  if (!all && rows_left(&whole) > TABLE_MOST_ROWS)
    part.hidden = rows_left(&whole) - TABLE_HEAD_ROWS - TABLE_TAIL_ROWS;
  measure(&part);
  fprintf(out, "\n%s:\n", whole.heading);
  write_row(out, &part, NULL);
  for (struct rows rows = whole; rows_left(&rows) && !ferror_unlocked(out);) {
    write_row(out, &part, next_shown(&part, &rows));
    if (at_hidden_rows(&part, &rows))
      fprintf(out, "  ... %" PRId64 " more: --all or --format csv lists every job\n", part.hidden);
  }
}

void write_table(FILE *out, const struct outcome *outcome, bool all)
{
  char headline[SENTENCE_SIZE], proof_line[SENTENCE_SIZE];
  put_headline(headline, outcome);
  put_proof_line(proof_line, outcome);
  fprintf(out, "%s\n%s\n", headline, proof_line);
  if (*outcome->question.jobs->columns) {
    fputs("Read: ", out);
    write_terminal_text(out, outcome->question.jobs->columns);
    fputs(".\n", out);
  }
  const struct timescale *scale = &outcome->question.jobs->scale;
  if (scale->calendar && !scale->hours)
    fputs("Machines run round the clock: --hours gives them working hours.\n", out);
  else if (scale->calendar && scale->hours->open_before[MINUTES_PER_WEEK] == MINUTES_PER_WEEK)
    fputs("Machines run round the clock, unless they are closed.\n", out);
  write_part(out, on_time_rows(outcome), all);
  write_part(out, tardy_rows(outcome), all);
}

static const char *field_text(const struct field *field)
{
  if (field->word)
    return field->word;
  return *field->number ? field->number : "-";
}

static void write_summary_row(FILE *out, const struct summary *summary, bool names,
                              size_t file_width)
{
  enum { WIDTH = 11 };
  size_t padding = 0;
  for (int i = 0; i < summary->count; i++) {
    const struct field *field = &summary->field[i];
    /* The command line, or a note, says these already. */
    if (is_among(field->name, "objective machines rounded"))
      continue;
    const char *text = names ? field->name : field_text(field);
    size_t used = terminal_width(text);
    pad(out, 0, padding);
    write_terminal_text(out, text);
    padding = wider(i == 0 ? file_width : WIDTH, used) + 2 - used;
  }
  fputc('\n', out);
}

void write_table_summary(FILE *out, const struct outcome *outcome, bool header, size_t file_width)
{
  const struct summary summary = summarise_outcome(outcome);
  file_width = wider(file_width, strlen("file"));
  if (header)
    write_summary_row(out, &summary, true, file_width);
  write_summary_row(out, &summary, false, file_width);
}
