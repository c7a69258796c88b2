/* The column that marks the jobs which must be on time. */
#include "io/columns/choice.h"
#include "io/jobs/quantities.h"

#include <inttypes.h>

bool choose_must_column(struct layout *layout, const struct read_options *options,
                        struct report *report)
{
  struct header *header = &layout->header;
  int field = header->field[ROLE_MUST], tied = header->tied_field[ROLE_MUST];
  if (options->ignore_must && field < 0)
    report_note(report, "--ignore-must is not used: no column marks jobs that must be on time");
  if (options->ignore_must)
    header->field[ROLE_MUST] = -1;
  else if (tied >= 0)
    return refuse(
        report, layout->header_line,
        "'%.60s' and '%.60s' could both mark the jobs that must be on time: pick one with "
        "--columns must=HEADER",
        title_of(layout, field), title_of(layout, tied));
  return true;
}

bool take_must(struct quantities *q)
{
  const struct input_table *table = q->builder->table;
  int field = q->layout->header.field[ROLE_MUST];
  if (field < 0)
    return true;
  const char *text = record_field(&table->record, field);
  if (is_among(text, "yes y x 1 1.0 true must ja oui si sí ✓ ✔")) {
    q->required_jobs++;
    return mark_job(q->builder, &q->builder->must);
  }
  return is_missing(text) || is_among(text, "no n 0 0.0 false nein non") ||
         REFUSE_ROW(table,
                    "'%.60s' does not say whether the job must be on time: write yes or no, leave "
                    "it empty, or give --ignore-must",
                    text);
}

void note_must_column(const struct quantities *q)
{
  char column[MESSAGE_SIZE / 4];
  if (q->layout->header.field[ROLE_MUST] < 0)
    return;
  put_columns(column, sizeof column, q->layout, ROLE_MUST);
  report_note(q->builder->source->report,
              "%" PRId64 " job%s must be on time, as %s says: --ignore-must changes that",
              q->required_jobs, q->required_jobs == 1 ? "" : "s", column);
}
