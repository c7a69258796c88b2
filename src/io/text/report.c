#include "io/text/report.h"

#include "base/tuning.h"

#include <stdarg.h>
#include <stdio.h>

bool report_failed(const struct report *report)
{
  return report->stopped || report->error[0];
}

bool refuse(struct report *report, int64_t line, const char *format, ...)
{
  if (report_failed(report))
    return false;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(report->error, sizeof report->error, format, arguments);
  va_end(arguments);
  report->line = line;
  return false;
}

bool report_stop(struct report *report)
{
  report->stopped = !report->error[0];
  return false;
}

void report_note(struct report *report, const char *format, ...)
{
  if (report->notes == MAX_NOTES)
    return;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(report->note[report->notes++], MESSAGE_SIZE, format, arguments);
  va_end(arguments);
}

const char *report_place(const struct report *report)
{
  return report->place[0] ? report->place : "line";
}

void note_first(struct first_seen *first_seen, int64_t line, const char *text)
{
  if (first_seen->line)
    return;
  first_seen->line = line;
  snprintf(first_seen->text, sizeof first_seen->text, "%s", text);
}
