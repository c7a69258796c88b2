/* The time axis below each band, and the shade over closed hours. */
#include "io/write/chart/chart.h"

#include <math.h>

enum { DATE_LABEL_WIDTH = 72 }; /* pixels */

/* A round step that divides the time into at most so many parts. */
static int64_t axis_step(const struct timescale *scale, int64_t time, int64_t parts)
{
  static const int64_t seconds[] = {1,    5,    15,    30,    60,    300,   900,    1800,
                                    3600, 7200, 10800, 21600, 43200, 86400, 172800, 604800};
  int64_t least = (time + parts - 1) / parts, step = scale->per_second;
  for (size_t i = 0; step && step < least && i < sizeof seconds / sizeof *seconds; i++)
    step = seconds[i] * scale->per_second;
  for (step = step ? step : 1; 5 * step < least;)
    step *= 10;
  if (step >= least)
    return step;
  return 2 * step >= least ? 2 * step : 5 * step;
}

static int64_t calendar_horizon(const struct chart *chart)
{
  return calendar_time_of(chart, first_instant(&chart->jobs->scale, chart->horizon));
}

static void draw_mark(const struct chart *chart, int band, double x, struct instant instant)
{
  const struct timescale *scale = &chart->jobs->scale;
  char label[NUMBER_SIZE];
  int axis_y = lane_y(chart, band, chart->lanes + 1);
  fprintf(chart->out, "<path d=\"M%.0f %dV%d\" class=\"grid\"/>\n", x, lane_y(chart, band, 1) - 6,
          axis_y + 4);
  put_instant(label, scale, instant);
  char *of_day = scale->calendar ? strchr(label, ' ') : NULL;
  if (of_day) {
    *of_day = '\0';
    draw_text(chart, x, axis_y + 31, "middle soft", of_day + 1);
  }
  draw_text(chart, x, axis_y + 17, "middle soft", label);
}

/* A mark in closed hours moves on to when work starts again. */
static void draw_marks(const struct chart *chart)
{
  const struct timescale *scale = &chart->jobs->scale;
  char label[NUMBER_SIZE];
  int64_t size = put_moment(label, scale, chart->horizon) - label;
  int64_t horizon = calendar_horizon(chart);
  int64_t marks = scale->calendar || size < 10 ? 9 : 5;
  int64_t step = axis_step(scale, horizon, (scale->hours ? 2 : 1) * marks * chart->bands);
  int64_t time = 0;
  if (scale->per_second) {
    int64_t period = step / scale->per_second < 86400 ? step / scale->per_second : 86400;
    time = (period - scale->start % period) % period * scale->per_second;
  }
  time -= scale->hours && time > 0 ? step : 0;
  for (double last_distance = -INFINITY; time <= horizon; time += step) {
    struct instant instant = last_instant(scale, working_time(scale, time > 0 ? time : 0));
    double place = place_of(chart, calendar_time_of(chart, instant));
    int band = band_of(chart, place);
    double distance = x_of(chart, band, place) + band * WIDTH;
    if (scale->hours && (place > chart->span || distance < last_distance + DATE_LABEL_WIDTH))
      continue;
    draw_mark(chart, band, x_of(chart, band, place), instant);
    last_distance = distance;
  }
}

void draw_axes(const struct chart *chart)
{
  const struct timescale *scale = &chart->jobs->scale;
  draw_marks(chart);
  for (int band = 0; band < chart->bands; band++) {
    int y = lane_y(chart, band, chart->lanes + 1);
    fprintf(chart->out, "<path d=\"M%d %dh%d\" class=\"tie\"/>\n", LEFT, y, PLOT);
    draw_text(chart, LEFT - 40, y + 17, "end soft",
              scale->unit && !scale->per_second && strlen(scale->unit) < 8 ? scale->unit : "time");
  }
}

static bool is_closed_at(const struct chart *chart, double place, int64_t horizon)
{
  const struct timescale *scale = &chart->jobs->scale;
  int64_t second = 0;
  for (int64_t high = horizon / scale->per_second; second < high;) {
    int64_t middle = second + (high - second + 1) / 2;
    if (place_of(chart, middle * scale->per_second) <= place)
      second = middle;
    else
      high = middle - 1;
  }
  return working_seconds(scale->hours, scale->start + second, scale->start + second + 1) == 0;
}

/* Goes by half pixels, so that the work does not grow with the length of the plan. */
void shade_closed_hours(const struct chart *chart)
{
  enum { STEPS = 2 * PLOT };
  int64_t horizon = calendar_horizon(chart);
  for (int band = 0; band < chart->bands; band++) {
    int y = lane_y(chart, band, 1) - 6;
    for (int step = 0, first = 0; step <= STEPS; step++) {
      double place = chart->span * (band + (step + 0.5) / STEPS) / chart->bands;
      if (step < STEPS && is_closed_at(chart, place, horizon))
        continue;
      if (step > first)
        draw_box(chart, LEFT + first / 2.0, LEFT + step / 2.0, y,
                 lane_y(chart, band, chart->lanes + 1) - y, "closed", "closed");
      first = step + 1;
    }
  }
}
