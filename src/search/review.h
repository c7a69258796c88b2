/* The reasons to refuse a call, before the search and after it. Nothing here can reach a schedule or
   give a label. */
#ifndef SEARCH_REVIEW_H
#define SEARCH_REVIEW_H
#include "search/search.h"
#include "trusted/model/names.h"

/* Refuses a problem or an option outside its limits, and a problem that the solver does not take. */
struct diagnosis check_request(struct search_request request);

/* What the gate found of the proposed schedule. */
struct findings {
  bool sound; /* the gate lets the answer out */
  enum flaw flaw;
  int64_t flawed_job;
  int64_t cost;
  int64_t cost_bound;
};

/* Compares the findings with what the solver claimed, since a difference is a bug. If there is none,
   it tells the observer the final numbers. */
struct diagnosis review(struct search_request request, struct proposal proposal,
                        struct findings findings);

#endif
