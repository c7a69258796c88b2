/* The classes of Pisinger, "Where are the hard knapsack problems?". Each function gives a job its
   weight, from a length that was drawn from 1 to pmax. Two of them also change that length. */
#ifndef JUDGE_CASES_KNAPSACK_H
#define JUDGE_CASES_KNAPSACK_H
#include "judge/cases/family.h"

weigher uncorrelated, weakly_correlated, strongly_correlated, almost_strongly_correlated,
    inverse_strongly_correlated, spanner, multiple_strongly_correlated, profit_ceiling, circle;

#endif
