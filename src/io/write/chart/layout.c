/* How many bands a chart has, and where a time lies in them. */
#include "base/tuning.h"
#include "io/write/chart/chart.h"

#include <math.h>

int64_t calendar_time_of(const struct chart *chart, struct instant instant)
{
  const struct timescale *scale = &chart->jobs->scale;
  __int128 time = (__int128)(instant.seconds - scale->start) * scale->per_second + instant.ticks;
  return time < ONTIME_MAX_TOTAL ? (int64_t)time : ONTIME_MAX_TOTAL;
}

double place_of(const struct chart *chart, int64_t calendar_time)
{
  int64_t worked = working_time(&chart->jobs->scale, calendar_time);
  return (double)worked + (double)(calendar_time - worked) / CHART_CLOSED_DIVISOR;
}

double start_place(const struct chart *chart, const struct row *row)
{
  struct instant start = start_instant(&chart->jobs->scale, row->start, row->length);
  return place_of(chart, calendar_time_of(chart, start));
}

double end_place(const struct chart *chart, const struct row *row)
{
  return place_of(chart, calendar_time_of(chart, first_instant(&chart->jobs->scale, row->end)));
}

int band_of(const struct chart *chart, double place)
{
  return (int)fmin(fmax(place / chart->span * chart->bands, 0), chart->bands - 1);
}

double x_of(const struct chart *chart, int band, double place)
{
  return LEFT + PLOT * fmin(fmax(place / chart->span * chart->bands - band, 0), 1);
}

int lane_y(const struct chart *chart, int band, int32_t machine)
{
  return TOP + band * (chart->lanes * chart->pitch + AXIS_HEIGHT) + (machine - 1) * chart->pitch;
}

static void set_horizon(struct chart *chart, int64_t time)
{
  chart->horizon = time < ONTIME_MAX_TOTAL ? time : ONTIME_MAX_TOTAL;
  chart->span = end_place(chart, &(struct row){.end = chart->horizon});
}

static void choose_lane_size(struct chart *chart)
{
  static const struct {
    int most_lanes, pitch, bar_height;
  } sizes[] = {{.most_lanes = 8, .pitch = 60, .bar_height = 26},
               {.most_lanes = 16, .pitch = 34, .bar_height = 19},
               {.most_lanes = CHART_MOST_LANES, .pitch = 18, .bar_height = 10}};
  size_t size = 0;
  while (chart->lanes > sizes[size].most_lanes)
    size++;
  chart->pitch = sizes[size].pitch;
  chart->bar_height = sizes[size].bar_height;
}

/* The fewest bands in which most labels fit inside their bars, unless those would be nearly empty. */
static int choose_bands(const struct chart *chart)
{
  int64_t fitting[CHART_MOST_BANDS + 1] = {0}; /* the labels that fit from so many bands on */
  int64_t most = chart->bars / chart->lanes / CHART_LEAST_BARS_IN_BAND;
  most = most < CHART_MOST_BANDS ? most : CHART_MOST_BANDS;
  if (chart->bars > CHART_MOST_BARS || most <= 1)
    return 1;
  for (struct rows rows = all_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    if (!row->machine)
      break;
    double width = PLOT * (end_place(chart, row) - start_place(chart, row)) / chart->span;
    double needed = LETTER * (double)label_columns(chart->jobs, row->job);
    if (width > 0 && needed <= width * CHART_MOST_BANDS)
      fitting[(int)fmin(ceil(needed / width), CHART_MOST_BANDS)]++;
  }
  int bands = 1;
  for (int64_t count = fitting[0] + fitting[1];
       bands < most && 100 * count < CHART_FITTING_PERCENT * chart->bars;)
    count += fitting[++bands];
  return bands;
}

struct chart lay_out_chart(FILE *out, const struct outcome *outcome)
{
  int32_t machines = outcome->question.problem.machines;
  struct chart chart = {.out = out,
                        .outcome = outcome,
                        .jobs = outcome->question.jobs,
                        .lanes = machines < CHART_MOST_LANES ? machines : CHART_MOST_LANES};
  int64_t end = 0;
  int64_t due = 1;
  for (struct rows rows = all_rows(outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    chart.bars += row->machine != 0;
    end = row->machine && row->end > end ? row->end : end;
    due = row->due > due ? row->due : due;
  }
  choose_lane_size(&chart);
  set_horizon(&chart, end > 0 ? end : due);
  chart.bands = choose_bands(&chart);
  /* A single band goes on to the last due date, but not so far as to squeeze the schedule into a corner. */
  if (chart.bands == 1 && end > 0 && due > end)
    set_horizon(&chart, due / 2 > end ? 2 * end : due);
  return chart;
}
