#include "judge/cases/test_case.h"

#include "base/random.h"

#include <stdlib.h>
#include <string.h>

const char *const kind_names[KINDS] = {"jobs",        "convolution", "subset-sum",
                                       "job-list",    "schedule",    "vectors",
                                       "corpus-file", "spool",       "certificate"};

void series_resize(struct series *vector, int64_t size)
{
  vector->at = grow_or_exit(&vector->buffer, size + 1, sizeof *vector->at); /* so never null */
  vector->size = size;
}

void series_push(struct series *vector, int64_t value)
{
  series_resize(vector, vector->size + 1);
  vector->at[vector->size - 1] = value;
}

int64_t series_max(const struct series *vector)
{
  int64_t most = 0;
  for (int64_t i = 0; i < vector->size; i++)
    most = vector->at[i] > most ? vector->at[i] : most;
  return most;
}

int64_t series_sum(const struct series *vector)
{
  int64_t sum = 0;
  for (int64_t i = 0; i < vector->size; i++)
    if (__builtin_add_overflow(sum, vector->at[i], &sum))
      return INT64_MAX;
  return sum;
}

void test_case_reset(struct test_case *test_case, enum kind kind)
{
  test_case->kind = kind;
  test_case->objective = ONTIME_TIME;
  test_case->machines = 1;
  test_case->family = NULL;
  for (int v = 0; v < VECTORS; v++)
    series_resize(&test_case->vector[v], 0);
}

void test_case_copy(struct test_case *copy, const struct test_case *test_case)
{
  copy->kind = test_case->kind;
  copy->objective = test_case->objective;
  copy->machines = test_case->machines;
  copy->family = test_case->family;
  for (int v = 0; v < VECTORS; v++) {
    const struct series *from = &test_case->vector[v];
    series_resize(&copy->vector[v], from->size);
    memcpy(copy->vector[v].at, from->at, (size_t)from->size * sizeof *from->at);
  }
}

void test_case_free(struct test_case *test_case)
{
  for (int v = 0; v < VECTORS; v++)
    free(test_case->vector[v].at);
  *test_case = (struct test_case){0};
}

void test_case_add_job(struct test_case *jobs, int64_t length, int64_t due, int64_t weight)
{
  series_push(&jobs->vector[LENGTH], length);
  series_push(&jobs->vector[DUE], due);
  if (jobs->objective == ONTIME_WEIGHT)
    series_push(&jobs->vector[WEIGHT], weight);
}

void test_case_add_bytes(struct test_case *input, const void *bytes, size_t size)
{
  for (size_t i = 0; i < size; i++)
    series_push(input->vector, ((const unsigned char *)bytes)[i]);
}

int64_t test_case_cost(const struct test_case *jobs, int64_t j)
{
  if (jobs->objective == ONTIME_COUNT)
    return 1;
  return jobs->vector[jobs->objective == ONTIME_WEIGHT ? WEIGHT : LENGTH].at[j];
}

struct sortable_job {
  int64_t due, length, weight;
};

static int compare_jobs(const void *left, const void *right)
{
  const struct sortable_job *a = left, *b = right;
  if (a->due != b->due)
    return a->due < b->due ? -1 : 1;
  if (a->length != b->length)
    return a->length < b->length ? -1 : 1;
  return (a->weight > b->weight) - (a->weight < b->weight);
}

void test_case_sort(struct test_case *jobs)
{
  int64_t count = jobs->vector[LENGTH].size;
  struct sortable_job *list = allocate_or_exit(count, sizeof *list);
  for (int64_t j = 0; j < count; j++)
    list[j] = (struct sortable_job){.due = jobs->vector[DUE].at[j],
                                    .length = jobs->vector[LENGTH].at[j],
                                    .weight = test_case_cost(jobs, j)};
  qsort(list, (size_t)count, sizeof *list, compare_jobs);
  for (int64_t j = 0; j < count; j++) {
    jobs->vector[DUE].at[j] = list[j].due;
    jobs->vector[LENGTH].at[j] = list[j].length;
    if (jobs->objective == ONTIME_WEIGHT)
      jobs->vector[WEIGHT].at[j] = list[j].weight;
  }
  free(list);
}

void test_case_unsort(struct test_case *jobs)
{
  for (int v = 0; v < VECTORS; v++) {
    struct series *vector = &jobs->vector[v];
    int64_t *sorted = allocate_or_exit(vector->size, sizeof *sorted);
    int64_t middle = vector->size / 2;
    memcpy(sorted, vector->at, (size_t)vector->size * sizeof *sorted);
    for (int64_t j = 0; j < vector->size; j++)
      vector->at[j % 2 ? middle - 1 - j / 2 : middle + j / 2] = sorted[j];
    free(sorted);
  }
}

ontime_problem test_case_problem(const struct test_case *jobs)
{
  return (ontime_problem){.count = jobs->vector[LENGTH].size,
                          .length = jobs->vector[LENGTH].at,
                          .due = jobs->vector[DUE].at,
                          .weight = jobs->vector[WEIGHT].size ? jobs->vector[WEIGHT].at : NULL,
                          .machines = jobs->machines,
                          .objective = jobs->objective};
}

static bool within(const struct series *vector, int64_t low, int64_t high)
{
  for (int64_t i = 0; i < vector->size; i++)
    if (vector->at[i] < low || vector->at[i] > high)
      return false;
  return true;
}

static bool summable(const struct series *vector)
{
  return within(vector, 0, INT64_MAX) && series_sum(vector) <= ONTIME_MAX_TOTAL;
}

bool test_case_valid(const struct test_case *test_case)
{
  const struct series *a = test_case->vector, *b = a + 1, *c = a + 2;
  /* The program of a reduction grows with the bits of the items; 40 keeps it quick to check. */
  const int64_t most = ONTIME_MAX_VALUE, most_item = INT64_C(1) << 40;
  switch (test_case->kind) {
  case KIND_JOBS:
    return summable(a) && summable(c) && test_case->machines >= 1;
  case KIND_CONVOLUTION:
    return a->size && b->size && c->size == a->size + b->size - 1 && within(a, -most, most) &&
           within(b, -most, most) && within(c, -most, most);
  case KIND_SUBSET_SUM:
    return a->size >= 1 && a->size <= MAX_ITEMS && b->size == 1 && !c->size &&
           within(a, 0, most_item) && within(b, 0, MAX_ITEMS * most_item);
  default:
    return within(a, 0, UINT8_MAX);
  }
}

uint64_t test_case_seed(const struct test_case *test_case)
{
  uint64_t state = (uint64_t)test_case->machines;
  for (int v = 0; v < VECTORS; v++)
    for (int64_t i = 0; i < test_case->vector[v].size; i++)
      state = (state << 7 | state >> 57) * 0x100000001b3 + (uint64_t)test_case->vector[v].at[i];
  return random_next(&state);
}
