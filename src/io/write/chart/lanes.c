/* What lies in the lanes: the bars with their labels, and the marks of due dates. Neighbours that are too
   narrow to see merge into one bar, and a mark is drawn at most once for each pixel. */
#include "base/tuning.h"
#include "io/write/chart/chart.h"
#include "io/write/terminal.h"
#include "trusted/model/constraints.h"

#include <inttypes.h>
#include <math.h>

/* Pixels. */
enum { LEAST_LABELLED_HEIGHT = 13, LEAST_GAP_FOR_LABELS = 30, MOST_LABEL_SHIFT = 120 };

/* Consecutive jobs of one machine. */
struct bar {
  struct row first, last;
  int64_t jobs;
  bool dark;
};

/* Where the last label above a bar has ended. */
struct label_row {
  int y;
  double right;
};

static void put_tip(char tip[SENTENCE_SIZE], const struct chart *chart, const struct bar *bar)
{
  char position[POSITION_SIZE], start[NUMBER_SIZE], end[NUMBER_SIZE], due[NUMBER_SIZE];
  const char *name = job_name(chart->jobs, bar->first.job, position);
  put_cell(start, chart->outcome, &bar->first, ROW_START);
  put_cell(end, chart->outcome, &bar->last, ROW_END);
  put_cell(due, chart->outcome, &bar->first, ROW_DUE);
  if (bar->jobs == 1)
    snprintf(tip, SENTENCE_SIZE, "%.*s: %s to %s, due %s",
             (int)terminal_prefix(name, LABEL_SIZE / 4), name, start, end, due);
  else
    snprintf(tip, SENTENCE_SIZE, "%" PRId64 " jobs: %s to %s", bar->jobs, start, end);
}

/* The label moves right to clear the label before it, and a line joins it to its bar. */
static void draw_label_above(const struct chart *chart, int64_t job, double middle, int y,
                             struct label_row *labels)
{
  char label[LABEL_SIZE];
  put_label(label, chart->jobs, job, label_columns(chart->jobs, job));
  double half = LETTER * (double)terminal_width(label) / 2;
  double x = labels->y == y ? fmax(middle, labels->right + half) : middle;
  if (!*label || x > middle + MOST_LABEL_SHIFT || x + half > WIDTH)
    return;
  fprintf(chart->out, "<path d=\"M%.1f %dL%.1f %d\" class=\"tie\"/>\n", middle, y, x, y - 5);
  draw_text(chart, x, y - 6, "middle small", label);
  *labels = (struct label_row){.y = y, .right = x + half + 6};
}

/* Only the widest piece of a bar gets a label above it, if there is no room inside. */
static void draw_label(const struct chart *chart, int64_t job, double left, double right, int y,
                       struct label_row *labels)
{
  char label[LABEL_SIZE];
  size_t columns = (size_t)((right - left) / LETTER);
  bool may_go_above = labels && chart->bars <= CHART_MOST_BARS &&
                      chart->pitch - chart->bar_height >= LEAST_GAP_FOR_LABELS;
  if (chart->bar_height < LEAST_LABELLED_HEIGHT)
    return;
  if (may_go_above && columns < label_columns(chart->jobs, job)) {
    draw_label_above(chart, job, (left + right) / 2, y, labels);
    return;
  }
  put_label(label, chart->jobs, job, columns);
  if (*label)
    draw_text(chart, (left + right) / 2, y + chart->bar_height / 2 + 4, "middle on", label);
}

static void draw_bar(const struct chart *chart, const struct bar *bar, struct label_row *labels)
{
  static const char *const classes[2][2] = {{"tardy", "tardy deep"}, {"light", "dark"}};
  char tip[SENTENCE_SIZE];
  put_tip(tip, chart, bar);
  double from = start_place(chart, &bar->first);
  double to = end_place(chart, &bar->last);
  int first_band = band_of(chart, from);
  for (int band = first_band; band <= band_of(chart, to); band++) {
    double left = x_of(chart, band, from);
    double right = x_of(chart, band, to);
    int y = lane_y(chart, band, bar->first.machine);
    bool is_widest = band == band_of(chart, (from + to) / 2);
    if (!is_widest && right - left < 0.5)
      continue;
    draw_box(chart, left, right, y, chart->bar_height, classes[bar->first.on_time][bar->dark], tip);
    if (bar->jobs == 1)
      draw_label(chart, bar->first.job, left, right, y, is_widest ? labels : NULL);
  }
}

static bool joins_bar(const struct chart *chart, const struct bar *bar, const struct row *row)
{
  double narrow = chart->lanes > 3 ? (double)PLOT * chart->lanes / CHART_MOST_BARS : 6;
  double most_ticks = narrow / PLOT * (double)chart->horizon;
  return chart->bars > CHART_MOST_BARS && bar->jobs && row->machine == bar->first.machine &&
         row->on_time == bar->first.on_time &&
         (double)(bar->last.end - bar->first.start) < most_ticks &&
         (double)row->length < 2 * most_ticks;
}

static void draw_busy_times(const struct chart *chart)
{
  for (int32_t machine = 1; machine <= chart->lanes; machine++) {
    struct row busy = {.end = free_from(chart->jobs->constraints, machine)};
    double to = end_place(chart, &busy);
    for (int band = 0; busy.end > 0 && band <= band_of(chart, to); band++) {
      double right = x_of(chart, band, to);
      int y = lane_y(chart, band, machine);
      draw_box(chart, LEFT, right, y, chart->bar_height, "busy", "busy");
      if (right - LEFT > 5 * LETTER && chart->bar_height >= LEAST_LABELLED_HEIGHT)
        draw_text(chart, (LEFT + right) / 2, y + chart->bar_height / 2 + 4, "middle soft", "busy");
    }
  }
}

void draw_bars(const struct chart *chart)
{
  struct bar bar = {0};
  struct label_row labels[CHART_MOST_LANES + 1] = {0};
  draw_busy_times(chart);
  for (struct rows rows = all_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    if (!row->machine || row->machine > chart->lanes)
      continue;
    bool joins = joins_bar(chart, &bar, row);
    if (!joins && bar.jobs)
      draw_bar(chart, &bar, &labels[bar.first.machine]);
    if (!joins)
      bar = (struct bar){.first = *row, .dark = !bar.dark};
    bar.jobs++;
    bar.last = *row;
  }
  if (bar.jobs)
    draw_bar(chart, &bar, &labels[bar.first.machine]);
}

void draw_due_dates(const struct chart *chart)
{
  bool few = chart->outcome->result.schedule.count <= CHART_FEW_JOBS;
  int gap = (chart->pitch - chart->bar_height - 6) / 3;
  int spacing = few ? 1 : 4 + chart->lanes / 2;
  int32_t marked[CHART_MOST_BANDS][WIDTH + 1] = {0}; /* the last machine with a mark there */
  for (struct rows rows = on_time_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    if (row->machine > chart->lanes)
      break;
    double due = place_of(chart, written_due(chart->jobs, row->job));
    int band = band_of(chart, due);
    int y = lane_y(chart, band, row->machine) + chart->bar_height;
    int32_t *mark = &marked[band][(int)x_of(chart, band, due) / spacing];
    if (few && band == band_of(chart, end_place(chart, row)))
      fprintf(chart->out, "<path d=\"M%.0f %dL%.0f %d\" class=\"tie\"/>\n",
              x_of(chart, band, end_place(chart, row)), y, x_of(chart, band, due), y + gap);
    if (*mark != row->machine)
      draw_due_mark(chart, row->job, y + gap);
    *mark = row->machine;
  }
}
