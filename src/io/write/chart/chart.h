/* A Gantt chart in SVG. Time runs from left to right through one band or several, and each band has a lane
   for each machine. The chart's size is bounded whatever the number of jobs. Private to this folder. */
#ifndef IO_WRITE_CHART_CHART_H
#define IO_WRITE_CHART_CHART_H
#include "trusted/command/answer/rows.h"
#include "trusted/command/answer/summary.h"

#include <stdio.h>

/* Pixels, all chosen by eye. */
enum {
  WIDTH = 960,
  LEFT = 96,
  PLOT = 800,
  TOP = 84,
  AXIS_HEIGHT = 64,
  LETTER = 7, /* the width of a label's character, at most */
  LABEL_SIZE = 160
};

struct chart {
  FILE *out;
  const struct outcome *outcome;
  const struct job_list *jobs;
  int64_t horizon; /* the time at the end of the last band */
  double span;     /* its place */
  int64_t bars;    /* the jobs that are run */
  int bands, lanes, pitch, bar_height;
};

/* layout.c. A place is a distance from the start, in ticks. Closed hours count for only a little. */
struct chart lay_out_chart(FILE *out, const struct outcome *outcome);
int64_t calendar_time_of(const struct chart *chart, struct instant instant);
double place_of(const struct chart *chart, int64_t calendar_time);
double start_place(const struct chart *chart, const struct row *row);
double end_place(const struct chart *chart, const struct row *row);

/* A place outside the chart is in the nearest band, and one outside the band is at its edge. */
int band_of(const struct chart *chart, double place);
double x_of(const struct chart *chart, int band, double place);

/* Machines count from 1. The lane after the last is the band's axis. */
int lane_y(const struct chart *chart, int band, int32_t machine);

/* labels.c. A job's name, or else the part that tells it from the others, in so many columns. The label is
   empty if no such part fits. */
void put_label(char out[LABEL_SIZE], const struct job_list *jobs, int64_t job, size_t columns);

/* The columns that the part needs to be whole. */
size_t label_columns(const struct job_list *jobs, int64_t job);

/* shapes.c */
void draw_text(const struct chart *chart, double x, int y, const char *class, const char *text);
void draw_box(const struct chart *chart, double left, double right, int y, int height,
              const char *class, const char *tip);
void draw_due_mark(const struct chart *chart, int64_t job, int y);

/* lanes.c */
void draw_bars(const struct chart *chart);
void draw_due_dates(const struct chart *chart);

/* axis.c */
void draw_axes(const struct chart *chart);
void shade_closed_hours(const struct chart *chart);

/* tardy.c. The part of the chart below the last band. */
int tardy_height(const struct chart *chart);
void draw_tardy(const struct chart *chart, int y);

#endif
