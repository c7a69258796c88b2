#include "io/table/json/tree.h"

#include "io/table/json/stream.h"

#include <string.h>

static struct json_node *node_at(const struct json_tree *tree, int32_t index)
{
  return (struct json_node *)tree->nodes.items + index;
}

static bool add_text(struct json_tree *tree, struct source *source, const char *text)
{
  size_t size = strlen(text) + 1;
  if (!source_reserve(source, &tree->text, tree->size + size))
    return false;
  memcpy((char *)tree->text.items + tree->size, text, size);
  tree->size += size;
  return true;
}

static bool add_node(struct json_tree *tree, struct source *source, const char *key,
                     enum json_kind kind)
{
  if (tree->count == INT32_MAX)
    return refuse(source->report, source->line, "the JSON has too many values: save it as CSV");
  if (!source_reserve(source, &tree->nodes, ((size_t)tree->count + 1) * sizeof(struct json_node)))
    return false;
  *node_at(tree, tree->count++) = (struct json_node){.at = tree->size, .span = 1, .kind = kind};
  return add_text(tree, source, key);
}

static enum json_kind kind_starting_with(int c)
{
  switch (c) {
  case '{':
    return JSON_OBJECT;
  case '[':
    return JSON_ARRAY;
  case '"':
    return JSON_STRING;
  default:
    return JSON_WORD;
  }
}

static bool read_value(struct json_tree *tree, struct json *json, const char *key, int depth)
{
  struct source *source = json->source;
  int c = json_peek(json);
  int32_t index = tree->count;
  enum json_kind kind = kind_starting_with(c);
  if (!add_node(tree, source, key, kind))
    return false;
  const char *value = kind < JSON_ARRAY ? json_scalar(json) : "";
  if (!value || !add_text(tree, source, value))
    return false;
  if (kind < JSON_ARRAY)
    return true;
  if (depth == MAX_JSON_DEPTH)
    return json_expected(json, "less nesting");
  for (int64_t count = 0; json_next(json, (char)c, &count);)
    if (!read_value(tree, json, kind == JSON_OBJECT ? json->text.items : "", depth + 1))
      return false;
  node_at(tree, index)->span = tree->count - index;
  return !report_failed(source->report);
}

bool json_tree_read(struct json_tree *tree, struct source *source)
{
  struct json json = {.source = source};
  bool read = add_node(tree, source, "", JSON_ARRAY) && add_text(tree, source, "");
  while (read && kind_starting_with(json_peek(&json)) >= JSON_ARRAY)
    read = read_value(tree, &json, "", 0);
  read = read && json_end(&json);
  if (read)
    node_at(tree, 0)->span = tree->count;
  buffer_free(&json.text, source->budget);
  return read;
}

void json_tree_free(struct json_tree *tree, struct budget *budget)
{
  buffer_free(&tree->nodes, budget);
  buffer_free(&tree->text, budget);
}

const char *json_key(const struct json_tree *tree, const struct json_node *node)
{
  return (const char *)tree->text.items + node->at;
}

const char *json_value(const struct json_tree *tree, const struct json_node *node)
{
  return strchr(json_key(tree, node), '\0') + 1;
}
