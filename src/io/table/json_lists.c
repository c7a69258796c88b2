#include "io/table/json_lists.h"

#include "base/tuning.h"
#include "io/text/words.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* Different keys in one list, which docs/input.md states, and bytes kept of one. */
enum { MAX_KEYS = 1000, PATH_SIZE = 256 };

enum shape {
  ROWS,       /* [{"p": 4, "d": 5}] or [[4, 5]] */
  NAMED_ROWS, /* {"cut": {"p": 4, "d": 5}} */
  COLUMNS     /* {"p": [4], "d": [5]} or {"p": {"0": 4}, "d": {"0": 5}} */
};

struct json_list {
  enum shape shape;
  const struct json_node *node;
  const struct json_node *holder; /* the object whose other members may say more, or null */
};

/* One list on its way into a grid. */
struct loading {
  const struct json_tree *tree;
  struct source *source;
  struct cell_grid *grid;
  struct cell_grid keys;                  /* a row for each column */
  int next;                               /* the column that the next key is likely to have */
  const struct json_node *cell[MAX_KEYS]; /* of the current row */
};

static bool is_container(const struct json_node *node)
{
  return node->kind >= JSON_ARRAY;
}

/* An array of plain values, or an object of them by their numbers, as pandas writes it. */
static bool is_column(const struct json_tree *tree, const struct json_node *node)
{
  if (node->span == 1)
    return node->kind == JSON_ARRAY;
  return !is_container(node + 1) &&
         (node->kind == JSON_ARRAY || isdigit((unsigned char)*json_key(tree, node + 1)));
}

static bool add_cell(struct loading *loading, const struct json_node *node)
{
  if (!node)
    return grid_add_cell(loading->grid, loading->source, "");
  const char *text = node->span > 1 ? "[...]" : json_value(loading->tree, node);
  if (node->kind == JSON_WORD)
    return grid_add_number(loading->grid, loading->source, text);
  return grid_add_cell(loading->grid, loading->source, text);
}

/* A row of nothing but nulls is a job that lacks its numbers, and must not pass for a blank line. */
static bool end_row(struct loading *loading)
{
  struct cell_grid *grid = loading->grid;
  struct grid_row *row = grid_row(grid, grid->count - 1);
  if (grid->size - row->at > (size_t)row->cells)
    return true;
  grid->size = row->at;
  row->cells = 0;
  return grid_add_cell(grid, loading->source, "null");
}

static bool add_row(struct loading *loading, int64_t item, const char *name)
{
  bool added = grid_add_row(loading->grid, loading->source, item) &&
               (!name || grid_add_cell(loading->grid, loading->source, name));
  for (int i = 0; added && i < loading->keys.count; i++)
    added = add_cell(loading, loading->cell[i]);
  return added && end_row(loading);
}

static bool add_header(struct loading *loading, bool named)
{
  bool added = grid_add_row(loading->grid, loading->source, 1) &&
               (!named || grid_add_cell(loading->grid, loading->source, "#"));
  for (int i = 0; added && i < loading->keys.count; i++)
    added = grid_add_cell(loading->grid, loading->source, grid_text(&loading->keys, i));
  return added;
}

/* Puts the value in the key's column, which it adds if need be. */
static bool set_cell(struct loading *loading, const char *key, const struct json_node *value)
{
  struct source *source = loading->source;
  int count = (int)loading->keys.count, tried = 0;
  while (tried < count &&
         strcmp(grid_text(&loading->keys, (loading->next + tried) % count), key) != 0)
    tried++;
  int column = tried < count ? (loading->next + tried) % count : count;
  if (column == MAX_KEYS)
    return refuse(source->report, 0, "the list has over %d different keys", MAX_KEYS);
  if (column == count && !grid_add_text(&loading->keys, source, 0, key))
    return false;
  if (loading->cell[column])
    return refuse(source->report, 0, "the key '%.60s' comes twice: remove one", key);
  loading->cell[column] = value;
  loading->next = column + 1;
  return source_spend(source, (size_t)tried);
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

/* A member such as "unit": "minutes" beside the list holds for each of its jobs. */
static bool holds_for_all(const struct json_tree *tree, const struct json_node *member)
{
  const char *key = json_key(tree, member);
  return !is_container(member) && (strcasestr(key, "unit") || strcasestr(key, "machines") ||
                                   strcasestr(key, "setup") || strcasestr(key, "changeover"));
}

static void clear_cells(struct loading *loading)
{
  memset(loading->cell, 0, (size_t)loading->keys.count * sizeof(struct json_node *));
}

/* Finds the members of the holder that hold for all of its jobs, and returns their number. */
static int find_shared(const struct loading *loading, const struct json_node *holder,
                       const struct json_node **shared, int most)
{
  int count = 0;
  if (!holder)
    return 0;
  FOR_EACH_CHILD (member, holder) {
    if (count < most && holds_for_all(loading->tree, member))
      shared[count++] = member;
  }
  return count;
}

/* The first pass only collects the keys. */
static bool pass_objects(struct loading *loading, const struct json_list *list, int64_t rows)
{
  const struct json_node *shared[JSON_MOST_SHARED_VALUES];
  int shared_count = find_shared(loading, list->holder, shared, JSON_MOST_SHARED_VALUES);
  int64_t item = 0;
  FOR_EACH_CHILD (job, list->node) {
    if (++item > rows && rows)
      break;
    if (job->kind != JSON_OBJECT)
      return refuse(loading->source->report, item,
                    "the first item is an object, but this item is not");
    clear_cells(loading);
    bool set = set_members(loading, job, NULL);
    for (int i = 0; set && i < shared_count; i++)
      set = set_cell(loading, json_key(loading->tree, shared[i]), shared[i]);
    const char *name = list->shape == NAMED_ROWS ? json_key(loading->tree, job) : NULL;
    if (!set || (rows && !add_row(loading, item, name)))
      return false;
  }
  return true;
}

static bool add_array(struct loading *loading, const struct json_node *array, int64_t item)
{
  if (array->kind != JSON_ARRAY)
    return refuse(loading->source->report, item,
                  "the first item is an array, but this item is not");
  bool added = grid_add_row(loading->grid, loading->source, item);
  FOR_EACH_CHILD (value, array) {
    added = added && add_cell(loading, value);
  }
  return added && end_row(loading);
}

static bool is_header(const struct json_tree *tree, const struct json_node *member)
{
  return member->kind == JSON_ARRAY && member->span > 1 && member[1].kind == JSON_STRING &&
         is_among(json_key(tree, member), "columns cols header headers fields keys");
}

static bool load_arrays(struct loading *loading, const struct json_list *list, int64_t enough)
{
  int64_t item = 0;
  const struct json_node *holder = list->holder ? list->holder : list->node;
  FOR_EACH_CHILD (member, holder) {
    if (is_header(loading->tree, member) && !add_array(loading, member, 1))
      return false;
  }
  FOR_EACH_CHILD (job, list->node) {
    if (item < enough && !add_array(loading, job, ++item))
      return false;
  }
  return true;
}

/* Takes the next value of each column. Tells whether any had one. */
static bool next_values(struct loading *loading, const struct json_node *const *column,
                        int64_t item)
{
  const char *key = NULL;
  for (int i = 0; i < loading->keys.count; i++) {
    const struct json_node **cell = &loading->cell[i];
    if (!is_container(column[i]) || !*cell)
      continue;
    *cell += item == 1 ? 1 : (*cell)->span;
    *cell = *cell < column[i] + column[i]->span ? *cell : NULL;
    if (*cell && key && strcmp(key, json_key(loading->tree, *cell)) != 0)
      return refuse(loading->source->report, item, "the columns' keys differ: write arrays");
    key = *cell ? json_key(loading->tree, *cell) : key;
  }
  return key;
}

static bool load_columns(struct loading *loading, const struct json_list *list, int64_t enough)
{
  const struct json_node *column[MAX_KEYS];
  FOR_EACH_CHILD (member, list->node) {
    if ((is_column(loading->tree, member) || holds_for_all(loading->tree, member)) &&
        !set_cell(loading, json_key(loading->tree, member), member))
      return false;
  }
  memcpy(column, loading->cell, sizeof column);
  bool added = add_header(loading, false);
  for (int64_t item = 1; added && item <= enough && next_values(loading, column, item); item++)
    added = add_row(loading, item, NULL);
  return !report_failed(loading->source->report);
}

static bool load_list(struct sheets *sheets, int64_t index, int64_t enough, struct cell_grid *grid)
{
  const struct json_lists *json = (const struct json_lists *)sheets;
  const struct json_list *list = (const struct json_list *)json->lists.items + index;
  struct loading loading = {.tree = &json->tree, .source = sheets->source, .grid = grid};
  bool loaded;
  if (list->shape == COLUMNS)
    loaded = load_columns(&loading, list, enough);
  else if (list->node->span == 1 || list->node[1].kind == JSON_ARRAY)
    loaded = load_arrays(&loading, list, enough);
  else
    loaded = pass_objects(&loading, list, 0) && add_header(&loading, list->shape == NAMED_ROWS) &&
             pass_objects(&loading, list, enough);
  grid_free(&loading.keys, sheets->source->budget);
  return loaded;
}

static bool add_list(struct json_lists *json, struct json_list list)
{
  struct sheets *sheets = &json->sheets;
  const char *key = json_key(&json->tree, list.node);
  int64_t count = sheets->names.count;
  if (count == MAX_SHEETS)
    return true;
  if (!source_reserve(sheets->source, &json->lists, (size_t)(count + 1) * sizeof list))
    return false;
  ((struct json_list *)json->lists.items)[count] = list;
  return grid_add_text(&sheets->names, sheets->source, 0, *key ? key : "top level");
}

static bool find_lists(struct json_lists *json, const struct json_node *node,
                       const struct json_node *holder)
{
  if (node->kind == JSON_ARRAY) {
    bool alone = node->span == 1 && (!holder || holder->span == 2);
    bool has_rows = node->span > 1 && is_container(node + 1);
    return (!alone && !has_rows) ||
           add_list(json, (struct json_list){.shape = ROWS, .node = node, .holder = holder});
  }
  bool has_columns = false, all_rows = node->span > 1;
  FOR_EACH_CHILD (member, node) {
    has_columns |=
        is_column(&json->tree, member) && !is_header(&json->tree, member) && node->span > 2;
    all_rows &= member->kind == JSON_OBJECT && member->span > 1 && !is_container(member + 1);
  }
  if ((has_columns || all_rows) &&
      !add_list(json, (struct json_list){.shape = has_columns ? COLUMNS : NAMED_ROWS,
                                         .node = node,
                                         .holder = holder}))
    return false;
  FOR_EACH_CHILD (member, node) {
    if (is_container(member) && !find_lists(json, member, node))
      return false;
  }
  return true;
}

bool json_lists_open(struct json_lists *json, struct source *source)
{
  *json = (struct json_lists){.sheets = {.source = source, .load = load_list}};
  if (!json_tree_read(&json->tree, source))
    return false;
  const struct json_node *all = json->tree.nodes.items;
  if (all[1].span == all->span - 1 && !find_lists(json, all + 1, NULL))
    return false;
  /* If no list was found, each value of the text is a job. */
  return json->sheets.names.count ||
         add_list(json, (struct json_list){.shape = ROWS, .node = all, .holder = NULL});
}

void json_lists_close(struct json_lists *json)
{
  struct budget *budget = json->sheets.source->budget;
  grid_free(&json->sheets.names, budget);
  buffer_free(&json->lists, budget);
  json_tree_free(&json->tree, budget);
}
