/* A schedule in the JSON that `solve` writes. */
#include "io/schedule/reading.h"
#include "io/table/json/stream.h"

#include <string.h>

static bool read_json_job(struct plan_reading *reading, struct json *json, struct buffer *name)
{
  struct source *source = &reading->source;
  struct listed_job listed = {0};
  bool had_unused_key = reading->has_unused_key;
  for (int64_t members = 0; json_next(json, '{', &members);) {
    enum key key = key_named(json->text.items);
    if (!listed.line)
      listed.line = source->line;
    if (key == UNKNOWN_KEY && !had_unused_key)
      note_unused_key(&reading->entries, json->text.items);
    reading->has_unused_key |= key == UNKNOWN_KEY;
    bool is_skipped =
        key >= LIST_COLUMN || (key == ID && listed.has[ID] && strcmp(json->text.items, "id") != 0);
    const char *text = is_skipped ? NULL : json_scalar(json);
    if (is_skipped) {
      json_skip(json);
    } else if (text && key != ID) {
      set_value(&reading->entries, &listed, key, text, TYPE_TEXT);
    } else if (text && source_reserve(source, name, strlen(text) + 1)) {
      memcpy(name->items, text, strlen(text) + 1);
      listed.has[ID] = true;
    }
  }
  if (report_failed(source->report) || !listed.has[ID])
    return refuse(source->report, source->line, "a job has no \"id\"");
  int64_t job = take_job(&reading->entries, &listed, name->items, name->items);
  return add_job(&reading->entries, &listed, job, name->items);
}

bool read_plan_json(struct plan_reading *reading)
{
  struct json json = {.source = &reading->source};
  struct buffer name = {0};
  bool has_jobs = false;
  for (int64_t members = 0; json_next(&json, '{', &members);) {
    if (strcmp(json.text.items, "jobs") != 0) {
      json_skip(&json);
      continue;
    }
    has_jobs = true;
    for (int64_t jobs = 0; json_next(&json, '[', &jobs) && read_json_job(reading, &json, &name);)
      continue;
  }
  bool read = json_end(&json) && (has_jobs || refuse_summary(&reading->entries));
  buffer_free(&json.text, reading->source.budget);
  buffer_free(&name, reading->source.budget);
  return read;
}
