#include "io/schedule/plan.h"

#include "io/schedule/reading.h"
#include "io/table/json/stream.h"

#include <string.h>

static bool read_any_format(struct plan_reading *reading)
{
  if (reading->source.is_zip)
    return read_plan_workbook(reading);
  return starts_as_json(&reading->source) ? read_plan_json(reading) : read_plan_table(reading);
}

static bool read_plan(struct plan_reading *reading, bool opened, const struct job_list *jobs,
                      const struct read_options *options, struct plan *plan)
{
  struct source *source = &reading->source;
  struct entries *entries = &reading->entries;
  struct budget unlimited;
  struct budget *budget = source->budget ? source->budget : &unlimited;
  budget_start(&unlimited, NULL);
  *plan = (struct plan){0};
  *entries = (struct entries){.source = source,
                              .jobs = jobs,
                              .date_order = (enum date_order)options->date_order,
                              .runs_tardy = options->run_tardy,
                              .fault = &plan->fault};
  table_open(&reading->table, source, NULL);
  bool read = opened && name_index_open(&entries->name_index, jobs, budget) &&
              read_any_format(reading) &&
              place_entries(entries->items.items, entries->count, jobs,
                            reading->is_order && entries->count == jobs->count, budget,
                            &plan->on_time, options->run_tardy ? &plan->all_runs : NULL);
  if (entries->has_unchecked_times)
    report_note(
        source->report,
        "the times of jobs whose on_time is false were not checked: --run-tardy checks them");
  memcpy(plan->fault.place, source->report->place, PLACE_SIZE);
  name_index_close(&entries->name_index);
  buffer_free(&entries->items, source->budget);
  grid_free(&reading->sheet.grid, source->budget);
  table_close(&reading->table);
  source_report_guess(source);
  source_close(source);
  return read || report_stop(source->report);
}

bool read_plan_file(const char *path, const struct job_list *jobs,
                    const struct read_options *options, struct budget *budget, struct plan *plan,
                    struct report *report)
{
  struct plan_reading reading = {0};
  struct encoding encoding = {.name = options->encoding, .unless_utf8 = true};
  bool opened = source_open_file(&reading.source, path, encoding, budget, report);
  return read_plan(&reading, opened, jobs, options, plan);
}

bool read_plan_memory(const void *bytes, size_t size, const struct job_list *jobs,
                      struct budget *budget, struct plan *plan, struct report *report)
{
  struct plan_reading reading = {0};
  bool opened =
      source_open_memory(&reading.source, bytes, size, (struct encoding){0}, budget, report);
  return read_plan(&reading, opened, jobs, &(struct read_options){0}, plan);
}

void plan_free(struct plan *plan)
{
  BUDGET_FREE_ALL(NULL, plan->on_time.line, plan->all_runs.line);
  *plan = (struct plan){0};
}
