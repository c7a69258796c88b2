/* The evidence for the price bound and the lists on one machine, and the one function that puts it
   into the form of proved/lists/gain_bound.h. */
#ifndef SEARCH_LISTS_TIME_PRICES_H
#define SEARCH_LISTS_TIME_PRICES_H
#include "proved/lists/price_limits.h"
#include "search/solver/prove.h"

/* The fields are those of struct time_prices (proved/lists/price_bound.h) and of struct levels
   (proved/lists/state_bound.h). A null array stands for zeros. */
struct time_price_evidence {
  int64_t count; /* of the jobs */
  int64_t scale;
  int64_t fee;
  int64_t unit;
  int64_t step;
  int64_t weight;
  int64_t *price;
  int32_t *margin;
  int64_t *dropped;
  int64_t levels_scale; /* 0 if there are no levels */
  int64_t *level_price;
  int64_t *level;
  struct workspace memory; /* holds the arrays, if time_prices_open made them */
};

/* Makes evidence of all zeros, with every array. False if memory ran out. Close the evidence in
   either case. */
bool time_prices_open(struct time_price_evidence *evidence, int64_t count, struct budget *budget);
void time_prices_close(struct time_price_evidence *evidence, struct budget *budget);

/* What the gate would find in evidence that time_prices_open made. */
struct price_limits time_prices_limits(const struct time_price_evidence *evidence, struct jobs jobs,
                                       int64_t known);
struct levels time_prices_levels(const struct time_price_evidence *evidence);

/* A run of a method on the evidence, with a workspace that holds the evidence and nothing more. */
struct proved_run time_prices_run(const struct time_price_evidence *evidence,
                                  struct method_call call);

#endif
