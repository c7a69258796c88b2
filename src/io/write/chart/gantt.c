/* The chart as a whole: its headings, its legend and its parts. */
#include "base/tuning.h"
#include "io/write/chart/chart.h"
#include "io/write/formats.h"

static void draw_legend(const struct chart *chart)
{
  fprintf(chart->out, "<path d=\"M%d 55l3 6h-6z\" class=\"due\"/>\n", LEFT + PLOT - 60);
  draw_text(chart, LEFT + PLOT - 52, 62, "soft", "due date");
  if (chart->jobs->scale.hours) {
    draw_box(chart, LEFT + PLOT - 260, LEFT + PLOT - 248, 52, 12, "closed", "closed");
    draw_text(chart, LEFT + PLOT - 243, 62, "soft", "closed hours, drawn shorter");
  }
  if (chart->lanes < chart->outcome->question.problem.machines)
    draw_text(chart, LEFT, 62, "late", "Further machines are not drawn.");
  else if (chart->bars > CHART_MOST_BARS)
    draw_text(chart, LEFT, 62, "soft", "Short jobs are drawn several to a bar.");
}

static void draw_frame(const struct chart *chart, int height)
{
  char text[SENTENCE_SIZE];
  put_headline(text, chart->outcome);
  fprintf(chart->out,
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
          "%d\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2933\">\n"
          "<title>%s</title>\n"
          "<style>.head{font-size:15px;font-weight:bold}.soft{fill:#52606d}.on{fill:#fff;font-size:"
          "11px}"
          ".small{font-size:11px}.middle{text-anchor:middle}.end{text-anchor:end}"
          ".dark{fill:#1f5fa8}.light{fill:#3d7fc9}.tardy{fill:#d96c1e}.deep{fill:#b4520d}"
          ".late{fill:#a84a0c}.busy{fill:#dde2e8}.closed{opacity:.16;pointer-events:none}"
          ".beyond{fill:#fff;stroke:#1f2933}.grid{stroke:#dde2e8}.tie{stroke:#7b8794}</style>\n"
          "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
          WIDTH, height, WIDTH, height, text);
  draw_text(chart, 16, 24, "head", text);
  put_proof_line(text, chart->outcome);
  draw_text(chart, 16, 43, "soft", text);
  for (int band = 0; band < chart->bands; band++)
    for (int lane = 1; lane <= chart->lanes; lane++) {
      snprintf(text, sizeof text, "machine %d", lane);
      draw_text(chart, LEFT - 8, lane_y(chart, band, lane) + chart->bar_height / 2 + 4, "end",
                text);
    }
}

void write_svg(FILE *out, const struct outcome *outcome)
{
  struct chart chart = lay_out_chart(out, outcome);
  int tardy_y = lane_y(&chart, chart.bands, 1);
  draw_frame(&chart, tardy_y + tardy_height(&chart));
  draw_legend(&chart);
  draw_axes(&chart);
  draw_bars(&chart);
  if (chart.jobs->scale.hours)
    shade_closed_hours(&chart);
  draw_due_dates(&chart);
  draw_tardy(&chart, tardy_y);
  fputs("</svg>\n", out);
}
