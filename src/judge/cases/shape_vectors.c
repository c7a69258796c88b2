/* The shapes of convolutions and of Subset Sum. Sizes and odds are chosen as in shape.c. */
#include "judge/cases/shape.h"

#include "proved/conv/pruned.h"

enum style { SCATTERED, RISING, FALLING, SPIKES, EXTREMES, CONSTANT, STYLES };

static int64_t draw_entry(struct choices *choices, enum style style, int64_t largest,
                          double position)
{
  switch (style) {
  case RISING:
  case FALLING:
    return (int64_t)((style == RISING ? position : -position) * (double)(largest - 1) * 0.99) +
           choose(choices, -1, 1);
  case SPIKES:
    return choose(choices, 0, 7) ? -largest : choose(choices, 0, largest);
  case EXTREMES:
    return (choose(choices, 0, 1) ? 1 : -1) * (ONTIME_MAX_VALUE - choose(choices, 0, 2));
  case CONSTANT:
    return 0;
  default:
    return choose(choices, -largest, largest);
  }
}

void draw_convolution(struct choices *choices, struct test_case *vectors)
{
  test_case_reset(vectors, KIND_CONVOLUTION);
  int64_t most = choose(choices, 0, 15) ? 31 : 255;
  int64_t size[VECTORS] = {choose_size(choices, most)};
  size[1] = choose(choices, 0, 1) ? size[0] : choose_size(choices, most);
  /* Now and then, both vectors span several of the blocks that `auto` skips. */
  if (choose(choices, 0, 127) == 127)
    for (int v = 0; v < 2; v++)
      size[v] = choose(choices, PEAK_BLOCK, 2 * PEAK_BLOCK + 64);
  size[2] = size[0] + size[1] - 1;
  /* Small values make ties. */
  int64_t largest = choose_size(choices, choose(choices, 0, 3) ? 255 : ONTIME_MAX_VALUE);
  enum style style[VECTORS];
  for (int v = 0; v < VECTORS; v++)
    style[v] = (enum style)(choose(choices, 0, STYLES + 2) % STYLES);
  for (int v = 0; v < VECTORS; v++)
    for (int64_t i = 0; i < size[v]; i++)
      series_push(&vectors->vector[v],
                  draw_entry(choices, style[v], largest, (double)i / (double)size[v]));
}

static int64_t clamp(int64_t value, int64_t most)
{
  if (value > most)
    return most;
  return value < -most ? -most : value;
}

bool scope_holds_convolution(const struct scope *scope, const struct test_case *vectors)
{
  const struct series *a = vectors->vector, *b = a + 1;
  for (const struct series *vector = a; vector < a + VECTORS; vector++)
    for (int64_t i = 0; i < vector->size; i++)
      if (vector->at[i] != clamp(vector->at[i], scope->total))
        return false;
  return a->size <= scope->jobs && b->size <= scope->jobs &&
         (scope->degenerate || a->size == b->size);
}

void fit_convolution(const struct scope *scope, struct test_case *vectors)
{
  struct series *a = vectors->vector, *b = a + 1, *d = a + 2;
  a->size = clamp(a->size, scope->jobs);
  b->size = clamp(b->size, scope->jobs);
  if (!scope->degenerate) {
    a->size = clamp(a->size, b->size);
    b->size = a->size;
  }
  d->size = a->size + b->size - 1;
  for (struct series *vector = a; vector <= d; vector++)
    for (int64_t i = 0; i < vector->size; i++)
      vector->at[i] = clamp(vector->at[i], scope->total);
}

void draw_subset_sum(struct choices *choices, struct test_case *items)
{
  test_case_reset(items, KIND_SUBSET_SUM);
  int64_t count = choose(choices, 1, 6), target = choose(choices, 0, 3) == 3;
  int64_t most = choose_size(choices, choose(choices, 0, 7) ? 255 : INT64_C(1) << 40);
  for (int64_t j = 0; j < count; j++) {
    int64_t item = choose(choices, 0, most);
    series_push(&items->vector[0], item);
    target += choose(choices, 0, 1) * item;
  }
  series_push(&items->vector[1], target);
}
