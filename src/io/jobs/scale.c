/* Lengths and due dates are whole ticks on one scale, and weights on another. A scale starts as the
   file's unit. A tenth, or another unit, makes it finer, and what has been read is multiplied to
   match. Where the total would no longer fit, the last places are given up. */
#include "base/tuning.h"
#include "io/jobs/reader.h"

#include <stdlib.h>

typedef __int128 wide;

/* A number lies between two counts of ticks, which are the same if it is exact. */
struct ticks {
  wide low, high;
};

struct ratio {
  int64_t times, over;
};

static int64_t gcd(int64_t a, int64_t b)
{
  return b ? gcd(b, a % b) : a;
}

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

static bool is_time(const struct reader *reader, const struct scale *scale)
{
  return scale == &reader->time;
}

bool refuse_total(struct reader *reader, enum role role)
{
  return REFUSE_ROW(reader,
                    "the %ss add up to more than 2^62, counted in the file's smallest step: use a "
                    "larger unit, or fewer decimal places",
                    role_names[role]);
}

static bool refuse_scale(struct reader *reader, const struct scale *scale)
{
  return refuse_total(reader, is_time(reader, scale) ? ROLE_LENGTH : ROLE_WEIGHT);
}

static void note_rounding(struct reader *reader)
{
  note_first(&reader->rounded, reader->table.record.line ? reader->table.record.line : 1, "");
}

/* Whether the total, and every due date, would still fit if the scale were `factor` times finer. */
static bool can_refine(const struct reader *reader, const struct scale *scale, int64_t factor)
{
  const struct job_list *jobs = reader->jobs;
  if (scale->total > ONTIME_MAX_TOTAL / factor || scale->per_unit > FINEST / factor)
    return false;
  for (int64_t j = 0; is_time(reader, scale) && j < jobs->count; j++)
    if (llabs(jobs->due[j]) != DUE_NEVER && llabs(jobs->due[j]) >= DUE_NEVER / factor)
      return false;
  return true;
}

static bool refine(struct reader *reader, struct scale *scale, int64_t factor)
{
  struct job_list *jobs = reader->jobs;
  int64_t *value = scale->values.items, *excess = scale->excess.items;
  if (scale->total > ONTIME_MAX_TOTAL / factor || scale->per_unit > FINEST / factor)
    return refuse_scale(reader, scale);
  scale->total *= factor;
  scale->per_unit *= factor;
  for (int64_t j = 0; j < jobs->count; j++) {
    value[j] *= factor;
    if (excess)
      excess[j] *= factor;
    if (is_time(reader, scale))
      jobs->due[j] = clamped((wide)jobs->due[j] * factor);
  }
  if (is_time(reader, scale))
    reader->due_shortfall = clamped((wide)reader->due_shortfall * factor);
  return true;
}

/* Rounds each value up to a multiple of the step, and then divides it by the divisor. */
static bool round_values(struct reader *reader, struct scale *scale, int64_t step, int64_t divisor)
{
  int64_t *value = scale->values.items, total = 0;
  for (int64_t j = 0; j < reader->jobs->count; j++) {
    if (value[j] % step != 0) {
      note_rounding(reader);
      if (!start_excess(reader, scale))
        return false;
    }
    int64_t *excess = scale->excess.items;
    int64_t up = (value[j] + step - 1) / step * step / divisor;
    if (excess)
      excess[j] = up - (value[j] - excess[j]) / step * step / divisor;
    if (up > ONTIME_MAX_TOTAL - total)
      return refuse_scale(reader, scale);
    value[j] = up;
    total += up;
  }
  scale->total = total;
  return true;
}

static void coarsen_due_dates(struct reader *reader)
{
  int64_t *due = reader->jobs->due, *shortfall = &reader->due_shortfall;
  bool cut = false;
  for (int64_t j = 0; j < reader->jobs->count; j++)
    if (llabs(due[j]) != DUE_NEVER) {
      cut |= due[j] % 10 != 0;
      due[j] = due[j] / 10 - (due[j] % 10 < 0);
    }
  if (*shortfall > 1)
    *shortfall = *shortfall / 10 + 2;
  else if (cut)
    *shortfall = 1;
  if (cut)
    note_rounding(reader);
}

/* Gives up the last place for good. */
static bool coarsen(struct reader *reader, struct scale *scale)
{
  if (is_time(reader, scale))
    coarsen_due_dates(reader);
  scale->per_unit /= 10;
  scale->places--;
  scale->most_places = scale->places;
  return round_values(reader, scale, 10, 10);
}

void set_unit(struct reader *reader, const struct unit *unit)
{
  enum { PLACES_BELOW_A_SECOND = 12 }; /* then a second of microseconds is FINEST */
  reader->unit = unit;
  if (unit < &units[SECONDS] && reader->time.most_places > PLACES_BELOW_A_SECOND)
    reader->time.most_places = PLACES_BELOW_A_SECOND;
}

/* The size of a unit, measured in the list's unit. */
static struct ratio ratio_of(const struct reader *reader, const struct unit *unit)
{
  if (!unit || !reader->unit || same_unit(unit, reader->unit))
    return (struct ratio){1, 1};
  int64_t common = gcd(unit->microseconds, reader->unit->microseconds);
  return (struct ratio){unit->microseconds / common, reader->unit->microseconds / common};
}

bool make_whole(struct reader *reader, const struct unit *unit)
{
  struct scale *scale = &reader->time;
  int64_t over = ratio_of(reader, unit).over;
  int64_t factor = over > 1 ? over / gcd(scale->base, over) : 1;
  while (scale->places > scale->most_places ||
         (factor > 1 && scale->places > SURE_PLACES && !can_refine(reader, scale, factor)))
    if (!coarsen(reader, scale))
      return false;
  scale->base *= factor;
  return factor <= 1 || refine(reader, scale, factor);
}

static wide ticks_in(const struct scale *scale, struct ratio ratio)
{
  return (wide)(ratio.over > 1 ? scale->per_unit / ratio.over : scale->per_unit) * ratio.times;
}

/* Adds the places that the number needs, as far as the list has space for them. */
static bool add_places(struct reader *reader, struct scale *scale, const struct decimal *number,
                       struct ratio ratio)
{
  while (number->places && scale->places < scale->most_places &&
         ticks_in(scale, ratio) % denominator(number) != 0) {
    if (scale->places >= SURE_PLACES && !can_refine(reader, scale, 10))
      scale->most_places = scale->places;
    else if (refine(reader, scale, 10))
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

static bool add_value(struct reader *reader, struct scale *scale, const struct decimal *number,
                      struct ratio ratio)
{
  int64_t job = reader->jobs->count - 1;
  if (!add_places(reader, scale, number, ratio))
    return false;
  struct ticks ticks = to_ticks(scale, number, ratio);
  while (ticks.high > ONTIME_MAX_TOTAL - scale->total) {
    if (scale->places <= SURE_PLACES)
      return refuse_scale(reader, scale);
    if (!coarsen(reader, scale))
      return false;
    ticks = to_ticks(scale, number, ratio);
  }
  if (ticks.high > ticks.low) {
    note_rounding(reader);
    if (!start_excess(reader, scale))
      return false;
    ((int64_t *)scale->excess.items)[job] += (int64_t)(ticks.high - ticks.low);
  }
  ((int64_t *)scale->values.items)[job] += (int64_t)ticks.high;
  scale->total += (int64_t)ticks.high;
  return true;
}

bool add_length(struct reader *reader, const struct decimal *number, const struct unit *unit)
{
  return make_whole(reader, unit) &&
         add_value(reader, &reader->time, number, ratio_of(reader, unit));
}

bool add_weight(struct reader *reader, const struct decimal *number)
{
  return add_value(reader, &reader->weights, number, (struct ratio){1, 1});
}

/* A due date may be beyond 64 bits only if it would be so on any scale that is still to come. */
static bool needs_coarser(const struct scale *scale, const struct decimal *number, wide ticks)
{
  return ticks >= DUE_NEVER && scale->places > SURE_PLACES && !number->huge &&
         ticks / power_of_ten(scale->places - SURE_PLACES) < DUE_NEVER;
}

bool set_due(struct reader *reader, int64_t job, const struct decimal *number,
             const struct unit *unit)
{
  struct scale *scale = &reader->time;
  struct ratio ratio = ratio_of(reader, unit);
  if (!make_whole(reader, unit) || !add_places(reader, scale, number, ratio))
    return false;
  struct ticks ticks = to_ticks(scale, number, ratio);
  while (needs_coarser(scale, number, ticks.high)) {
    if (!coarsen(reader, scale))
      return false;
    ticks = to_ticks(scale, number, ratio);
  }
  int64_t due = clamped(number->negative ? -ticks.high : ticks.low);
  reader->jobs->due[job] = due;
  if (ticks.high > ticks.low && llabs(due) != DUE_NEVER) {
    note_rounding(reader);
    if (ticks.high - ticks.low > reader->due_shortfall)
      reader->due_shortfall = clamped(ticks.high - ticks.low);
  }
  return true;
}

static void clear_value(struct scale *scale, int64_t job)
{
  ((int64_t *)scale->values.items)[job] = 0;
  if (scale->excess.items)
    ((int64_t *)scale->excess.items)[job] = 0;
}

bool start_job(struct reader *reader)
{
  struct job_list *jobs = reader->jobs;
  if (jobs->count == ONTIME_MAX_JOBS)
    return REFUSE_ROW(reader, "more than %d jobs: split the list", ONTIME_MAX_JOBS);
  if (!reserve_jobs(reader, 1))
    return false;
  clear_value(&reader->time, jobs->count);
  if (reader->keeps_weights)
    clear_value(&reader->weights, jobs->count);
  jobs->due[jobs->count++] = 0;
  return true;
}

void drop_job(struct reader *reader)
{
  reader->jobs->count--;
  reader->time.total -= reader->jobs->length[reader->jobs->count];
}

/* Thirds and sixtieths end in few ways, however many places they have, and so have few sums. */
static bool has_few_endings(const struct reader *reader)
{
  int64_t ending[FEW_ENDINGS], step = power_of_ten(reader->time.places - USEFUL_PLACES);
  int count = 0;
  for (int64_t j = 0; j < reader->jobs->count; j++) {
    int64_t own = reader->jobs->length[j] % step;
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
static bool drop_useless_places(struct reader *reader, bool own_units)
{
  struct scale *scale = &reader->time;
  if (reader->jobs->count > FEW_ENDINGS && scale->places > USEFUL_PLACES &&
      (scale->excess.items || !has_few_endings(reader)))
    while (scale->places > SURE_PLACES)
      if (!coarsen(reader, scale))
        return false;
  return own_units || !scale->excess.items || round_values(reader, scale, scale->base, 1);
}

bool finish_scales(struct reader *reader, bool own_units)
{
  struct job_list *jobs = reader->jobs;
  if (!drop_useless_places(reader, own_units))
    return false;
  jobs->scale.unit = reader->unit ? reader->unit->name : NULL;
  jobs->scale.per_unit = reader->time.per_unit;
  if (reader->counts_seconds)
    jobs->scale.per_second = (int64_t)ticks_in(&reader->time, ratio_of(reader, &units[SECONDS]));
  jobs->weight_per_unit = reader->weights.per_unit;
  jobs->rounding.any = reader->rounded.line;
  jobs->rounding.due = reader->due_shortfall ? reader->due_shortfall - 1 : 0;
  return true;
}
