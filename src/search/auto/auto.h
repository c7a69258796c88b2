/* The parts of `auto`. */
#ifndef SEARCH_AUTO_AUTO_H
#define SEARCH_AUTO_AUTO_H
#include "search/solver/portfolio.h"

/* All that `auto` does on one machine. */
void auto_by_objective(const struct instance *instance, struct budget *budget,
                       struct answer *answer);

/* Runs auto_by_objective until it has done about `most_work`. The schedule is feasible wherever it stops. */
void auto_within(double most_work, const struct instance *instance, struct budget *budget,
                 struct answer *answer);

/* Runs the portfolio for the on-time volume of one machine. */
void auto_one_machine(double most_work, const struct instance *instance, struct budget *budget,
                      struct answer *answer);

/* If all lengths but a few have a common divisor, looks for a schedule of one machine that meets
   the residue bound. True if the answer is then final. */
bool auto_residues(const struct instance *instance, struct budget *budget, struct answer *answer);

/* Builds a good schedule for several machines, and settles the answer if it meets the gain bound.
   Each search for a better schedule takes about `most_work` at most. */
void auto_construct(double most_work, const struct instance *instance, struct budget *budget,
                    struct answer *answer);

/* Improves the answer's schedule by refilling one machine at a time, as auto_construct does. */
void auto_refill(double most_work, const struct instance *instance, struct budget *budget,
                 struct answer *answer);

/* Bounds the gain by the machines pooled into one, and makes a schedule of that solution. It keeps the
   better schedule, and settles the answer if that meets the bound. */
void auto_pooled(const struct instance *instance, struct budget *budget, struct answer *answer);

/* All that `auto` does on several machines. */
void auto_machines(const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
