/* The tardy jobs: a few as bars, more as a list, and many as a histogram. */
#include "base/tuning.h"
#include "io/write/chart/chart.h"

#include <inttypes.h>

/* Pixels. */
enum { CAPTION_HEIGHT = 12, BAR_PITCH = 22, LINE_PITCH = 17, BIN_HEIGHT = 56, LIST_COLUMNS = 2 };

enum tardy_form { TARDY_BARS, TARDY_LIST, TARDY_HISTOGRAM };

static int64_t tardy_count(const struct chart *chart)
{
  return chart->jobs->count - chart->outcome->result.schedule.count;
}

/* The bars and the histogram lie along the axis, and so need a chart of one band. */
static enum tardy_form form_of(const struct chart *chart)
{
  const struct outcome *outcome = chart->outcome;
  if (chart->bands > 1 || outcome->cost_on_time)
    return TARDY_LIST;
  if (tardy_count(chart) <= CHART_FEW_TARDY && !outcome->tardy_run)
    return TARDY_BARS;
  return tardy_count(chart) <= CHART_MOST_LISTED ? TARDY_LIST : TARDY_HISTOGRAM;
}

static int listed_lines(const struct chart *chart)
{
  int64_t listed = tardy_count(chart) < CHART_MOST_LISTED ? tardy_count(chart) : CHART_MOST_LISTED;
  return (int)(listed + LIST_COLUMNS - 1) / LIST_COLUMNS;
}

int tardy_height(const struct chart *chart)
{
  if (tardy_count(chart) == 0)
    return 0;
  if (form_of(chart) == TARDY_BARS)
    return CAPTION_HEIGHT + (int)tardy_count(chart) * BAR_PITCH + 8;
  return CAPTION_HEIGHT + 8 +
         (form_of(chart) == TARDY_LIST ? listed_lines(chart) * LINE_PITCH : BIN_HEIGHT);
}

static void describe(char out[SENTENCE_SIZE], const struct chart *chart, const struct row *row)
{
  char label[LABEL_SIZE], length[NUMBER_SIZE], due[NUMBER_SIZE], cost[NUMBER_SIZE];
  put_label(label, chart->jobs, row->job, CHART_LISTED_COLUMNS);
  put_cell(length, chart->outcome, row, ROW_LENGTH);
  put_cell(due, chart->outcome, row, ROW_DUE);
  if (put_cell(cost, chart->outcome, row, ROW_COST))
    snprintf(out, SENTENCE_SIZE, "%s: due %s, cost on time %s", label, due, cost);
  else
    snprintf(out, SENTENCE_SIZE, "%s: length %s, due %s", label, length, due);
}

static double due_x(const struct chart *chart, int64_t job)
{
  return x_of(chart, 0, place_of(chart, written_due(chart->jobs, job)));
}

static void draw_tardy_bars(const struct chart *chart, int y)
{
  for (struct rows rows = tardy_rows(chart->outcome); rows_left(&rows); y += BAR_PITCH) {
    struct row row = *next_row(&rows);
    char label[LABEL_SIZE], tip[SENTENCE_SIZE];
    describe(tip, chart, &row);
    row.end = row.due < chart->horizon ? row.due : chart->horizon;
    row.start = row.end > row.length ? row.end - row.length : 0;
    double right = row.end > 0 ? x_of(chart, 0, end_place(chart, &row)) : LEFT;
    draw_box(chart, x_of(chart, 0, start_place(chart, &row)), right, y, 14, "tardy", tip);
    draw_due_mark(chart, row.job, y + 14);
    put_label(label, chart->jobs, row.job, (LEFT - 12) / LETTER);
    draw_text(chart, LEFT - 8, y + 11, "end", label);
  }
}

static void draw_tardy_list(const struct chart *chart, int y)
{
  int lines = listed_lines(chart);
  struct rows rows = tardy_rows(chart->outcome);
  for (int k = 0; k < CHART_MOST_LISTED && rows_left(&rows); k++) {
    char text[SENTENCE_SIZE];
    int x = LEFT + k / lines * PLOT / LIST_COLUMNS;
    describe(text, chart, next_row(&rows));
    draw_text(chart, x, y + 11 + k % lines * LINE_PITCH, "soft", text);
  }
}

static void draw_tardy_histogram(const struct chart *chart, int y)
{
  int64_t work[CHART_BINS] = {0}, count[CHART_BINS] = {0}, most = 1;
  for (struct rows rows = tardy_rows(chart->outcome); rows_left(&rows);) {
    const struct row *row = next_row(&rows);
    int bin = (int)((due_x(chart, row->job) - LEFT) * CHART_BINS / PLOT);
    bin = bin < CHART_BINS ? bin : CHART_BINS - 1;
    count[bin]++;
    work[bin] += row->length;
    most = work[bin] > most ? work[bin] : most;
  }
  for (int bin = 0; bin < CHART_BINS; bin++) {
    char tip[SENTENCE_SIZE], length[NUMBER_SIZE];
    int height = 1 + (int)((BIN_HEIGHT - 1) * ((double)work[bin] / (double)most));
    double left = LEFT + (double)bin * PLOT / CHART_BINS;
    put_duration(length, &chart->jobs->scale, work[bin]);
    snprintf(tip, sizeof tip, "%" PRId64 " tardy, of length %s", count[bin], length);
    if (count[bin])
      draw_box(chart, left, left + (double)PLOT / CHART_BINS - 1, y + BIN_HEIGHT - height, height,
               "tardy", tip);
  }
}

void draw_tardy(const struct chart *chart, int y)
{
  static const struct {
    const char *caption;
    void (*draw)(const struct chart *chart, int y);
  } forms[] = {[TARDY_BARS] = {", drawn back from the due date", draw_tardy_bars},
               [TARDY_LIST] = {"", draw_tardy_list},
               [TARDY_HISTOGRAM] = {", their lengths summed by due date", draw_tardy_histogram}};
  char caption[SENTENCE_SIZE];
  int64_t count = tardy_count(chart);
  enum tardy_form form = form_of(chart);
  if (count == 0)
    return;
  bool is_cut = form == TARDY_LIST && count > CHART_MOST_LISTED;
  snprintf(caption, sizeof caption, "Tardy: %" PRId64 " job%s%s", count, count == 1 ? "" : "s",
           is_cut ? ", of which only the first are listed" : forms[form].caption);
  draw_text(chart, LEFT, y + 2, "late", caption);
  forms[form].draw(chart, y + CAPTION_HEIGHT);
}
