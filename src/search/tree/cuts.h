/* The inequalities that the tree has found: see proved/tree/cuts.h. Equal jobs have equal coefficients. */
#ifndef SEARCH_TREE_CUTS_H
#define SEARCH_TREE_CUTS_H
#include "search/model/equal.h"
#include "search/prices/pricing.h"

/* The coefficients of the jobs on time add up to at most `limit`. */
struct cut {
  int64_t *coefficient; /* for each job */
  int64_t limit;
  int64_t time; /* of a time cut, or -1 */
  /* The evidence for a price cut. The weights of its jobs are the coefficients. */
  struct pricing pricing;
  struct table_shape shape;
  int64_t states;
  /* The linear program divides the inequality by its greatest coefficient. */
  double divisor;
  double *row;  /* for each class */
  double total; /* of the coefficients */
};

/* The first entry is no cut. It has the coefficients 1, to count the jobs on time. */
enum { COUNT_OF_JOBS };

struct cuts {
  struct jobs jobs;
  struct classes classes;
  int32_t count, room;
  struct cut *cut;
  int32_t *by_latest_start; /* the classes */
  struct budget *budget;
};

/* Close the cuts whatever this returns. */
bool cuts_open(struct cuts *cuts, struct jobs jobs, int32_t most_cuts, struct budget *budget);
void cuts_close(struct cuts *cuts);

/* Gives the memory of a new cut, whose coefficients and prices are 0. Null if there is no room. */
struct cut *cuts_begin(struct cuts *cuts, bool priced);

/* Each takes the cut that was begun last. */
void cuts_keep(struct cuts *cuts);
void cuts_discard(struct cuts *cuts);

/* The least that job j has run by a time if it is on time. */
int64_t work_by_time(struct jobs jobs, int64_t j, int64_t time);

struct overload {
  int64_t time;
  double
      excess; /* of the work that is needed by then over the machines' time; it may be negative */
};

/* The due date with the greatest excess, if so many jobs of each class are on time. O(n). */
struct overload greatest_overload(const struct cuts *cuts, const double *amount);

/* The index of the cut at a time, which is added if it is new; or -1 if there is no room. */
int32_t cuts_at_time(struct cuts *cuts, int64_t time);

/* The left side of a cut, divided as its row is. */
double cut_value(const struct cuts *cuts, const struct cut *cut, const double *amount);

#endif
