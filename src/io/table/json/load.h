/* Turns one list in a JSON text into rows of cells. */
#ifndef IO_TABLE_JSON_LOAD_H
#define IO_TABLE_JSON_LOAD_H
#include "base/tuning.h"
#include "io/table/json/tree.h"
#include "io/table/sheets.h"

enum json_shape {
  SHAPE_ROWS,       /* [{"p": 4, "d": 5}] or [[4, 5]] */
  SHAPE_NAMED_ROWS, /* {"cut": {"p": 4, "d": 5}} */
  SHAPE_COLUMNS     /* {"p": [4], "d": [5]} or {"p": {"cut": 4}, "d": {"cut": 5}} */
};

/* Members such as "unit": "minutes", beside a list or beside an object that holds it. They hold for each
   of its jobs. */
struct shared_members {
  int count;
  const struct json_node *member[JSON_MOST_SHARED_VALUES];
};

struct json_list {
  enum json_shape shape;
  const struct json_node *node;
  const struct json_node *header, *labels; /* arrays beside a list of arrays, or null */
  struct shared_members shared;
};

/* An array of plain values, or an object of them. */
bool is_json_column(const struct json_node *node);

/* Stops after `enough` jobs. */
bool load_json_list(const struct json_tree *tree, const struct json_list *list, int64_t enough,
                    struct source *source, struct sheet *sheet);

#endif
