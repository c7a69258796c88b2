#include "io/table/json/lists.h"

#include "io/table/json/load.h"
#include "io/text/words.h"

#include <ctype.h>
#include <string.h>

static bool load_list(struct sheets *sheets, int64_t index, int64_t enough, struct sheet *sheet)
{
  const struct json_lists *json = (const struct json_lists *)sheets;
  const struct json_list *list = (const struct json_list *)json->lists.items + index;
  return load_json_list(&json->tree, list, enough, sheets->source, sheet);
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

static bool holds_for_all(const struct json_tree *tree, const struct json_node *member)
{
  const char *key = json_key(tree, member);
  return !is_container(member) && (strcasestr(key, "unit") || strcasestr(key, "machines") ||
                                   strcasestr(key, "setup") || strcasestr(key, "changeover"));
}

/* Takes from an object what it says of the lists within it. */
static void read_surroundings(const struct json_tree *tree, const struct json_node *object,
                              struct json_list *list)
{
  list->header = NULL;
  list->labels = NULL;
  FOR_EACH_CHILD (member, object) {
    const char *key = json_key(tree, member);
    bool is_array = member->kind == JSON_ARRAY && member->span > 1;
    if (is_array && member[1].kind == JSON_STRING &&
        is_among(key, "columns cols header headers fields keys"))
      list->header = member;
    else if (is_array && strcmp(key, "index") == 0)
      list->labels = member;
    else if (list->shared.count < JSON_MOST_SHARED_VALUES && holds_for_all(tree, member))
      list->shared.member[list->shared.count++] = member;
  }
}

/* Whether the object's plain members, or else its containers, have the keys of a length and a due date. */
static bool has_job_keys(const struct json_lists *json, const struct json_node *object,
                         bool containers)
{
  int roles = 0;
  int tested = 0;
  FOR_EACH_CHILD (member, object) {
    if (is_container(member) == containers && tested++ < TRANSPOSED_MOST_HEADERS)
      roles |= json->test.roles(json->test.context, json_key(&json->tree, member));
  }
  return roles == (KEY_OF_LENGTH | KEY_OF_DUE);
}

static bool has_plain_member(const struct json_node *object)
{
  FOR_EACH_CHILD (member, object) {
    if (!is_container(member))
      return true;
  }
  return false;
}

/* The first of the object's jobs, if each of its members is one or holds for all; or else null. */
static const struct json_node *first_named_row(const struct json_tree *tree,
                                               const struct json_node *object)
{
  const struct json_node *first = NULL;
  FOR_EACH_CHILD (member, object) {
    if (holds_for_all(tree, member))
      continue;
    if (member->kind != JSON_OBJECT || !has_plain_member(member))
      return NULL;
    first = first ? first : member;
  }
  return first;
}

/* With keys that say nothing, an object is a column if its first key is a number. */
static bool looks_like_columns(const struct json_tree *tree, const struct json_list *list)
{
  FOR_EACH_CHILD (member, list->node) {
    bool is_column = is_json_column(member) && member != list->header &&
                     (member != list->labels || !list->header);
    if (is_column &&
        (member->kind == JSON_ARRAY || isdigit((unsigned char)*json_key(tree, member + 1))))
      return list->node->span > 2;
  }
  return false;
}

/* Sets the shape of an object, and tells whether it is a list at all. */
static bool find_shape(const struct json_lists *json, struct json_list *list)
{
  const struct json_node *row = first_named_row(&json->tree, list->node);
  list->shape = SHAPE_NAMED_ROWS;
  if (row && has_job_keys(json, row, false))
    return true;
  if (has_job_keys(json, list->node, false))
    return false;
  if (has_job_keys(json, list->node, true) || looks_like_columns(&json->tree, list))
    list->shape = SHAPE_COLUMNS;
  return row || list->shape == SHAPE_COLUMNS;
}

/* pandas puts a Table Schema beside its rows, in which each column's description looks like a row. */
static bool is_table_schema(const struct json_tree *tree, const struct json_node *node)
{
  if (node->kind != JSON_OBJECT || strcmp(json_key(tree, node), "schema") != 0)
    return false;
  FOR_EACH_CHILD (member, node) {
    if (strcmp(json_key(tree, member), "fields") == 0)
      return true;
  }
  return false;
}

/* `list` has the node to look at, and what the objects around it say. */
static bool find_lists(struct json_lists *json, struct json_list list, bool is_alone)
{
  const struct json_node *node = list.node;
  if (node->kind == JSON_ARRAY) {
    list.shape = SHAPE_ROWS;
    bool is_list = node->span == 1 ? is_alone : is_container(node + 1);
    return !is_list || add_list(json, list);
  }
  if (is_table_schema(&json->tree, node))
    return true;
  read_surroundings(&json->tree, node, &list);
  bool is_list = find_shape(json, &list);
  if (is_list && !add_list(json, list))
    return false;
  if (is_list && list.shape == SHAPE_NAMED_ROWS &&
      has_job_keys(json, first_named_row(&json->tree, node), false))
    return true;
  FOR_EACH_CHILD (member, node) {
    list.node = member;
    if (is_container(member) && !find_lists(json, list, node->span == 2))
      return false;
  }
  return source_spend(json->sheets.source, JSON_WORK_PER_OBJECT);
}

bool json_lists_open(struct json_lists *json, struct source *source, struct key_test test)
{
  *json = (struct json_lists){.sheets = {.source = source, .load = load_list}, .test = test};
  if (!json_tree_read(&json->tree, source))
    return false;
  const struct json_node *all = json->tree.nodes.items;
  if (all[1].span == all->span - 1 && !find_lists(json, (struct json_list){.node = all + 1}, true))
    return false;
  /* If no list was found, each value of the text is a job. */
  return json->sheets.names.count ||
         add_list(json, (struct json_list){.shape = SHAPE_ROWS, .node = all});
}

void json_lists_close(struct json_lists *json)
{
  struct budget *budget = json->sheets.source->budget;
  grid_free(&json->sheets.names, budget);
  buffer_free(&json->lists, budget);
  json_tree_free(&json->tree, budget);
}
