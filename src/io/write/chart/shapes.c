/* The elements that several parts of the chart use. */
#include "io/write/chart/chart.h"
#include "trusted/command/text/escape.h"

void draw_text(const struct chart *chart, double x, int y, const char *class, const char *text)
{
  fprintf(chart->out, "<text x=\"%.0f\" y=\"%d\" class=\"%s\">", x, y, class);
  write_xml_text(chart->out, text);
  fputs("</text>\n", chart->out);
}

void draw_box(const struct chart *chart, double left, double right, int y, int height,
              const char *class, const char *tip)
{
  fprintf(chart->out, "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" class=\"%s\"><title>",
          left, y, right - left > 1 ? right - left : 1, height, class);
  write_xml_text(chart->out, tip);
  fputs("</title></rect>\n", chart->out);
}

void draw_due_mark(const struct chart *chart, int64_t job, int y)
{
  double place = place_of(chart, written_due(chart->jobs, job));
  int64_t due = chart->jobs->due[job];
  fprintf(chart->out, "<path d=\"M%.0f %dl3 6h-6z\" class=\"%s\"/>\n",
          x_of(chart, band_of(chart, place), place), y,
          due < 0 || due > chart->horizon ? "beyond" : "due");
}
