#include "cli/db/rows.h"

#include "base/tuning.h"
#include "io/write/terminal.h"
#include "trusted/command/text/escape.h"

#include <stdlib.h>
#include <string.h>

const char *const row_formats[] = {"table", "csv", "json", NULL};

struct table_column {
  size_t width;
  bool numbers;
};

struct printer {
  int format, count;
  int64_t rows, limit;
  /* A table holds back its first rows, to learn how wide the columns are. */
  struct table_column *columns;
  struct text held;
};

static void print_cell(const struct printer *printer, int i, const char *text)
{
  const struct table_column *column = &printer->columns[i];
  size_t width = terminal_width(text);
  int padding = width < column->width ? (int)(column->width - width) : 0;
  printf("%*s", column->numbers ? padding : 0, "");
  write_terminal_text(stdout, text);
  if (i + 1 == printer->count)
    putchar('\n');
  else
    printf("%*s", (column->numbers ? 0 : padding) + 2, "");
}

static void print_held_rows(struct printer *printer)
{
  int i = 0;
  for (size_t at = 0; at < printer->held.size; at += strlen(printer->held.at + at) + 1) {
    print_cell(printer, i, printer->held.at + at);
    i = i + 1 < printer->count ? i + 1 : 0;
  }
  text_clear(&printer->held);
}

static void table_row(struct printer *printer, int64_t row, const struct sql_cell cells[])
{
  if (row < 0)
    printer->columns = allocate_or_exit(printer->count, sizeof *printer->columns);
  for (int i = 0; i < printer->count; i++) {
    struct table_column *column = &printer->columns[i];
    const char *text = cells[i].text ? cells[i].text : "";
    text_bytes(&printer->held, text, strlen(text) + 1);
    if (row < 0)
      *column = (struct table_column){0};
    if (row >= QUERY_ROWS_FOR_WIDTHS)
      continue;
    size_t width = terminal_width(text);
    column->width = width > column->width && width <= QUERY_WIDEST_COLUMN ? width : column->width;
    column->numbers |= cells[i].number;
  }
  if (row >= QUERY_ROWS_FOR_WIDTHS)
    print_held_rows(printer);
}

static void csv_row(const struct sql_cell cells[], int count)
{
  for (int i = 0; i < count; i++) {
    if (cells[i].number)
      fputs(cells[i].text, stdout);
    else if (cells[i].text)
      write_csv_text(stdout, cells[i].text);
    putchar(i + 1 < count ? ',' : '\n');
  }
}

static void json_object(const struct sql_cell cells[], int count)
{
  for (int i = 0; i < count; i++) {
    fputs(i ? ", " : "{", stdout);
    write_json_text(stdout, cells[i].name);
    fputs(": ", stdout);
    if (cells[i].number || !cells[i].text)
      fputs(cells[i].text ? cells[i].text : "null", stdout);
    else
      write_json_text(stdout, cells[i].text);
  }
  putchar('}');
}

static bool take_row(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  struct printer *printer = context;
  printer->count = count;
  printer->rows = row + 1;
  if (count == 0 || row >= printer->limit)
    return false;
  if (printer->format == ROWS_TABLE) {
    table_row(printer, row, cells);
  } else if (printer->format == ROWS_CSV) {
    csv_row(cells, count);
  } else if (row >= 0) {
    fputs(row ? ",\n " : "[", stdout);
    json_object(cells, count);
  }
  return !ferror(stdout);
}

int64_t print_rows(struct store *store, struct sql_query query, int format, int64_t limit)
{
  struct printer printer = {.format = format, .limit = limit};
  bool ok = store_query(store, query, take_row, &printer);
  print_held_rows(&printer);
  if (ok && format == ROWS_JSON)
    puts(printer.rows && limit ? "]" : "[]");
  free(printer.columns);
  text_free(&printer.held);
  return printer.rows;
}

static bool take_only_row(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  int format = *(const int *)context;
  if (format == ROWS_CSV) {
    csv_row(cells, count);
  } else if (row == 0 && format == ROWS_JSON) {
    json_object(cells, count);
    putchar('\n');
  } else {
    for (int i = 0; row == 0 && i < count; i++) {
      printf("%-14s", cells[i].name);
      write_terminal_text(stdout, cells[i].text ? cells[i].text : "-");
      putchar('\n');
    }
  }
  return row < 0;
}

void print_row(struct store *store, struct sql_query query, int format)
{
  store_query(store, query, take_only_row, &format);
}
