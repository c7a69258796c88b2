/* The tables in a JSON text: arrays of objects or of arrays, and objects of either. */
#ifndef IO_TABLE_JSON_LISTS_H
#define IO_TABLE_JSON_LISTS_H
#include "io/table/json_tree.h"
#include "io/table/sheets.h"

struct json_lists {
  struct sheets sheets;
  struct json_tree tree;
  struct buffer lists; /* where each is in the tree */
};

/* Close them in every case. */
bool json_lists_open(struct json_lists *json, struct source *source);
void json_lists_close(struct json_lists *json);

#endif
