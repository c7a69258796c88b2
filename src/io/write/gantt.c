/* A Gantt chart in SVG. Its size is bounded whatever the number of jobs: neighbours too narrow to
   see merge into one bar, due-date marks are drawn once per pixel, and many tardy jobs become a
   histogram. */
#include "base/tuning.h"
#include "io/write/formats.h"
#include "io/write/terminal.h"
#include "trusted/command/answer/rows.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

/* Pixels and counts, all chosen by eye. */
enum {
  WIDTH = 960,
  LEFT = 96,
  PLOT = 800,
  TOP = 76,
  LETTER = 7, /* the width of a label's character, at most */
  TARDY_PITCH = 22,
  BIN_HEIGHT = 56,
  LABEL_SIZE = 160
};

struct chart {
  FILE *out;
  const struct outcome *outcome;
  const struct job_list *jobs;
  int64_t horizon, tardy_jobs;
  int lanes, pitch, bar_height;
  int axis_y, tardy_y, bottom;
};

/* Times outside the chart stay at its edge. */
static double x_of(const struct chart *chart, int64_t time)
{
  double share = (double)time / (double)chart->horizon;
  if (time <= 0 || time >= chart->horizon)
    share = time > 0;
  return LEFT + PLOT * share;
}

/* Far due dates would squeeze the schedule into a corner, so the axis stops at twice its length. */
static int64_t find_horizon(const struct outcome *outcome)
{
  int64_t end = 0, due = 1;
  for (struct rows rows = all_rows(outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    end = row->machine && row->end > end ? row->end : end;
    due = row->due > due ? row->due : due;
  }
  due = end > 0 && due / 2 > end ? 2 * end : due;
  return due < ONTIME_MAX_TOTAL ? due : ONTIME_MAX_TOTAL;
}

static void choose_lane_size(struct chart *chart)
{
  static const struct {
    int most_lanes, pitch, bar_height;
  } sizes[] = {{.most_lanes = 4, .pitch = 56, .bar_height = 28},
               {.most_lanes = 16, .pitch = 34, .bar_height = 19},
               {.most_lanes = CHART_MOST_LANES, .pitch = 18, .bar_height = 10}};
  size_t size = 0;
  while (chart->lanes > sizes[size].most_lanes)
    size++;
  chart->pitch = sizes[size].pitch;
  chart->bar_height = sizes[size].bar_height;
}

static struct chart lay_out(FILE *out, const struct outcome *outcome)
{
  int32_t machines = outcome->question.problem.machines;
  struct chart chart = {.out = out,
                        .outcome = outcome,
                        .jobs = outcome->question.jobs,
                        .horizon = find_horizon(outcome),
                        .tardy_jobs =
                            outcome->question.jobs->count - outcome->result.schedule.count,
                        .lanes = machines < CHART_MOST_LANES ? machines : CHART_MOST_LANES};
  choose_lane_size(&chart);
  chart.axis_y = TOP + chart.lanes * chart.pitch;
  chart.tardy_y = chart.axis_y + 64;
  if (chart.tardy_jobs == 0)
    chart.bottom = chart.axis_y + 44;
  else if (chart.tardy_jobs <= CHART_FEW_TARDY)
    chart.bottom = chart.tardy_y + (int)chart.tardy_jobs * TARDY_PITCH + 8;
  else
    chart.bottom = chart.tardy_y + BIN_HEIGHT + 8;
  return chart;
}

static void draw_text(const struct chart *chart, double x, int y, const char *class,
                      const char *text)
{
  fprintf(chart->out, "<text x=\"%.0f\" y=\"%d\" class=\"%s\">", x, y, class);
  write_xml_text(chart->out, text);
  fputs("</text>\n", chart->out);
}

/* A job's name, cut to that many columns. */
static void put_label(char out[LABEL_SIZE], const struct chart *chart, int64_t job, size_t columns)
{
  char position[POSITION_SIZE];
  const char *name = job_name(chart->jobs, job, position);
  columns = columns < LABEL_SIZE / 5 ? columns : LABEL_SIZE / 5;
  bool whole = terminal_width(name) <= columns;
  size_t size = strlen(name);
  if (!whole)
    size = columns >= 5 ? terminal_prefix(name, columns - 1) : 0;
  snprintf(out, LABEL_SIZE, "%.*s%s", (int)size, name, whole || !size ? "" : "\xe2\x80\xa6");
}

static void draw_box(const struct chart *chart, double left, double right, int y, int height,
                     const char *class, const char *tip)
{
  fprintf(chart->out, "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" class=\"%s\"><title>",
          left, y, right - left > 1 ? right - left : 1, height, class);
  write_xml_text(chart->out, tip);
  fputs("</title></rect>\n", chart->out);
}

static void draw_due_mark(const struct chart *chart, int64_t due, int y)
{
  fprintf(chart->out, "<path d=\"M%.0f %dl3 6h-6z\" class=\"%s\"/>\n", x_of(chart, due), y,
          due < 0 || due > chart->horizon ? "beyond" : "due");
}

/* Consecutive jobs of one machine. */
struct bar {
  struct row first, last;
  int64_t jobs;
  bool dark;
};

static int lane_y(const struct chart *chart, int32_t machine)
{
  return TOP + (machine - 1) * chart->pitch;
}

static void draw_bar(const struct chart *chart, const struct bar *bar)
{
  char label[LABEL_SIZE], tip[SENTENCE_SIZE], start[NUMBER_SIZE], end[NUMBER_SIZE],
      due[NUMBER_SIZE];
  double left = x_of(chart, bar->first.start), right = x_of(chart, bar->last.end);
  int y = lane_y(chart, bar->first.machine);
  put_label(label, chart, bar->first.job, LABEL_SIZE);
  put_cell(start, chart->outcome, &bar->first, ROW_START);
  if (bar->jobs == 1) {
    put_cell(end, chart->outcome, &bar->first, ROW_END);
    put_cell(due, chart->outcome, &bar->first, ROW_DUE);
    snprintf(tip, sizeof tip, "%s: %s to %s, due %s", label, start, end, due);
  } else {
    put_cell(end, chart->outcome, &bar->last, ROW_END);
    snprintf(tip, sizeof tip, "%" PRId64 " jobs: %s to %s", bar->jobs, start, end);
  }
  draw_box(chart, left, right, y, chart->bar_height, bar->dark ? "dark" : "light", tip);
  put_label(label, chart, bar->first.job, (size_t)((right - left) / LETTER));
  if (bar->jobs == 1 && label[0] && chart->bar_height > 12)
    draw_text(chart, (left + right) / 2, y + chart->bar_height / 2 + 4, "middle on", label);
}

static void draw_bars(const struct chart *chart)
{
  bool merge = chart->outcome->result.schedule.count > CHART_MOST_BARS;
  double narrow = chart->lanes > 3 ? (double)PLOT * chart->lanes / CHART_MOST_BARS : 6;
  struct bar bar = {0};
  for (struct rows rows = on_time_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    if (row->machine > chart->lanes)
      break;
    bool joins = merge && bar.jobs && row->machine == bar.first.machine &&
                 x_of(chart, bar.last.end) - x_of(chart, bar.first.start) < narrow &&
                 x_of(chart, row->end) - x_of(chart, row->start) < 2 * narrow;
    if (!joins && bar.jobs)
      draw_bar(chart, &bar);
    if (!joins)
      bar = (struct bar){.first = *row, .dark = !bar.dark};
    bar.jobs++;
    bar.last = *row;
  }
  if (bar.jobs)
    draw_bar(chart, &bar);
}

static void draw_due_dates(const struct chart *chart)
{
  bool few = chart->outcome->result.schedule.count <= CHART_FEW_JOBS;
  int gap = (chart->pitch - chart->bar_height - 6) / 2, spacing = few ? 1 : 4 + chart->lanes / 2;
  int32_t marked[WIDTH + 1] = {0}; /* the last machine with a mark there */
  for (struct rows rows = on_time_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    if (row->machine > chart->lanes)
      break;
    int64_t due = row->due;
    int y = lane_y(chart, row->machine) + chart->bar_height;
    int32_t *mark = &marked[(int)x_of(chart, due) / spacing];
    if (few)
      fprintf(chart->out, "<path d=\"M%.0f %dL%.0f %d\" class=\"tie\"/>\n", x_of(chart, row->end),
              y, x_of(chart, due), y + gap);
    if (*mark != row->machine)
      draw_due_mark(chart, due, y + gap);
    *mark = row->machine;
  }
}

/* A round step that gives at most that many marks on the axis. */
static int64_t axis_step(const struct chart *chart, int64_t ticks)
{
  static const int64_t seconds[] = {1,    5,    15,    30,    60,    300,   900,    1800,
                                    3600, 7200, 10800, 21600, 43200, 86400, 172800, 604800};
  int64_t least = (chart->horizon + ticks - 1) / ticks, step = chart->jobs->scale.per_second;
  for (size_t i = 0; step && step < least && i < sizeof seconds / sizeof *seconds; i++)
    step = seconds[i] * chart->jobs->scale.per_second;
  for (step = step ? step : 1; 5 * step < least;)
    step *= 10;
  if (step >= least)
    return step;
  return 2 * step >= least ? 2 * step : 5 * step;
}

static void draw_axis(const struct chart *chart)
{
  const struct timescale *scale = &chart->jobs->scale;
  char label[NUMBER_SIZE];
  int64_t size = put_moment(label, scale, chart->horizon) - label;
  int64_t step = axis_step(chart, scale->calendar || size < 10 ? 9 : 5), first = 0;
  if (scale->per_second) {
    int64_t period = step / scale->per_second < 86400 ? step / scale->per_second : 86400;
    first = (period - scale->start % period) % period * scale->per_second;
  }
  for (int64_t time = first; time <= chart->horizon; time += step) {
    double x = x_of(chart, time);
    fprintf(chart->out, "<path d=\"M%.0f %dV%d\" class=\"grid\"/>\n", x, TOP - 6,
            chart->axis_y + 4);
    if (chart->tardy_jobs)
      fprintf(chart->out, "<path d=\"M%.0f %dV%d\" class=\"grid\"/>\n", x, chart->tardy_y - 2,
              chart->bottom - 8);
    put_moment(label, scale, time);
    char *of_day = scale->calendar ? strchr(label, ' ') : NULL;
    if (of_day) {
      *of_day = '\0';
      draw_text(chart, x, chart->axis_y + 31, "middle soft", of_day + 1);
    }
    draw_text(chart, x, chart->axis_y + 17, "middle soft", label);
  }
  fprintf(chart->out, "<path d=\"M%d %dh%d\" class=\"tie\"/>\n", LEFT, chart->axis_y, PLOT);
  draw_text(chart, LEFT - 40, chart->axis_y + 17, "end soft",
            scale->unit && !scale->per_second && strlen(scale->unit) < 8 ? scale->unit : "time");
}

static void draw_tardy_jobs(const struct chart *chart)
{
  int y = chart->tardy_y;
  for (struct rows rows = tardy_rows(chart->outcome); rows_left(&rows); y += TARDY_PITCH) {
    const struct row *row = next_row(&rows);
    char label[LABEL_SIZE], tip[SENTENCE_SIZE], length[NUMBER_SIZE], date[NUMBER_SIZE];
    int64_t due = row->due, end = due < chart->horizon ? due : chart->horizon;
    put_label(label, chart, row->job, LABEL_SIZE);
    put_cell(length, chart->outcome, row, ROW_LENGTH);
    put_cell(date, chart->outcome, row, ROW_DUE);
    snprintf(tip, sizeof tip, "%s: length %s, due %s", label, length, date);
    draw_box(chart, x_of(chart, end > 0 ? end - row->length : 0), x_of(chart, end), y, 14, "tardy",
             tip);
    draw_due_mark(chart, due, y + 14);
    put_label(label, chart, row->job, (LEFT - 12) / LETTER);
    draw_text(chart, LEFT - 8, y + 11, "end", label);
  }
}

static void draw_tardy_histogram(const struct chart *chart)
{
  const struct job_list *jobs = chart->jobs;
  int64_t work[CHART_BINS] = {0}, count[CHART_BINS] = {0}, most = 1;
  for (struct rows rows = tardy_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    int bin = (int)((x_of(chart, row->due) - LEFT) * CHART_BINS / PLOT);
    bin = bin < CHART_BINS ? bin : CHART_BINS - 1;
    count[bin]++;
    work[bin] += row->length;
    most = work[bin] > most ? work[bin] : most;
  }
  for (int bin = 0; bin < CHART_BINS; bin++) {
    char tip[SENTENCE_SIZE], length[NUMBER_SIZE];
    int height = 1 + (int)((BIN_HEIGHT - 1) * ((double)work[bin] / (double)most));
    double left = LEFT + (double)bin * PLOT / CHART_BINS;
    put_duration(length, &jobs->scale, work[bin]);
    snprintf(tip, sizeof tip, "%" PRId64 " tardy, of length %s", count[bin], length);
    if (count[bin])
      draw_box(chart, left, left + (double)PLOT / CHART_BINS - 1,
               chart->tardy_y + BIN_HEIGHT - height, height, "tardy", tip);
  }
}

static void draw_tardy(const struct chart *chart)
{
  char caption[SENTENCE_SIZE];
  bool few = chart->tardy_jobs <= CHART_FEW_TARDY;
  snprintf(caption, sizeof caption, "Tardy: %" PRId64 " job%s, %s", chart->tardy_jobs,
           chart->tardy_jobs == 1 ? "" : "s",
           few ? "drawn back from the due date" : "their lengths summed by due date");
  draw_text(chart, LEFT, chart->tardy_y - 10, "late", caption);
  if (few)
    draw_tardy_jobs(chart);
  else
    draw_tardy_histogram(chart);
}

static void draw_frame(const struct chart *chart)
{
  char text[SENTENCE_SIZE];
  put_headline(text, chart->outcome);
  fprintf(chart->out,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
          "%d\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2933\">\n"
          "<title>%s</title>\n"
          "<style>.head{font-size:15px;font-weight:bold}.soft{fill:#52606d}.on{fill:#fff}"
          ".middle{text-anchor:middle}.end{text-anchor:end}.dark{fill:#1f5fa8}.light{fill:#3d7fc9}"
          ".tardy{fill:#e8833a}.late{fill:#a84a0c}.beyond{fill:#fff;stroke:#1f2933}"
          ".grid{stroke:#dde2e8}.tie{stroke:#7b8794}</style>\n"
          "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
          WIDTH, chart->bottom, WIDTH, chart->bottom, text);
  draw_text(chart, 16, 24, "head", text);
  put_proof_line(text, chart->outcome);
  draw_text(chart, 16, 43, "soft", text);
  fprintf(chart->out, "<path d=\"M%d 55l3 6h-6z\" class=\"due\"/>\n", LEFT + PLOT - 60);
  draw_text(chart, LEFT + PLOT - 52, 62, "soft", "due date");
  if (chart->lanes < chart->outcome->question.problem.machines)
    draw_text(chart, LEFT, 62, "late", "Further machines are not drawn.");
  else if (chart->outcome->result.schedule.count > CHART_MOST_BARS)
    draw_text(chart, LEFT, 62, "soft", "Short jobs are drawn several to a bar.");
  for (int lane = 1; lane <= chart->lanes; lane++) {
    snprintf(text, sizeof text, "machine %d", lane);
    draw_text(chart, LEFT - 8, lane_y(chart, lane) + chart->bar_height / 2 + 4, "end", text);
  }
}

void write_svg(FILE *out, const struct outcome *outcome)
{
  struct chart chart = lay_out(out, outcome);
  draw_frame(&chart);
  draw_axis(&chart);
  draw_bars(&chart);
  draw_due_dates(&chart);
  if (chart.tardy_jobs)
    draw_tardy(&chart);
  fputs("</svg>\n", out);
}
