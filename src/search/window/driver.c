/* Tries windows from narrow to wide. On ordinary data the first one meets the bound. The answer
   may already hold a schedule, which only a better one replaces. */
#include "base/tuning.h"
#include "proved/bits/traceback.h"
#include "proved/window/optimum.h"
#include "proved/window/window.h"
#include "search/solver/solver.h"

/* Recording the first job of each offset takes 32 times the memory of the bits, so it is done only
   where a selection is wanted. */
static struct workspace_size size_for(const struct instance *in, int64_t width, bool selecting)
{
  return (struct workspace_size){.u64 = width / 64 + 1,
                                 .u32 = selecting ? width + 1 : 0,
                                 .i32 =
                                     in->pmax < WINDOW_CACHE_SLOTS ? in->pmax : WINDOW_CACHE_SLOTS};
}

/* The largest offset within a width, or -1. With `machine`, also the selection that has it. */
static int64_t search(const struct instance *in, struct break_job split, int64_t width,
                      int32_t *machine, struct budget *budget)
{
  struct workspace w;
  int64_t best = -1;
  if (workspace_alloc(&w, size_for(in, width, machine), budget))
    best = window_search((struct window){.p = in->length,
                                         .d = in->due,
                                         .n = in->count,
                                         .h = split.prefix,
                                         .gap = split.gap,
                                         .width = width,
                                         .table = w.u64,
                                         .first = {.job = w.u32, .count = w.size.u32},
                                         .cache = w.i32,
                                         .slots = w.size.i32},
                         budget);
  if (best >= 0 && machine)
    trace_back(in->length, in->count, split.prefix, w.u32, width, best, machine);
  workspace_free(&w, budget);
  return best;
}

static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  struct break_job split = find_break_job(in->length, in->due, in->count);
  if (w.size.u32 > 0) {
    trace_back(in->length, in->count, split.prefix, w.u32, w.size.u32 - 1, optimum - split.base,
               answer->machine);
    return true;
  }
  int64_t width = window_width(in->length, in->due, in->count, split.prefix, split.gap);
  return answer_gain(answer, in) == optimum ||
         search(in, split, width, answer->machine, budget) >= 0;
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct break_job split = find_break_job(in->length, in->due, in->count);
  int64_t enough = window_width(in->length, in->due, in->count, split.prefix, split.gap);
  /* No offset passes the length of the prefix jobs, so a wider window than that costs no more. */
  int64_t used = enough < in->total - split.base ? enough : in->total - split.base;
  int64_t held = answer_gain(answer, in) - split.base; /* the offset of the answer's schedule */
  int64_t width = enough;
  if (in->pmax < enough / WINDOW_FIRST_WIDTH_FACTOR)
    width = WINDOW_FIRST_WIDTH_FACTOR * in->pmax;
  while (width < enough) {
    int64_t best = search(in, split, width, held < 0 ? answer->machine : NULL, budget);
    if (held >= 0 && best > held)
      best = search(in, split, width, answer->machine, budget);
    if (best == split.gap)
      answer_settle(answer, split.base + best);
    if (best < 0 || answer->settled)
      return;
    held = best > held ? best : held;
    bool widens = width < used / WINDOW_GROWTH / WINDOW_WIDEST_TRIAL_DIVISOR;
    width = widens ? width * WINDOW_GROWTH : enough;
  }
  answer_prove(in, budget, answer,
               (struct proved_run){.call = {.method = METHOD_WINDOW, .known = -1},
                                   .size = size_for(in, enough, held < 0),
                                   .recover = recover});
}

static double effort(const struct instance *instance)
{
  double square = (double)instance->pmax * (double)instance->pmax;
  double horizon = (double)instance->due[instance->count - 1];
  double width = square < horizon ? square : horizon;
  return (double)instance->count * (width / 128 + 16) + 4 * width;
}

const struct solver window_solver = {
    .name = "window",
    .cost = "O(n pmax^2/64); O(n) on ordinary data",
    .proved = "optimal, with the window lemma and the skipped passes",
    .time_proved = "yes, for the worst case",
    .takes = TAKES_TIME,
    .verifies = TAKES_TIME,
    .solve = solve,
    .effort = effort,
};
