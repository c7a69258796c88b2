#include "model/schedule.h"

static bool schedule_alloc(ontime_schedule *schedule, int64_t room, struct budget *budget)
{
  *schedule = (ontime_schedule){0};
  schedule->job = budget_alloc(budget, room, sizeof *schedule->job);
  schedule->machine = budget_alloc(budget, room, sizeof *schedule->machine);
  schedule->start = budget_alloc(budget, room, sizeof *schedule->start);
  if (schedule->job && schedule->machine && schedule->start)
    return true;
  schedule_free(schedule, budget);
  return false;
}

void schedule_free(ontime_schedule *schedule, struct budget *budget)
{
  budget_free(budget, schedule->start);
  budget_free(budget, schedule->machine);
  budget_free(budget, schedule->job);
  *schedule = (ontime_schedule){0};
}

static void put(ontime_schedule *schedule, int64_t at, int64_t job, int32_t machine, int64_t start)
{
  schedule->job[at] = (int32_t)job;
  schedule->machine[at] = machine;
  schedule->start[at] = start;
}

/* Counts the jobs that are on time for nothing, and puts them first if there is a schedule. */
static int64_t put_empty_jobs(const struct problem *problem, ontime_schedule *schedule)
{
  int64_t count = 0;
  for (int64_t j = 0; j < problem->count; j++)
    if (problem->length[j] == 0 && problem->due[j] >= 0) {
      if (schedule)
        put(schedule, count, j, 1, 0);
      count++;
    }
  return count;
}

/* On one machine the schedule is the instance with its tardy jobs squeezed out, so it needs no
   fresh memory. The loop has no branch, because which jobs are tardy may be unpredictable. */
static void schedule_in_place(struct reduced *reduced, ontime_schedule *schedule)
{
  struct instance *instance = &reduced->instance;
  int32_t *job = reduced->job, *machine = reduced->machine;
  int64_t *start = (int64_t *)instance->due, count = 0, clock = 0;
  for (int64_t k = 0; k < instance->count; k++) {
    int64_t selected = machine[k] == 1;
    job[count] = job[k];
    machine[count] = 1;
    start[count] = clock;
    clock += selected * instance->length[k] * reduced->divisor;
    count += selected;
  }
  *schedule = (ontime_schedule){count, job, machine, start};
  reduced->job = reduced->machine = NULL;
  instance->due = NULL;
}

/* A machine that does not exist selects nothing, so a solver that names one misses its value. */
static bool schedule_by_machine(const struct problem *problem, const struct reduced *reduced,
                                int64_t empty, struct budget *budget, ontime_schedule *schedule)
{
  const struct instance *instance = &reduced->instance;
  const int32_t *machine = reduced->machine;
  const int64_t n = instance->count, m = instance->machines;
  struct lane {
    int64_t next, clock;
  } *lanes = budget_alloc(budget, m + 1, sizeof *lanes);
  if (!lanes)
    return false;
  for (int64_t k = 0; k < n; k++)
    if (machine[k] >= 1 && machine[k] <= m)
      lanes[machine[k]].next++;
  int64_t count = empty;
  for (int64_t i = 1; i <= m; i++) {
    int64_t size = lanes[i].next;
    lanes[i].next = count;
    count += size;
  }
  bool made = schedule_alloc(schedule, count, budget);
  if (made) {
    schedule->count = count;
    put_empty_jobs(problem, schedule);
    for (int64_t k = 0; k < n; k++)
      if (machine[k] >= 1 && machine[k] <= m) {
        struct lane *lane = &lanes[machine[k]];
        put(schedule, lane->next++, reduced->job[k], machine[k], lane->clock);
        lane->clock += instance->length[k] * reduced->divisor;
      }
  }
  budget_free(budget, lanes);
  return made;
}

bool schedule_selection(const struct problem *problem, struct reduced *reduced,
                        struct budget *budget, ontime_schedule *schedule)
{
  struct instance *instance = &reduced->instance;
  int64_t empty = instance->count < problem->count ? put_empty_jobs(problem, NULL) : 0;
  if (instance->machines == 1 && !empty) {
    schedule_in_place(reduced, schedule);
    return true;
  }
  budget_free(budget, (void *)instance->due); /* which keeps the peak of memory down */
  instance->due = NULL;
  return schedule_by_machine(problem, reduced, empty, budget, schedule);
}

void schedule_as_given(const struct problem *problem, struct budget *budget,
                       ontime_schedule *schedule)
{
  if (!schedule_alloc(schedule, problem->count, budget))
    return;
  int64_t clock = 0;
  for (int64_t j = 0; j < problem->count; j++)
    if (clock + problem->length[j] <= problem->due[j]) {
      put(schedule, schedule->count++, j, 1, clock);
      clock += problem->length[j];
    }
}
