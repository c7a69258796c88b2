/* A whole JSON text in memory, with its numbers as they are written. */
#ifndef IO_TABLE_JSON_TREE_H
#define IO_TABLE_JSON_TREE_H
#include "io/table/source.h"

enum json_kind { JSON_STRING, JSON_WORD, JSON_ARRAY, JSON_OBJECT };

/* A node is followed by its children. */
struct json_node {
  size_t at;    /* in the text: its key, which is empty outside an object, and then its value */
  int32_t span; /* nodes from this one to its next sibling */
  enum json_kind kind;
};

/* All zeros at first. The first node is an array of the text's values, as in JSON Lines. */
struct json_tree {
  struct buffer nodes, text;
  int32_t count;
  size_t size;
};

bool json_tree_read(struct json_tree *tree, struct source *source);
void json_tree_free(struct json_tree *tree, struct budget *budget);

const char *json_key(const struct json_tree *tree, const struct json_node *node);

/* Empty for null, and for an array or an object. */
const char *json_value(const struct json_tree *tree, const struct json_node *node);

static inline bool is_container(const struct json_node *node)
{
  return node->kind >= JSON_ARRAY;
}

#define FOR_EACH_CHILD(child, parent)                                                              \
  for (const struct json_node *(child) = (parent) + 1; (child) < (parent) + (parent)->span;        \
       (child) += (child)->span)

#endif
