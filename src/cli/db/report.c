/* One HTML page, with no script and nothing to fetch, made from the saved queries. */
#include "base/tuning.h"
#include "cli/db/db.h"
#include "trusted/command/text/escape.h"

#include <stdlib.h>
#include <string.h>

static const struct section {
  const char *query, *title, *if_empty;
  const char *bar; /* a column to draw, whose first row is its largest */
} sections[] = {
    {"open", "Open discrepancies", "None.", NULL},
    {"solvers", "Comparisons for each solver", "No solver has been compared yet.", "comparisons"},
    {"proof-status", "Proof status", "No results of <code>make prove</code> are recorded.", NULL},
    {"campaigns", "Campaigns", "No campaign is recorded.", NULL}};

struct page {
  const struct section *section;
  int64_t rows;
  double largest;
};

static void write_name(const char *name)
{
  for (; *name; name++)
    putchar(*name == '_' ? ' ' : *name);
}

/* Counts get thousands separators. A seed or an answer gets none, so that it can be copied. */
static void write_value(const struct sql_cell *cell)
{
  const char *text = cell->text ? cell->text : "";
  size_t digits = strspn(text, "0123456789");
  if (!cell->number || text[digits] || !strcmp(cell->name, "seed") ||
      !strcmp(cell->name, "expected") || !strcmp(cell->name, "got")) {
    write_xml_text(stdout, text);
    return;
  }
  for (size_t i = 0; i < digits; i++)
    printf("%s%c", i && (digits - i) % 3 == 0 ? "," : "", text[i]);
}

static const char *warning_class(const struct sql_cell *cell)
{
  return strcmp(cell->name, "open") == 0 && strcmp(cell->text, "0") != 0 ? " bad" : "";
}

static bool write_headline(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  static const char *const labels[][2] = {
      {"open", "open discrepancies"}, {"fixed", "fixed discrepancies"},
      {"proven", "proven instances"}, {"executions", "executions"},
      {"comparisons", "comparisons"}, {"goals_proved", "goals proved"},
      {"goals", "goals in all"}};
  (void)context;
  if (row < 0)
    return true;
  printf("%s<dl>\n", store_file("db/output/head.html"));
  for (size_t k = 0; k < sizeof labels / sizeof *labels; k++)
    for (int i = 0; i < count; i++)
      if (strcmp(cells[i].name, labels[k][0]) == 0) {
        printf("<div><dt>%s</dt><dd class=\"%s\">", labels[k][1], warning_class(&cells[i]));
        write_value(&cells[i]);
        puts("</dd></div>");
      }
  puts("</dl>");
  return true;
}

static void write_heading(const struct sql_cell cells[], int count)
{
  fputs("<table>\n<tr>", stdout);
  for (int i = 0; i < count; i++) {
    fputs(cells[i].number ? "<th class=\"number\">" : "<th>", stdout);
    write_name(cells[i].name);
    fputs("</th>", stdout);
  }
  puts("</tr>");
}

static void write_bar(struct page *page, const struct sql_cell *cell)
{
  double value = strtod(cell->text, NULL);
  page->largest = value > page->largest ? value : page->largest;
  printf("<td><span class=\"bar\" style=\"width: %.0fpx\"></span></td>",
         320 * value / page->largest);
}

static bool write_row(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  struct page *page = context;
  page->rows = row + 1;
  if (row < 0 || row == REPORT_MOST_ROWS)
    return row < 0;
  if (row == 0)
    write_heading(cells, count);
  fputs("<tr>", stdout);
  for (const struct sql_cell *cell = cells; cell < cells + count; cell++) {
    bool verbatim = !strcmp(cell->name, "text") || !strcmp(cell->name, "hash");
    printf("<td class=\"%s%s\">%s", cell->number ? "number" : "", warning_class(cell),
           verbatim ? "<pre>" : "");
    write_value(cell);
    fputs(verbatim ? "</pre></td>" : "</td>", stdout);
  }
  for (int i = 0; i < count && page->section->bar; i++)
    if (strcmp(cells[i].name, page->section->bar) == 0)
      write_bar(page, &cells[i]);
  puts("</tr>");
  return true;
}

static void write_section(struct store *store, const struct section *section)
{
  struct page page = {.section = section, .largest = 1};
  printf("<section id=\"%s\">\n<h2>%s</h2>\n", section->query, section->title);
  store_query(store, (struct sql_query){.sql = store_sql("queries", section->query)}, write_row,
              &page);
  if (page.rows == 0)
    printf("<p>%s</p>\n", section->if_empty);
  else
    puts("</table>");
  if (page.rows > REPORT_MOST_ROWS)
    printf("<p>These are the first %d. <code>ontime db sql %s</code> lists all.</p>\n",
           REPORT_MOST_ROWS, section->query);
  puts("</section>");
}

int db_report(int argc, char **argv)
{
  const char *path = NULL;
  const struct flag flags[] = {{"db", .text = &path}, {0}};
  if (parse_flags(&db_command, flags, argc, argv) > 0)
    return usage_error(&db_command, "unexpected '%s': the page goes to standard output", argv[0]);
  struct store store;
  db_open_to_print(&store, path);
  store_query(&store, (struct sql_query){.sql = store_sql("queries", "stats")}, write_headline,
              NULL);
  for (size_t i = 0; i < sizeof sections / sizeof *sections && !*store.error; i++)
    write_section(&store, &sections[i]);
  if (!*store.error)
    puts("</body>\n</html>");
  return db_finish(&store, EXIT_OK);
}
