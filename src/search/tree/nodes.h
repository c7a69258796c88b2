/* The nodes of the tree, and the bound that each has in whole numbers. */
#ifndef SEARCH_TREE_NODES_H
#define SEARCH_TREE_NODES_H
#include "search/tree/program.h"

/* A multiple of an inequality. Its source is a node, or -k for cut k. The root, which is node 0,
   stands for the inequality on the weights. */
struct term {
  int64_t factor;
  int32_t source;
};

/* A node bounds one variable of the program: from above if its number is odd, and else from below. */
struct node {
  int32_t parent;
  int32_t first_child; /* the other child follows it; 0 for a leaf */
  int32_t variable;
  int32_t limit;
  /* The terms show that nothing below the node gains more than gain_bound. */
  int64_t gain_bound;
  int64_t first_term;
  int32_t terms;
};

struct nodes {
  struct program *lp;
  int32_t count;
  int64_t term_count;
  int64_t total_weight;
  struct buffer node, term;
  int32_t *low_source, *high_source; /* the node that set each bound of the program, or 0 */
  int64_t *net;                      /* scratch, for each class */
};

/* Starts with the root. Close the nodes whatever this returns. */
bool nodes_open(struct nodes *nodes, struct program *lp);
void nodes_close(struct nodes *nodes);

static inline struct node *node_at(const struct nodes *nodes, int32_t number)
{
  return (struct node *)nodes->node.items + number;
}

static inline bool bounds_from_above(int32_t node)
{
  return node % 2;
}

/* Gives the program the bounds of a node. */
void nodes_enter(struct nodes *nodes, int32_t number);

/* Rounds the program's multipliers, and gives the node that was entered their terms and their bound if
   that is less than it has. False without the memory. */
bool nodes_bound(struct nodes *nodes, int32_t number);

/* Gives a leaf two children, in which a variable is at most `limit`, and more. False without the memory. */
bool nodes_branch(struct nodes *nodes, int32_t number, int32_t variable, int32_t limit);

/* The greatest bound of a leaf. */
int64_t nodes_gain_bound(const struct nodes *nodes);

#endif
