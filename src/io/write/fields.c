/* The fields of a summary, in CSV and in JSON. */
#include "io/write/formats.h"
#include "trusted/command/text/escape.h"

void write_csv_summary(FILE *out, const struct outcome *outcome, bool header)
{
  const struct summary summary = summarise_outcome(outcome);
  for (int i = 0; header && i < summary.count; i++)
    fprintf(out, "%s%c", summary.field[i].name, i + 1 < summary.count ? ',' : '\n');
  for (int i = 0; i < summary.count; i++) {
    const struct field *field = &summary.field[i];
    write_csv_text(out, field->word ? field->word : field->number);
    fputc(i + 1 < summary.count ? ',' : '\n', out);
  }
}

void write_json_fields(FILE *out, const struct summary *summary)
{
  for (int i = 0; i < summary->count; i++) {
    const struct field *field = &summary->field[i];
    if (field->optional)
      continue;
    fprintf(out, "%s\"%s\": ", i ? ", " : "", field->name);
    if (field->word)
      write_json_text(out, field->word);
    else
      fputs(*field->number ? field->number : "null", out);
  }
}

void write_json(FILE *out, const struct outcome *outcome)
{
  const struct summary summary = summarise_outcome(outcome);
  fputc('{', out);
  write_json_fields(out, &summary);
  write_json_jobs(out, outcome);
  fputc('}', out);
}
