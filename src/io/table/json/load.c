#include "io/table/json/load.h"

#include "io/table/string_index.h"
#include "io/text/words.h"
#include "trusted/command/text/print.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Different keys in one list, which docs/input.md states, and bytes kept of one. */
enum { MAX_KEYS = 1000, PATH_SIZE = 256 };

/* The header of the column that holds the keys or labels of the jobs. */
static const char NAME_HEADER[] = "#";

struct loading {
  const struct json_tree *tree;
  const struct json_list *list;
  struct source *source;
  struct cell_grid *grid;
  struct string_index keys;
  /* The current row: a value or null for each key, and the columns that have one. */
  const struct json_node *cell[MAX_KEYS];
  int filled[MAX_KEYS];
  int filled_count;
};

bool is_json_column(const struct json_node *node)
{
  return node->span == 1 ? node->kind == JSON_ARRAY : !is_container(node + 1);
}

static bool put_value(struct loading *loading, int column, const struct json_node *node)
{
  struct grid_cell cell = {.column = column,
                           .type = node->kind == JSON_WORD ? TYPE_NUMBER : TYPE_TEXT,
                           .text = node->span > 1 ? "[...]" : json_value(loading->tree, node)};
  return grid_put(loading->grid, loading->source, cell);
}

static bool put_text(struct loading *loading, int column, const char *text)
{
  return grid_put(loading->grid, loading->source,
                  (struct grid_cell){.column = column, .text = text});
}

/* A row of nothing but nulls is a job that lacks its numbers, and must not pass for a blank line. */
static bool end_row(struct loading *loading)
{
  struct cell_grid *grid = loading->grid;
  struct cell_cursor cursor = grid_cells(grid, grid->count - 1);
  while (next_cell(&cursor))
    if (*cursor.cell.text)
      return true;
  struct grid_row *row = grid_row(grid, grid->count - 1);
  grid->size = row->at;
  row->cells = 0;
  return put_text(loading, 0, "null");
}

static int compare_columns(const void *a, const void *b)
{
  return *(const int *)a - *(const int *)b;
}

static void sort_filled(struct loading *loading)
{
  for (int k = 1; k < loading->filled_count; k++)
    if (loading->filled[k] < loading->filled[k - 1]) {
      qsort(loading->filled, (size_t)loading->filled_count, sizeof(int), compare_columns);
      return;
    }
}

/* Adds the current row's values, from the column `first` on. */
static bool put_values(struct loading *loading, int first)
{
  sort_filled(loading);
  for (int k = 0; k < loading->filled_count; k++)
    if (!put_value(loading, first + loading->filled[k], loading->cell[loading->filled[k]]))
      return false;
  return true;
}

static bool put_keys(struct loading *loading)
{
  for (int64_t k = 0; k < loading->keys.strings.count; k++)
    if (!grid_add_cell(loading->grid, loading->source, grid_text(&loading->keys.strings, k)))
      return false;
  return true;
}

static void clear_cells(struct loading *loading)
{
  for (; loading->filled_count > 0; loading->filled_count--)
    loading->cell[loading->filled[loading->filled_count - 1]] = NULL;
}

/* Puts the value in the key's column, which it adds if need be. */
static bool set_cell(struct loading *loading, const char *key, const struct json_node *value)
{
  struct source *source = loading->source;
  int column = string_index_add(&loading->keys, source, key);
  if (column < 0)
    return false;
  if (column == MAX_KEYS)
    return refuse(source->report, 0, "the list has over %d different keys", MAX_KEYS);
  if (loading->cell[column])
    return refuse(source->report, 0, "the key '%.60s' comes twice: remove one", key);
  loading->cell[column] = value;
  loading->filled[loading->filled_count++] = column;
  return source_spend(source, 1);
}

/* An object within a job gives keys like plan.hours. */
static bool set_members(struct loading *loading, const struct json_node *object, const char *prefix)
{
  FOR_EACH_CHILD (member, object) {
    char path[PATH_SIZE];
    const char *key = json_key(loading->tree, member);
    if (prefix)
      snprintf(path, sizeof path, "%.160s.%.90s", prefix, key);
    key = prefix ? path : key;
    if (!(member->kind == JSON_OBJECT ? set_members(loading, member, key)
                                      : set_cell(loading, key, member)))
      return false;
  }
  return true;
}

/* A job's own value, or one that is nearer to the list, overrules a shared one. */
static bool set_shared(struct loading *loading)
{
  const struct shared_members *shared = &loading->list->shared;
  for (int k = shared->count - 1; k >= 0; k--) {
    const char *key = json_key(loading->tree, shared->member[k]);
    int column = string_index_find(&loading->keys, key);
    if ((column < 0 || !loading->cell[column]) && !set_cell(loading, key, shared->member[k]))
      return false;
  }
  return true;
}

/* The first pass, with no rows, only collects the keys. */
static bool pass_objects(struct loading *loading, int64_t rows)
{
  bool named = loading->list->shape == SHAPE_NAMED_ROWS;
  int64_t item = 0;
  FOR_EACH_CHILD (job, loading->list->node) {
    if (named && !is_container(job))
      continue;
    if (++item > rows && rows)
      break;
    if (job->kind != JSON_OBJECT)
      return refuse(loading->source->report, item,
                    "the first item is an object, but this item is not");
    clear_cells(loading);
    if (!set_members(loading, job, NULL) || !set_shared(loading))
      return false;
    if (rows && !(grid_add_row(loading->grid, loading->source, item) &&
                  (!named || put_text(loading, 0, json_key(loading->tree, job))) &&
                  put_values(loading, named) && end_row(loading)))
      return false;
  }
  return true;
}

static bool load_objects(struct loading *loading, int64_t enough)
{
  bool named = loading->list->shape == SHAPE_NAMED_ROWS;
  return pass_objects(loading, 0) && grid_add_row(loading->grid, loading->source, 1) &&
         (!named || put_text(loading, 0, NAME_HEADER)) && put_keys(loading) &&
         pass_objects(loading, enough);
}

/* pandas numbers the rows from 0 unless they have labels, and such numbers are no names. */
static bool is_row_number(const char *label, int64_t row)
{
  char number[NUMBER_SIZE];
  put_integer(number, row);
  return strcmp(label, number) == 0;
}

/* The first label beside a list of arrays, or null if they are only the rows' numbers. */
static const struct json_node *first_label(const struct loading *loading)
{
  const struct json_list *list = loading->list;
  int64_t row = 0;
  if (!list->header || !list->labels)
    return NULL;
  FOR_EACH_CHILD (label, list->labels) {
    if (!is_row_number(json_value(loading->tree, label), row++))
      return list->labels + 1;
  }
  return NULL;
}

/* Returns the number of its values, or -1. */
static int add_array(struct loading *loading, const struct json_node *array, int64_t item)
{
  int column = 0;
  if (array->kind != JSON_ARRAY)
    refuse(loading->source->report, item, "the first item is an array, but this item is not");
  if (report_failed(loading->source->report) || !grid_add_row(loading->grid, loading->source, item))
    return -1;
  FOR_EACH_CHILD (value, array) {
    if (!put_value(loading, column++, value))
      return -1;
  }
  return end_row(loading) ? column : -1;
}

static bool load_arrays(struct loading *loading, int64_t enough)
{
  const struct json_list *list = loading->list;
  const struct json_node *label = first_label(loading);
  int width = list->header ? add_array(loading, list->header, 1) : 0;
  if (width < 0 || (label && !put_text(loading, width, NAME_HEADER)))
    return false;
  int64_t item = 0;
  FOR_EACH_CHILD (job, list->node) {
    if (item == enough)
      break;
    int values = add_array(loading, job, ++item);
    bool has_label = label && label < list->labels + list->labels->span;
    if (values < 0 || (has_label && values == width && !put_value(loading, width, label)))
      return false;
    label = has_label ? label + label->span : NULL;
  }
  return true;
}

/* The values of the columns, row by row. An object's keys say to which rows its values belong. */
struct matrix {
  struct string_index labels;
  struct buffer values; /* a node or null for each column of each row */
  int64_t rows;
  int columns;
};

static const struct json_node **matrix_row(const struct matrix *matrix, int64_t row)
{
  return (const struct json_node **)matrix->values.items + row * matrix->columns;
}

static bool add_matrix_rows(struct matrix *matrix, int64_t rows, struct source *source)
{
  size_t row_bytes = (size_t)matrix->columns * sizeof(struct json_node *);
  for (; matrix->rows < rows; matrix->rows++) {
    if (!source_spend(source, row_bytes) ||
        !source_reserve(source, &matrix->values, (size_t)rows * row_bytes))
      return false;
    memset(matrix_row(matrix, matrix->rows), 0, row_bytes);
  }
  return true;
}

static bool fill_column(struct loading *loading, struct matrix *matrix, int column)
{
  const struct json_node *values = loading->cell[column];
  int64_t row = -1;
  FOR_EACH_CHILD (value, values) {
    const char *key = json_key(loading->tree, value);
    row = values->kind == JSON_OBJECT ? string_index_add(&matrix->labels, loading->source, key)
                                      : row + 1;
    if (row < 0 || !add_matrix_rows(matrix, row + 1, loading->source))
      return false;
    if (matrix_row(matrix, row)[column])
      return refuse(loading->source->report, 0, "the key '%.60s' comes twice: remove one", key);
    matrix_row(matrix, row)[column] = value;
  }
  return true;
}

/* An array has no keys, so it cannot be matched with an object's, unless those are the rows' numbers. */
static bool check_labels(const struct loading *loading, const struct matrix *matrix, bool *named)
{
  for (int64_t row = 0; row < matrix->labels.strings.count; row++)
    *named |= !is_row_number(grid_text(&matrix->labels.strings, row), row);
  for (int column = 0; *named && column < matrix->columns; column++)
    if (loading->cell[column]->kind == JSON_ARRAY && loading->cell[column]->span > 1)
      return refuse(loading->source->report, 0,
                    "some columns are arrays and some have keys: write them all alike");
  return true;
}

static bool add_matrix_row(struct loading *loading, const struct matrix *matrix, int64_t row,
                           bool named)
{
  bool added = grid_add_row(loading->grid, loading->source, row + 1);
  for (int column = 0; added && column < matrix->columns; column++) {
    const struct json_node *whole = loading->cell[column];
    const struct json_node *value = is_container(whole) ? matrix_row(matrix, row)[column] : whole;
    added = !value || put_value(loading, column, value);
  }
  return added && end_row(loading) &&
         (!named || put_text(loading, matrix->columns, grid_text(&matrix->labels.strings, row)));
}

static bool load_matrix(struct loading *loading, struct matrix *matrix, int64_t enough)
{
  bool named = false;
  for (int column = 0; column < matrix->columns; column++)
    if (!fill_column(loading, matrix, column))
      return false;
  bool added = check_labels(loading, matrix, &named) &&
               grid_add_row(loading->grid, loading->source, 1) && put_keys(loading) &&
               (!named || put_text(loading, matrix->columns, NAME_HEADER));
  for (int64_t row = 0; added && row < matrix->rows && row < enough; row++)
    added = add_matrix_row(loading, matrix, row, named);
  return added;
}

static bool load_columns(struct loading *loading, int64_t enough)
{
  FOR_EACH_CHILD (member, loading->list->node) {
    if (is_json_column(member) && !set_cell(loading, json_key(loading->tree, member), member))
      return false;
  }
  if (!set_shared(loading))
    return false;
  struct matrix matrix = {.columns = loading->filled_count};
  bool loaded = load_matrix(loading, &matrix, enough);
  string_index_free(&matrix.labels, loading->source->budget);
  buffer_free(&matrix.values, loading->source->budget);
  return loaded;
}

/* Arrays may have no header, so a shared unit cannot be a column of theirs. */
static void take_shared_unit(const struct loading *loading, struct sheet *sheet)
{
  const struct shared_members *shared = &loading->list->shared;
  for (int k = 0; k < shared->count; k++) {
    const char *key = json_key(loading->tree, shared->member[k]);
    const char *value = json_value(loading->tree, shared->member[k]);
    if (is_among(key, "unit units timeunit time_unit time_units") && unit_named(value))
      sheet->unit = unit_named(value);
    else
      report_note(loading->source->report, "'%.60s' beside the list is not used", key);
  }
}

bool load_json_list(const struct json_tree *tree, const struct json_list *list, int64_t enough,
                    struct source *source, struct sheet *sheet)
{
  struct loading loading = {.tree = tree, .list = list, .source = source, .grid = &sheet->grid};
  bool loaded;
  if (list->shape == SHAPE_COLUMNS) {
    loaded = load_columns(&loading, enough);
  } else if (list->shape == SHAPE_ROWS &&
             (list->node->span == 1 || list->node[1].kind == JSON_ARRAY)) {
    take_shared_unit(&loading, sheet);
    loaded = load_arrays(&loading, enough);
  } else {
    loaded = load_objects(&loading, enough);
  }
  string_index_free(&loading.keys, source->budget);
  return loaded;
}
