/* Lengths and due dates are whole ticks on one scale, and weights on another. A scale starts as the
   file's unit. A tenth, or another unit, makes it finer, and what has been read is multiplied to
   match. Where the total would no longer fit, the last places are given up. */
#include "base/tuning.h"
#include "io/jobs/builder/builder.h"
#include "trusted/base/gcd.h"

#include <stdlib.h>

typedef __int128 wide;

/* A number lies between two counts of ticks, which are the same if it is exact. */
struct ticks {
  wide low, high;
};

struct ratio {
  int64_t times, over;
};

static int64_t power_of_ten(int places)
{
  return denominator(&(struct decimal){.places = places});
}

static int64_t clamped(wide due)
{
  if (due >= DUE_NEVER)
    return DUE_NEVER;
  return due <= -DUE_NEVER ? -DUE_NEVER : (int64_t)due;
}

static bool is_time(const struct builder *builder, const struct scale *scale)
{
  return scale == &builder->time;
}

bool refuse_total(struct builder *builder, enum role role)
{
  return REFUSE_ROW(builder->table,
                    "the %ss add up to more than 2^62, counted in the file's smallest step: use a "
                    "larger unit, or fewer decimal places",
                    role_names[role]);
}

static bool refuse_scale(struct builder *builder, const struct scale *scale)
{
  return refuse_total(builder, is_time(builder, scale) ? ROLE_LENGTH : ROLE_WEIGHT);
}

static void note_rounding(struct builder *builder)
{
  if (!builder->rounded_line)
    builder->rounded_line = builder->table->record.line ? builder->table->record.line : 1;
}

/* Whether the total, and every due date, would still fit if the scale were `factor` times finer. */
static bool can_refine(const struct builder *builder, const struct scale *scale, int64_t factor)
{
  const struct job_list *jobs = builder->jobs;
  if (scale->total > ONTIME_MAX_TOTAL / factor || scale->per_unit > FINEST / factor)
    return false;
  for (int64_t j = 0; is_time(builder, scale) && j < jobs->count; j++)
    if (llabs(jobs->due[j]) != DUE_NEVER && llabs(jobs->due[j]) >= DUE_NEVER / factor)
      return false;
  return true;
}

static bool refine(struct builder *builder, struct scale *scale, int64_t factor)
{
  struct job_list *jobs = builder->jobs;
  int64_t *value = scale->values.items, *excess = scale->excess.items;
  if (scale->total > ONTIME_MAX_TOTAL / factor || scale->per_unit > FINEST / factor)
    return refuse_scale(builder, scale);
  scale->total *= factor;
  scale->per_unit *= factor;
  for (int64_t j = 0; j < jobs->count; j++) {
    value[j] *= factor;
    if (excess)
      excess[j] *= factor;
    if (is_time(builder, scale))
      jobs->due[j] = clamped((wide)jobs->due[j] * factor);
  }
  if (is_time(builder, scale))
    builder->due_shortfall = clamped((wide)builder->due_shortfall * factor);
  return true;
}

/* Rounds each value up to a multiple of the step, and then divides it by the divisor. */
static bool round_values(struct builder *builder, struct scale *scale, int64_t step,
                         int64_t divisor)
{
  int64_t *value = scale->values.items, total = 0;
  for (int64_t j = 0; j < builder->jobs->count; j++) {
    if (value[j] % step != 0) {
      note_rounding(builder);
      if (!start_excess(builder, scale))
        return false;
    }
    int64_t *excess = scale->excess.items;
    int64_t up = (value[j] + step - 1) / step * step / divisor;
    if (excess)
      excess[j] = up - (value[j] - excess[j]) / step * step / divisor;
    if (up > ONTIME_MAX_TOTAL - total)
      return refuse_scale(builder, scale);
    value[j] = up;
    total += up;
  }
  scale->total = total;
  return true;
}

static void coarsen_due_dates(struct builder *builder)
{
  int64_t *due = builder->jobs->due, *shortfall = &builder->due_shortfall;
  bool cut = false;
  for (int64_t j = 0; j < builder->jobs->count; j++)
    if (llabs(due[j]) != DUE_NEVER) {
      cut |= due[j] % 10 != 0;
      due[j] = due[j] / 10 - (due[j] % 10 < 0);
    }
  if (*shortfall > 1)
    *shortfall = *shortfall / 10 + 2;
  else if (cut)
    *shortfall = 1;
  if (cut)
    note_rounding(builder);
}

/* Gives up the last place for good. */
static bool coarsen(struct builder *builder, struct scale *scale)
{
  if (is_time(builder, scale))
    coarsen_due_dates(builder);
  scale->per_unit /= 10;
  scale->places--;
  scale->most_places = scale->places;
  return round_values(builder, scale, 10, 10);
}

void set_unit(struct builder *builder, const struct unit *unit)
{
  enum { PLACES_BELOW_A_SECOND = 12 }; /* then a second of microseconds is FINEST */
  builder->unit = unit;
  if (unit < &units[SECONDS] && builder->time.most_places > PLACES_BELOW_A_SECOND)
    builder->time.most_places = PLACES_BELOW_A_SECOND;
}

/* The size of a unit, measured in the list's unit. */
static struct ratio ratio_of(const struct builder *builder, const struct unit *unit)
{
  if (!unit || !builder->unit || same_unit(unit, builder->unit))
    return (struct ratio){1, 1};
  int64_t common = gcd(unit->microseconds, builder->unit->microseconds);
  return (struct ratio){unit->microseconds / common, builder->unit->microseconds / common};
}

bool make_whole(struct builder *builder, const struct unit *unit)
{
  struct scale *scale = &builder->time;
  int64_t over = ratio_of(builder, unit).over;
  int64_t factor = over > 1 ? over / gcd(scale->base, over) : 1;
  while (scale->places > scale->most_places ||
         (factor > 1 && scale->places > SURE_PLACES && !can_refine(builder, scale, factor)))
    if (!coarsen(builder, scale))
      return false;
  scale->base *= factor;
  return factor <= 1 || refine(builder, scale, factor);
}

static wide ticks_in(const struct scale *scale, struct ratio ratio)
{
  return (wide)(ratio.over > 1 ? scale->per_unit / ratio.over : scale->per_unit) * ratio.times;
}

/* Adds the places that the number needs, as far as the list has space for them. */
static bool add_places(struct builder *builder, struct scale *scale, const struct decimal *number,
                       struct ratio ratio)
{
  while (number->places && scale->places < scale->most_places &&
         ticks_in(scale, ratio) % denominator(number) != 0) {
    if (scale->places >= SURE_PLACES && !can_refine(builder, scale, 10))
      scale->most_places = scale->places;
    else if (refine(builder, scale, 10))
      scale->places++;
    else
      return false;
  }
  return true;
}

/* The ticks in the number's absolute value. A number that is far too large for 64 bits gives 2^100. */
static struct ticks to_ticks(const struct scale *scale, const struct decimal *number,
                             struct ratio ratio)
{
  const wide far = (wide)1 << 100, per = ticks_in(scale, ratio);
  if (number->huge || (per > INT64_MAX && number->digits > (far << 26) / per))
    return (struct ticks){far, far};
  wide low = per * number->digits, high = low + (number->inexact ? per : 0);
  int64_t below = denominator(number);
  return below == 1 ? (struct ticks){low, high}
                    : (struct ticks){low / below, (high + below - 1) / below};
}

static bool add_value(struct builder *builder, struct scale *scale, const struct decimal *number,
                      struct ratio ratio)
{
  int64_t job = builder->jobs->count - 1;
  if (!add_places(builder, scale, number, ratio))
    return false;
  struct ticks ticks = to_ticks(scale, number, ratio);
  while (ticks.high > ONTIME_MAX_TOTAL - scale->total) {
    if (scale->places <= SURE_PLACES)
      return refuse_scale(builder, scale);
    if (!coarsen(builder, scale))
      return false;
    ticks = to_ticks(scale, number, ratio);
  }
  if (ticks.high > ticks.low) {
    note_rounding(builder);
    if (!start_excess(builder, scale))
      return false;
    ((int64_t *)scale->excess.items)[job] += (int64_t)(ticks.high - ticks.low);
  }
  ((int64_t *)scale->values.items)[job] += (int64_t)ticks.high;
  scale->total += (int64_t)ticks.high;
  return true;
}

bool add_length(struct builder *builder, const struct decimal *number, const struct unit *unit)
{
  return make_whole(builder, unit) &&
         add_value(builder, &builder->time, number, ratio_of(builder, unit));
}

bool add_weight(struct builder *builder, const struct decimal *number)
{
  return add_value(builder, &builder->weights, number, (struct ratio){1, 1});
}

bool make_exact(struct builder *builder, const struct decimal *number, const struct unit *unit)
{
  return make_whole(builder, unit) &&
         add_places(builder, &builder->time, number, ratio_of(builder, unit));
}

bool exact_ticks(const struct builder *builder, const struct decimal *number,
                 const struct unit *unit, int64_t *ticks)
{
  struct ticks range = to_ticks(&builder->time, number, ratio_of(builder, unit));
  *ticks = (int64_t)range.low;
  return range.low == range.high && range.high < ONTIME_MAX_TOTAL;
}

/* A due date may be beyond 64 bits only if it would be so on any scale that is still to come. */
static bool needs_coarser(const struct scale *scale, const struct decimal *number, wide ticks)
{
  return ticks >= DUE_NEVER && scale->places > SURE_PLACES && !number->huge &&
         ticks / power_of_ten(scale->places - SURE_PLACES) < DUE_NEVER;
}

bool set_due(struct builder *builder, int64_t job, const struct decimal *number,
             const struct unit *unit)
{
  struct scale *scale = &builder->time;
  struct ratio ratio = ratio_of(builder, unit);
  if (!make_exact(builder, number, unit))
    return false;
  struct ticks ticks = to_ticks(scale, number, ratio);
  while (needs_coarser(scale, number, ticks.high)) {
    if (!coarsen(builder, scale))
      return false;
    ticks = to_ticks(scale, number, ratio);
  }
  int64_t due = clamped(number->negative ? -ticks.high : ticks.low);
  builder->jobs->due[job] = due;
  if (ticks.high > ticks.low && llabs(due) != DUE_NEVER) {
    note_rounding(builder);
    if (ticks.high - ticks.low > builder->due_shortfall)
      builder->due_shortfall = clamped(ticks.high - ticks.low);
  }
  return true;
}

static void clear_value(struct scale *scale, int64_t job)
{
  ((int64_t *)scale->values.items)[job] = 0;
  if (scale->excess.items)
    ((int64_t *)scale->excess.items)[job] = 0;
}

bool start_job(struct builder *builder)
{
  struct job_list *jobs = builder->jobs;
  if (jobs->count == ONTIME_MAX_JOBS)
    return REFUSE_ROW(builder->table, "more than %d jobs: split the list", ONTIME_MAX_JOBS);
  if (!reserve_jobs(builder, 1))
    return false;
  clear_value(&builder->time, jobs->count);
  if (builder->keeps_weights)
    clear_value(&builder->weights, jobs->count);
  jobs->due[jobs->count++] = 0;
  return true;
}

void drop_job(struct builder *builder)
{
  builder->jobs->count--;
  builder->time.total -= builder->jobs->length[builder->jobs->count];
}

/* Thirds and sixtieths end in few ways, however many places they have, and so have few sums. */
static bool has_few_endings(const struct builder *builder)
{
  int64_t ending[FEW_ENDINGS], step = power_of_ten(builder->time.places - USEFUL_PLACES);
  int count = 0;
  for (int64_t j = 0; j < builder->jobs->count; j++) {
    int64_t own = builder->jobs->length[j] % step;
    int i = 0;
    while (i < count && ending[i] != own)
      i++;
    if (i == FEW_ENDINGS)
      return false;
    ending[i] = own;
    count += i == count;
  }
  return true;
}

/* A list that must be rounded at all is rounded to where it is quick to solve. */
static bool drop_useless_places(struct builder *builder, bool own_units)
{
  struct scale *scale = &builder->time;
  if (builder->jobs->count > FEW_ENDINGS && scale->places > USEFUL_PLACES &&
      (scale->excess.items || !has_few_endings(builder)))
    while (scale->places > SURE_PLACES)
      if (!coarsen(builder, scale))
        return false;
  return own_units || !scale->excess.items || round_values(builder, scale, scale->base, 1);
}

bool finish_scales(struct builder *builder, bool own_units, bool counts_seconds)
{
  struct job_list *jobs = builder->jobs;
  if (!drop_useless_places(builder, own_units))
    return false;
  jobs->scale.unit = builder->unit ? builder->unit->name : NULL;
  jobs->scale.per_unit = builder->time.per_unit;
  if (counts_seconds)
    jobs->scale.per_second = (int64_t)ticks_in(&builder->time, ratio_of(builder, &units[SECONDS]));
  jobs->weight_per_unit = builder->weights.per_unit;
  jobs->rounding.any = builder->rounded_line;
  jobs->rounding.due = builder->due_shortfall ? builder->due_shortfall - 1 : 0;
  return true;
}
