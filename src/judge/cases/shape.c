/* Each shape is one family of docs/fuzzing.md. It draws lengths, and mostly leaves the due dates to
   draw_dates. Sizes and odds are chosen, not measured; `make mutants` tests that they find each
   seeded fault. */
#include "judge/cases/shape.h"

#include "base/random.h"
#include "judge/cases/family.h"

int64_t choose(struct choices *choices, int64_t low, int64_t high)
{
  uint64_t span = (uint64_t)(high - low), value = 0;
  if (!choices->left)
    return random_between(&choices->state, low, high);
  for (uint64_t rest = span; rest && choices->left; rest >>= 8) {
    value = value << 8 | *choices->bytes++;
    choices->left--;
  }
  return low + (int64_t)(value % (span + 1));
}

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

int64_t choose_size(struct choices *choices, int64_t most)
{
  int64_t low = INT64_C(1) << choose(choices, 0, 63 - __builtin_clzll((uint64_t)most));
  return choose(choices, low, least(low - 1 + low, most));
}

struct draft {
  struct choices *choices;
  const struct scope *scope;
  struct test_case *jobs;
  bool weighed; /* the shape has drawn the weights */
};

static int64_t pick(struct draft *draft, int64_t low, int64_t high)
{
  return choose(draft->choices, low, high);
}

static int64_t pick_count(struct draft *draft, int64_t low, int64_t high)
{
  return least(pick(draft, low, high), draft->scope->jobs);
}

static void add(struct draft *draft, int64_t length, int64_t due)
{
  test_case_add_job(draft->jobs, length, due, 1);
}

/* Each date is about where its job ends, if some of the jobs before it run. */
static void tight_dates(struct draft *draft, struct series *length, struct series *due)
{
  int64_t kept = pick(draft, 3, 8), slack = pick(draft, 0, 3), machines = draft->jobs->machines;
  int64_t load = pick(draft, 0, series_max(length));
  for (int64_t j = 0; j < length->size; j++) {
    int64_t choice = pick(draft, 0, 8 * (slack + 1) - 1);
    load += choice % 8 < kept ? length->at[j] : 0;
    due->at[j] = load / machines + choice / 8;
  }
}

/* Runs of jobs share a date. */
static void few_dates(struct draft *draft, struct series *length, struct series *due)
{
  int64_t total = series_sum(length) / draft->jobs->machines, date = 0;
  for (int64_t j = 0, dates = pick(draft, 1, 4); dates > 0; dates--) {
    date += pick(draft, 0, total - date);
    for (int64_t end = dates == 1 ? due->size : pick(draft, j, due->size); j < end; j++)
      due->at[j] = date;
  }
}

static void spread_dates(struct draft *draft, struct series *length, struct series *due)
{
  int64_t latest = series_sum(length) / draft->jobs->machines;
  latest -= latest / 4 * pick(draft, 0, 2);
  for (int64_t j = 0; j < due->size; j++)
    due->at[j] = pick(draft, 0, latest);
}

static void draw_dates(struct draft *draft)
{
  static void (*const styles[])(struct draft *, struct series *, struct series *) = {
      tight_dates, few_dates, tight_dates, few_dates, spread_dates};
  struct series *vector = draft->jobs->vector;
  styles[pick(draft, 0, 4)](draft, &vector[LENGTH], &vector[DUE]);
}

static void draw_between(struct draft *draft, int64_t count, int64_t low, int64_t high)
{
  for (int64_t j = 0; j < count; j++)
    add(draft, pick(draft, low, high), 0);
  draw_dates(draft);
}

static void tiny(struct draft *draft)
{
  int64_t count = pick_count(draft, 1, 12);
  draw_between(draft, count, 1, pick(draft, 1, 24));
}

/* Far more jobs than pmax^2, so that a window is a small part of the horizon. */
static void short_jobs(struct draft *draft)
{
  int64_t count = pick(draft, 0, 3) ? pick_count(draft, 10, 70) : pick_count(draft, 70, 500);
  draw_between(draft, count, 1, pick(draft, 2, 5));
}

/* Trading k jobs of length M for k of length M - 1 gains only k, so optima lie far from the greedy
   choice. Up to two jobs of other lengths keep the gcd at 1. */
static void few_lengths(struct draft *draft)
{
  int64_t pmax = pick(draft, 0, 7) ? pick(draft, 2, 9) : pick(draft, 10, 24);
  int64_t other = pick(draft, 0, 1) ? pmax - 1 : pick(draft, 1, pmax - 1);
  for (int64_t run = pick(draft, 0, 1), end = run + pick(draft, 2, 4); run < end; run++)
    for (int64_t count = pick(draft, 1, 3 * pmax); count > 0; count--)
      add(draft, run % 2 ? pmax : other, 0);
  struct series *length = &draft->jobs->vector[LENGTH];
  for (int64_t others = pick(draft, -2, 2); others > 0; others--) {
    int64_t j = pick(draft, 0, length->size - 1);
    length->at[j] = pick(draft, 1, pmax);
  }
  draw_dates(draft);
}

/* Runs of equal jobs whose due dates are equal, or rise by one length per job. */
static void equal_runs(struct draft *draft)
{
  int64_t pmax = pick(draft, 1, 4), date = 0;
  for (int64_t runs = pick(draft, 2, 7); runs > 0; runs--) {
    int64_t length = pick(draft, 1, pmax), rise = pick(draft, 0, 2) ? length : 0;
    int64_t count = choose_size(draft->choices, rise ? 31 : 127);
    date += pick(draft, 0, pmax);
    for (int64_t j = 0; j < count; j++) {
      date += j ? rise : 0;
      add(draft, length, date / draft->jobs->machines);
    }
  }
}

/* Shifts by whole words, and by a bit more or less. */
static void word_lengths(struct draft *draft)
{
  int64_t count = pick_count(draft, 2, 40), words = pick(draft, 0, 3) ? 2 : 9;
  int64_t spread = pick(draft, 1, 3);
  for (int64_t j = 0; j < count; j++) {
    int64_t length = 64 * pick(draft, 0, words);
    length += pick(draft, -spread, spread);
    add(draft, length > 0 ? length : 1 - length, 0);
  }
  draw_dates(draft);
}

/* Lengths that are too large for a table. They are of all sizes, or nearly equal. */
static void long_lengths(struct draft *draft)
{
  int64_t count = pick(draft, 0, 7) ? pick_count(draft, 2, 14) : pick_count(draft, 15, 60);
  int64_t pmax = choose_size(draft->choices, draft->scope->total / count + 1);
  draw_between(draft, count, pick(draft, 0, 2) ? 1 : pmax - least(pmax - 1, 40), pmax);
}

/* A small instance, scaled up until its lengths add up to about the limit. */
static void near_limit(struct draft *draft)
{
  tiny(draft);
  struct series *length = &draft->jobs->vector[LENGTH], *due = &draft->jobs->vector[DUE];
  int64_t reach = series_sum(length) + 1, noise = pick(draft, 0, 2);
  int64_t dates = draft->scope->total < ONTIME_MAX_TOTAL ? series_sum(due) : series_max(due);
  int64_t factor = draft->scope->total / (dates > reach ? dates : reach);
  for (int64_t j = 0; factor > noise && j < length->size; j++) {
    length->at[j] = length->at[j] * factor - pick(draft, 0, noise);
    due->at[j] = due->at[j] * factor + pick(draft, 0, 2 * noise);
  }
  if (pick(draft, 0, 1) && series_sum(length) < draft->scope->total)
    length->at[0] += draft->scope->total - series_sum(length);
}

/* A family of `ontime gen`: a knapsack class, or one of the others. */
static const struct family *pick_family(struct draft *draft, bool weighs)
{
  int64_t first = 0, end = 0;
  for (; families[end].name; end++)
    first += !families[end].weigh;
  return &families[weighs ? pick(draft, first, end - 1) : pick(draft, 0, first - 1)];
}

static void generate(struct draft *draft, const struct family *family)
{
  struct recipe recipe = default_recipe;
  recipe.jobs = least(3 + choose_size(draft->choices, 127), draft->scope->jobs);
  recipe.pmax = 1 + choose_size(draft->choices, 255);
  recipe.seed = (uint64_t)pick(draft, 0, UINT16_MAX);
  recipe.tardiness = (double)pick(draft, 1, 4) / 5;
  recipe.range = (double)pick(draft, 1, 5) / 5;
  recipe.machines = draft->jobs->machines;
  for (int64_t j = 0; j < recipe.jobs; j++)
    add(draft, 0, 0);
  struct series *vector = draft->jobs->vector;
  family_generate(family, &recipe, vector[LENGTH].at, vector[DUE].at,
                  family->weigh ? vector[WEIGHT].at : NULL);
  draft->jobs->family = family->name;
  draft->weighed = family->weigh;
}

static void generated(struct draft *draft)
{
  generate(draft, pick_family(draft, false));
}

/* With weights, this draws a knapsack class, and half of the time replaces the class's single due
   date by others. Without weights, all but a few lengths are multiples of one number. */
static void structured(struct draft *draft)
{
  if (draft->jobs->objective == ONTIME_WEIGHT) {
    generate(draft, pick_family(draft, true));
    if (pick(draft, 0, 1))
      draw_dates(draft);
    return;
  }
  int64_t modulus = pick(draft, 2, 12), count = pick_count(draft, 16, 60), most = pick(draft, 1, 8);
  for (int64_t j = 0; j < count; j++)
    add(draft, modulus * pick(draft, 1, most), 0);
  for (int64_t odd = pick(draft, 1, 3); odd > 0; odd--) {
    int64_t j = pick(draft, 0, count - 1);
    draft->jobs->vector[LENGTH].at[j] += pick(draft, 1, modulus - 1);
  }
  draw_dates(draft);
}

static const struct shape {
  const char *family;
  void (*draw)(struct draft *);
} shapes[] = {{"tiny", tiny},
              {"short-jobs", short_jobs},
              {"few-lengths", few_lengths},
              {"equal-runs", equal_runs},
              {"word-lengths", word_lengths},
              {"long-lengths", long_lengths},
              {"near-limit", near_limit},
              {"odd-lengths", structured},
              {NULL, generated}};

static void draw_weights(struct draft *draft)
{
  struct series *length = &draft->jobs->vector[LENGTH], *weight = &draft->jobs->vector[WEIGHT];
  int64_t style = pick(draft, 0, 3), most = draft->scope->total / (weight->size + 1) + 1;
  most = choose_size(draft->choices, style ? least(most, 100) : most);
  for (int64_t j = 0; j < weight->size; j++)
    weight->at[j] = style == 1 ? length->at[j] + pick(draft, 0, 2) : pick(draft, 1, most);
}

/* Gives one job a length or weight of 0, or an extreme due date. */
static void make_degenerate(struct draft *draft)
{
  struct series *vector = draft->jobs->vector;
  int64_t j = pick(draft, 0, vector[LENGTH].size - 1), *due = &vector[DUE].at[j];
  bool unbounded = draft->scope->total == ONTIME_MAX_TOTAL;
  int64_t way = pick(draft, 0, 4);
  if (way == 0 || way == 1)
    vector[LENGTH].at[j] = 0;
  if (way == 1 || way == 2)
    *due = unbounded && *due % 2 ? INT64_MIN : -(*due % 8);
  if (way == 3 && unbounded)
    *due = INT64_MAX;
  if (way == 4 && vector[WEIGHT].size)
    vector[WEIGHT].at[j] = 0;
}

static void shuffle(struct test_case *jobs, uint64_t state)
{
  for (int64_t j = 1; j < jobs->vector[LENGTH].size; j++) {
    int64_t other = random_between(&state, 0, j);
    for (struct series *vector = jobs->vector; vector < jobs->vector + VECTORS; vector++)
      if (vector->size) {
        int64_t value = vector->at[j];
        vector->at[j] = vector->at[other];
        vector->at[other] = value;
      }
  }
}

/* How many jobs, from the first, are within the scope. */
static int64_t jobs_in_scope(const struct scope *scope, const struct test_case *jobs)
{
  int64_t left[VECTORS] = {scope->total, scope->total, scope->total};
  int64_t count = least(scope->jobs, jobs->vector[LENGTH].size);
  for (int64_t j = 0; j < count; j++)
    for (int v = 0; v < VECTORS && j < jobs->vector[v].size; v++) {
      int64_t value = jobs->vector[v].at[j];
      if (!scope->degenerate && value < (v == DUE ? 0 : 1))
        return j;
      if (v == DUE && scope->total == ONTIME_MAX_TOTAL)
        continue;
      if (value > left[v] || value < -left[v])
        return j;
      left[v] -= value < 0 ? -value : value;
    }
  return count;
}

const struct scope textbook_scope = {
    .machines = 1, .objective = ONTIME_TIME, .jobs = 1000, .total = 100000};

bool scope_holds(const struct scope *scope, const struct test_case *jobs)
{
  int64_t count = jobs->vector[LENGTH].size;
  return jobs->machines == scope->machines && jobs->objective == scope->objective &&
         (count || scope->degenerate) && jobs_in_scope(scope, jobs) == count;
}

static void begin(struct draft *draft, const char *family)
{
  test_case_reset(draft->jobs, KIND_JOBS);
  draft->jobs->machines = draft->scope->machines;
  draft->jobs->objective = draft->scope->objective;
  draft->jobs->family = family;
}

static void keep_first(struct draft *draft, int64_t count)
{
  for (int v = 0; v < VECTORS; v++)
    draft->jobs->vector[v].size = least(draft->jobs->vector[v].size, count);
  if (!count && !draft->scope->degenerate)
    add(draft, 1, 0);
}

void draw_easy_jobs(struct choices *choices, const struct scope *scope, struct test_case *jobs)
{
  struct draft draft = {.choices = choices, .scope = scope, .jobs = jobs};
  begin(&draft, "tiny");
  for (int j = 0; j < 4; j++) {
    int64_t length = pick(&draft, 1, 4);
    add(&draft, length, pick(&draft, length, 8));
  }
  keep_first(&draft, jobs_in_scope(scope, jobs));
}

void draw_jobs(struct choices *choices, const struct scope *scope, struct test_case *jobs)
{
  struct draft draft = {.choices = choices, .scope = scope, .jobs = jobs};
  const struct shape *shape = &shapes[pick(&draft, 0, sizeof shapes / sizeof *shapes - 1)];
  int64_t order = pick(&draft, 0, 1) ? pick(&draft, 1, 255) : 0;
  int64_t degenerate_jobs = scope->degenerate ? pick(&draft, -12, 3) : 0;
  begin(&draft, shape->family);
  shape->draw(&draft);
  if (jobs->objective == ONTIME_WEIGHT && !draft.weighed)
    draw_weights(&draft);
  for (int64_t i = 0; i < degenerate_jobs; i++)
    make_degenerate(&draft);
  keep_first(&draft, degenerate_jobs == 3 && order == 1 ? 0 : jobs_in_scope(scope, jobs));
  if (order)
    shuffle(jobs, (uint64_t)order);
}
