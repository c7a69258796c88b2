#include "evidence/assignment.h"

#include <stdlib.h>

struct assigned_job {
  int32_t machine, job;
  int64_t due;
  int64_t latest_end; /* that lets it, and each later job that must be on time, meet its due date */
};

static int compare_assigned(const void *left, const void *right)
{
  const struct assigned_job *a = left, *b = right;
  if (a->machine != b->machine)
    return a->machine < b->machine ? -1 : 1;
  if (a->due != b->due)
    return a->due < b->due ? -1 : 1;
  return (a->job > b->job) - (a->job < b->job);
}

static void find_latest_ends(const ontime_problem *problem, ontime_constraints constraints,
                             struct assigned_job *assigned, int64_t count)
{
  for (int64_t k = count - 1, needed_from = INT64_MAX; k >= 0; k--) {
    struct assigned_job *entry = &assigned[k];
    if (k + 1 < count && entry[1].machine != entry->machine)
      needed_from = INT64_MAX;
    entry->latest_end = entry->due < needed_from ? entry->due : needed_from;
    if (must_be_on_time(constraints, entry->job) && entry->latest_end >= 0)
      needed_from = entry->latest_end - problem->length[entry->job];
  }
}

bool schedule_assignment(const ontime_problem *problem, ontime_constraints constraints,
                         const int32_t *machine_of, struct budget *budget,
                         ontime_schedule *schedule)
{
  struct assigned_job *assigned = budget_alloc(budget, problem->count, sizeof *assigned);
  if (!assigned)
    return false;
  int64_t count = 0;
  for (int32_t j = 0; j < problem->count; j++)
    if (machine_of[j])
      assigned[count++] =
          (struct assigned_job){.machine = machine_of[j], .job = j, .due = problem->due[j]};
  qsort(assigned, (size_t)count, sizeof *assigned, compare_assigned);
  find_latest_ends(problem, constraints, assigned, count);
  schedule->count = 0;
  for (int64_t k = 0, time = 0; k < count; k++) {
    const struct assigned_job *entry = &assigned[k];
    if (k == 0 || entry[-1].machine != entry->machine)
      time = free_from(constraints, entry->machine);
    if (time + problem->length[entry->job] > entry->latest_end)
      continue;
    schedule->job[schedule->count] = entry->job;
    schedule->machine[schedule->count] = entry->machine;
    schedule->start[schedule->count] = time;
    schedule->count++;
    time += problem->length[entry->job];
  }
  budget_free(budget, assigned);
  return true;
}

/* Whether the relaxation has a blocking job for the machine, and that job takes time. */
static bool is_blocked(const ontime_problem *relaxed, int64_t jobs, int64_t machine)
{
  return jobs + machine <= relaxed->count && relaxed->length[jobs + machine - 1] > 0;
}

/* The first machine after that one which is not blocked, or 0. */
static int32_t next_free_machine(const ontime_problem *relaxed, int64_t jobs, int64_t machine)
{
  while (++machine <= machine_count(relaxed))
    if (!is_blocked(relaxed, jobs, machine))
      return (int32_t)machine;
  return 0;
}

/* A machine of the relaxation stands for the machine whose blocking job it runs, or else for one that is
   not blocked. If a blocking job is tardy, the last machines stand for none. */
static void rename_machines(const ontime_problem *relaxed, int64_t jobs,
                            const ontime_schedule *schedule, int32_t *renamed)
{
  for (int64_t k = 0; k < schedule->count; k++) {
    int64_t blocked = schedule->job[k] - jobs + 1;
    if (blocked > 0 && is_blocked(relaxed, jobs, blocked))
      renamed[schedule->machine[k]] = (int32_t)blocked;
  }
  int32_t free_machine = next_free_machine(relaxed, jobs, 0);
  for (int64_t k = 0; k < schedule->count && free_machine; k++) {
    int32_t machine = schedule->machine[k];
    if (!renamed[machine] && relaxed->length[schedule->job[k]] > 0) {
      renamed[machine] = free_machine;
      free_machine = next_free_machine(relaxed, jobs, free_machine);
    }
  }
}

bool assignment_from_relaxed(const ontime_problem *relaxed, int64_t jobs,
                             const ontime_schedule *schedule, struct budget *budget,
                             int32_t *machine_of)
{
  int64_t last_machine = schedule->count ? schedule->machine[schedule->count - 1] : 0;
  int32_t *renamed = budget_alloc(budget, last_machine + 1, sizeof *renamed);
  if (!renamed)
    return false;
  rename_machines(relaxed, jobs, schedule, renamed);
  /* A job of length 0 may be before a blocking job, and fits any machine that is not blocked. */
  int32_t free_machine = next_free_machine(relaxed, jobs, 0);
  for (int64_t j = 0; j < jobs; j++)
    machine_of[j] = 0;
  for (int64_t k = 0; k < schedule->count; k++) {
    int32_t job = schedule->job[k];
    if (job < jobs)
      machine_of[job] = relaxed->length[job] ? renamed[schedule->machine[k]] : free_machine;
  }
  budget_free(budget, renamed);
  return true;
}

bool relaxed_schedule(const ontime_problem *relaxed, int64_t jobs, const ontime_schedule *schedule,
                      struct budget *budget, ontime_schedule *out)
{
  int32_t *machine_of = budget_alloc(budget, relaxed->count, sizeof *machine_of);
  if (!machine_of)
    return false;
  for (int64_t k = 0; k < schedule->count; k++)
    machine_of[schedule->job[k]] = schedule->machine[k];
  for (int64_t j = jobs; j < relaxed->count; j++)
    machine_of[j] = (int32_t)(j - jobs + 1);
  bool done = schedule_assignment(relaxed, (ontime_constraints){0}, machine_of, budget, out);
  budget_free(budget, machine_of);
  return done;
}
