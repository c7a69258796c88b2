#!/usr/bin/env bats
# Seeded faults in the proved code and in the specification. Each must leave a goal open.
bats_require_minimum_version 1.5.0
load common

setup() {
  enter_scratch_tree
  cp -r "$ROOT"/{spec,oracle,src} .
}

# Usage: breaks FILE OLD NEW FUNCTION [FILE_OF_THE_FUNCTION]
breaks() {
  local text
  prove "${5:-$1}" --function "$4"
  text=$(<"$1")
  [[ $text == *"$2"* ]]
  printf '%s\n' "${text/"$2"/"$3"}" >"$1"
  run -1 prove "${5:-$1}" --function "$4"
  [[ ${lines[-1]} =~ ^[0-9]+\ goals\ proved,\ [1-9][0-9]*\ open$ ]]
  [[ $output =~ \.[ch]:[0-9]+:\ $4:\ open ]]
}

# Usage: opens LABEL FILE OLD NEW FUNCTION
opens() {
  breaks "${@:2}"
  [[ $output =~ $5:\ open\ [a-z\ ]+\ \'$1\' ]]
}

# Usage: idles FILE STATEMENT FUNCTION
# Puts a loop of 10^12 ticks before the statement. Its annotations are true, so only time is at stake.
idles() {
  opens time "$1" "$2" '/*@ loop invariant 0 <= idle <= 1000000000000 && steps <= \at(steps, LoopEntry) + idle;
    loop assigns idle, steps; loop variant 1000000000000 - idle; */
    for (int64_t idle = 0; idle < 1000000000000; idle++) tick();'" $2" "$3"
  [ "$(grep -c ': open ' <<<"$output")" = "$(grep -c ": open postcondition 'time'" <<<"$output")" ]
}

@test "gate: a schedule above the bound gets a label" {
  breaks src/proved/gate/certify.c 'check.tardy == best_bound' 'check.tardy >= best_bound' certify
}

@test "gate: a schedule with a flaw gets a label" {
  breaks src/proved/gate/certify.c 'if (check.flaw != FLAW_NONE)' 'if (check.flaw == FLAW_JOB)' certify
}

@test "gate: the bound at a limit is the schedule's cost" {
  breaks src/proved/gate/certify.c 'result.answer.tardy = check.tardy;' \
    'result.answer.tardy = check.tardy; result.answer.tardy_bound = check.tardy;' certify
}

@test "gate: an answer with no label is let out as finished" {
  breaks src/proved/gate/conclude.c 'FLAW_NONE && explained' 'FLAW_NONE || explained' conclude
}

@test "gate: the common divisor is forgotten" {
  breaks src/proved/gate/lower_bound.c 'cost_of(found.gain_bound, base, r.unit,' 'cost_of(found.gain_bound, base, 1,' find_lower_bounds
}

@test "gate: the weights of a count are believed" {
  breaks src/proved/gate/problem.c 'if (ones[j] != 1)' 'if (ones[j] < 1)' is_well_formed
}

@test "gate: a solver for one machine is given several" {
  breaks src/proved/gate/methods.c 'one_machine ? weight_table_optimum' 'in.machines >= 1 ? weight_table_optimum' run_method
}

@test "rounding: a schedule above the easier list's bound gets its label" {
  breaks src/proved/rounding/rounding.c 'harder.tardy == easier.tardy_bound' 'harder.tardy >= easier.tardy_bound' label_rounded_list
}

@test "doing nothing: the gate discards the schedule" {
  breaks src/proved/gate/certify.c '  int64_t best_bound =' '  s.count = 0; int64_t best_bound =' certify
}

@test "doing nothing: the gate forgets its earlier bounds" {
  breaks src/proved/gate/prove_bound.c 'best_of_each_kind(earlier,' 'best_of_each_kind(result.cost_bounds,' prove_bound
}

@test "doing nothing: the gate never runs its solver" {
  breaks src/proved/gate/lower_bound.c '  if (reduced.count == 0)' '  if (reduced.count >= 0)' find_lower_bounds
}

@test "doing nothing: the gate runs no solver that is told of a schedule" {
  breaks src/proved/gate/lower_bound.c '  if (reduced.count == 0)' '  if (reduced.count == 0 || call.known >= 0)' find_lower_bounds
}

@test "doing nothing: a solver gives up" {
  breaks src/proved/lawler_moore/table.c 'struct budget *budget)
{' 'struct budget *budget)
{
  if (in.count > 0)
    return -1;' load_table_optimum
}

@test "doing nothing: the checker refuses a job that ends at its due date" {
  breaks src/proved/model/check.c 'start[k] > d[j] - p[j]' 'start[k] >= d[j] - p[j]' check_times
}

@test "doing nothing: a reduction with equal due dates is refused" {
  breaks src/proved/model/reduction.c 'd[k - 1] > d[k]' 'd[k - 1] >= d[k]' is_ordered
}

@test "prices: they may rise with time" {
  breaks src/proved/lists/price_bound.c 'price > before' 'price > MAX_TOTAL' dual_value
}

@test "prices: a level need not cover the fall of the price" {
  breaks src/proved/lists/price_bound.c 'rise < fall + most' 'rise < most' covers_job
}

@test "counting: a job that ends at its due date does not count" {
  breaks src/proved/lists/count_bound.c 'load > in.due[j] - length' 'load >= in.due[j] - length' most_jobs
}

@test "core rule: a job whose margin equals the allowance is decided" {
  breaks src/proved/lists/stage.c 's.margin[b] > s.allowance' 's.margin[b] >= s.allowance' next_in_core
}

@test "lists: of two states the greater loss stays" {
  breaks src/proved/lists/frontier.c 'lesser(next.loss' 'greater(next.loss' append
}

@test "lists: they may not meet when they fill the machine exactly" {
  breaks src/proved/lists/frontier.c 'time > width' 'time >= width' frontier_meet
}

@test "state bound: a state that just reaches the target is dropped" {
  breaks src/proved/lists/state_bound.c '-v.target - after - base' '-v.target - after - base - 1' prune_forward
}

@test "narrow table: a job may not end at its due date" {
  breaks src/proved/lawler_moore/narrow_table.c 'low = horizon - d[j];' 'low = horizon - d[j] + 1;' add_job
}

@test "residues: a load that meets the due date is cut" {
  breaks src/proved/residues/residue_bound.c 'top - due - 1' 'top - due' cut
}

@test "several machines: the table of prices is not checked at a job's due date" {
  breaks src/proved/prices/prices.c 'c <= high; c++)' 'c < high; c++)' check_covers
}

@test "several machines: a job after the table may have a value" {
  breaks src/proved/prices/prices.c '  return value <= 0;' '  return value <= 1;' check_job
}

@test "several machines: a state may rest on itself" {
  breaks src/proved/prices/states.c 'return r < next &&' 'return r <= next &&' check_link
}

@test "several machines: a job may not fill its machine" {
  breaks src/proved/prices/states.c '0 || row[STATE_TIMES + k] < in.length[j]) {' \
    '0 || row[STATE_TIMES + k] <= in.length[j]) {' check_branch
}

@test "bitset: a due date off by one" {
  breaks src/proved/bitset/bitset.c 'top + p[j] : d[j];' 'top + p[j] : d[j] - 1;' bitset_optimum
}

@test "shift: a dropped carry word" {
  breaks src/proved/bits/shift.c 'left(table[i - q], table[i - q - 1], s);' 'left(table[i - q], 0, s);' shift_up
}

@test "checker: the last job is skipped" {
  breaks src/proved/model/check.c 'k < s.count; k++) {
    int32_t j' 'k < s.count - 1; k++) {
    int32_t j' check_times
}

@test "checker: a job may end one unit late" {
  breaks src/proved/model/check.c 'start[k] > d[j] - p[j]' 'start[k] - 1 > d[j] - p[j]' check_times
}

@test "checker: a job may be listed twice" {
  breaks src/proved/model/scan.c ' || seen[j])' ')' count_distinct
}

@test "checker: a sum may overflow" {
  breaks src/proved/model/scan.c ' || v[j] > MAX_TOTAL - sum' '' checked_total
}

@test "preprocessing: the sort is believed" {
  breaks src/proved/model/reduction.c ' || (k > 0 && d[k - 1] > d[k])' '' is_ordered
}

@test "preprocessing: a job that could be on time is set aside" {
  breaks src/proved/model/reduction.c 'P[j] > D[j])' 'P[j] >= D[j])' base_cost
}

@test "bound: the gap is one too small" {
  breaks src/proved/model/bound/break_job.c 'h > 0 ? latest_start : 0' 'h > 0 && latest_start > 0 ? latest_start - 1 : 0' find_break_job
}

@test "window: half the width" {
  breaks src/proved/window/optimum.c 'prefix_max, suffix_max - 1, d' 'prefix_max, suffix_max / 2, d' window_width
}

@test "window: a pass is skipped although its cap has grown" {
  breaks src/proved/window/window.c '(j >= w.h || (d[i] != d[j] && d[i] < w.width))' 'j >= w.h' known_redundant
}

@test "lawler-moore: the last machine gets no job" {
  breaks oracle/lawler_moore_machines.c 'i < a.m; i++) {' 'i < a.m - 1; i++) {' offer_job
}

@test "machines: a window of half the width" {
  breaks src/proved/machines/window.c 'capped_product(pmax, pmax);' 'capped_product(pmax, pmax / 2);' machines_width
}

@test "machines: the lemma on imbalance claims a width of pmax" {
  breaks src/proved/machines/imbalance/balance.c 'pmax) && pmax * pmax <= width;' 'pmax) && pmax <= width;' no_machine_is_ahead
}

@test "machines: a vector at the window's edge is dropped" {
  breaks src/proved/machines/step.c 'window.width <= v[0]' 'window.width < v[0]' is_inside
}

@test "pooling: a date may be one too early" {
  breaks src/proved/model/bound/pooled.c 'if (due[j] < dates ||' 'if (due[j] < dates - 1 ||' check_pooled_dates
}

@test "pooling: the method runs on dates that were not checked" {
  breaks src/proved/gate/pooling.c 'if (!check_pooled_dates(in, one.due))' 'if (in.count == 0)' run_pooled_method
}

@test "tree: a time cut may count more than a job has run" {
  breaks src/proved/tree/cuts.c 'work[j] > time - (in.due[j] - in.length[j])' 'work[j] > time' check_time_cut
}

@test "tree: a leaf may use an inequality that is no longer in force" {
  breaks src/proved/tree/leaf.c 't.end[e.line[k]] <= r' 't.end[e.line[k]] < r' check_terms
}

@test "tree: a leaf that only meets its limit is a contradiction" {
  breaks src/proved/tree/leaf.c 'positive < limit;' 'positive <= limit;' check_contradiction
}

@test "tree: the branches may leave a value out" {
  breaks src/proved/tree/tree.c 't.limit[other] - 1 == t.limit[r]' 't.limit[other] > t.limit[r]' check_fork
}

@test "tree: the check gives up on every cut" {
  opens accepts src/proved/tree/tree.c 'return kind == LINE_TIME_CUT || kind == LINE_PRICE_CUT;' 'return false;' check_line
}

@test "traceback: a walk that need not end" {
  breaks src/proved/bits/traceback.c 'first_job[offset] < job' 'first_job[offset] < n' trace_back
}

# Each printed fault of section 5 goes into the code, and into the statements that the code is held to.
@test "Subset Sum, code: as printed, no right side is negative" {
  breaks src/proved/ilp/subset_sum/gadget.c 'is_target ? -1 : 0' '0' gadget_right_side
}

@test "Subset Sum, theorem: as printed, no right side is negative" {
  breaks src/proved/ilp/subset_sum/gadget.h 'is_target != 0 ? -1 :' 'is_target != 0 ? 0 :' binding_rows src/proved/ilp/subset_sum/matrices.c
}

@test "Subset Sum, code: as printed, z_(i+1) stands for the bit 2^i" {
  breaks src/proved/ilp/subset_sum/gadget.c 'k < level; k++' 'k <= level; k++' gadget_free_column
}

@test "Subset Sum, theorem: as printed, y_(i+1) is 2^i" {
  breaks src/proved/ilp/subset_sum/super_block.h 'power_of_two(position / 2 - 1)' 'power_of_two(position / 2)' powers_step src/proved/ilp/subset_sum/super_block.c
}

@test "scheduling program: an overdue job makes it infeasible" {
  breaks src/proved/ilp/scheduling/builder.c 'capacity = due < 0 ? 0 : due' 'capacity = due' fill_due_dates
}

@test "pmax as printed: the long dummy jobs are counted with a ceiling" {
  breaks src/proved/pmax/padded.c 'volume / pmax - 1, pmax + volume % pmax' \
    '(volume - 1) / pmax, pmax' count_dummies
  [[ $output == *"open postcondition 'volume'"* ]]
}

@test "pmax as printed: the first table searches only the earliest jobs of each length" {
  breaks src/proved/pmax/first_table.c 'return x < to ?' \
    'return x < to && x - from < 8 * s.pmax * s.pmax + 2 * s.pmax ?' next_job
  [[ $output == *"open postcondition 'first'"* ]]
}

@test "pmax as printed: the second table takes the largest job and only then tests earliness" {
  breaks src/proved/pmax/second_table.c 'last[t - k] <= limit ? last[t - k] : limit + 1;
      int64_t j = previous_job(g, k, before) /*@ ghost (s) */;
      best = j > best ?' 'last[t - k];
      int64_t j = previous_job(g, k, before) /*@ ghost (s) */;
      best = j > best && j <= limit ?' dropped_job
  [[ $output == *"open loop invariant 'last'"* ]]
}

@test "pmax as printed: the second table does not test the jobs after the last one dropped" {
  breaks src/proved/pmax/second_table.c 'else if (limit == s.n)' 'else' pmax_second_table
  [[ $output == *"open precondition of second_step_theorem: job:"* ]]
}

@test "specification: a job that ends at its due date is tardy" {
  breaks spec/problem.h '> d[k - 1] ?' '>= d[k - 1] ?' on_time_jobs_fit spec/edd.c
}

@test "specification: the recurrence misses the due date by one" {
  breaks spec/recurrence.h 't <= d[n - 1]' 't < d[n - 1]' feasible_is_reachable spec/recurrence.c
}

@test "specification: the bound leaves out a job" {
  breaks spec/bound.h 'total(p, j + 1)' 'total(p, j + 2)' bound_theorem spec/bound.c
}

@test "convolution: a counter is too narrow for 256 witnesses" {
  breaks src/proved/conv/boolean.c '(most < 0x100)' '(most <= 0x100)' multiply_masks
}

@test "convolution: a mask leaves out the last rank before its corner" {
  breaks src/proved/conv/grid/line.c '1, .limit = x}' '1, .limit = x - 1}' mask_largest
}

@test "convolution: the scan of the strips ends when one vector is done" {
  breaks src/proved/conv/grid/strips.c 'next_a <= best && next_b <= best' 'next_a <= best || next_b <= best' scan_strips
}

@test "convolution: the second half may start one unit late" {
  breaks src/proved/convolution/starts.c 'skew[k] = -k;' 'skew[k] = 1 - k;' fill_skew
}

@test "convolution: the solver gives up for no reason" {
  breaks src/proved/convolution/convolution.c 'if (s > CONVOLUTION_LIMIT)' 'if (s > 0)' convolution_optimum
}

@test "time: an idle loop in lawler-moore" {
  idles oracle/lawler_moore.c 'return best;' lawler_moore
}

@test "time: an idle loop in bitset" {
  idles src/proved/bitset/bitset.c 'return best;' bitset_optimum
}

@test "time: an idle loop in window" {
  idles src/proved/window/optimum.c 'return split.base + offset;' window_optimum
}

@test "time: an idle loop in pmax" {
  idles src/proved/pmax/pmax.c 'int64_t pmax = find_pmax(' pmax_optimum
}

@test "time: an idle loop in grid" {
  idles src/proved/conv/grid/grid.c 'return scan_entries(' grid_convolution
}

@test "time: an idle loop in convolution" {
  idles src/proved/convolution/convolution.c 'return largest_volume(' convolution_optimum
}

@test "time: an idle loop in machines" {
  idles src/proved/machines/optimum.c 'return run_program(' machines_optimum
}

@test "time: an idle loop in the reduction from Subset Sum" {
  idles src/proved/ilp/subset_sum/builder.c 'return true;' build_reduction
}

@test "time: grid without its first phase" {
  opens near src/proved/conv/grid/corners.c 'walk_first_grid(g, step, budget) /*@ ghost (lines) */;' '' find_corners
}

@test "time: grid skips every other line of corners" {
  breaks src/proved/conv/grid/corners.c '.x = line.x + step,' '.x = line.x + 2 * step,' walk_first_grid
}

@test "time: grid with strips that are too narrow" {
  opens balanced src/proved/conv/grid/grid.c 'step * step * step < 64 * size * size' 'step * step * step < 64 * size' grid_step
}

@test "time: grid with strips that are too wide" {
  opens time src/proved/conv/grid/grid.c 'return scan_entries(g, n, step,' 'return scan_entries(g, n, MAX_ENTRIES,' grid_convolution
}

@test "time: pmax tries the volumes one by one" {
  opens time src/proved/pmax/pmax.c 'volume = high - (high - low) / 2;' 'volume = low + 1;' bisect
}

@test "time: pmax searches the jobs of one length one by one" {
  opens time src/proved/pmax/groups.c 'mid = low + (high - low) / 2;' 'mid = low;' pmax_search_group
}

@test "time: machines with a window of pmax cubed" {
  opens narrow src/proved/machines/window.c 'capped_product(pmax, pmax);' \
    'capped_product(pmax, capped_product(pmax, pmax));' machines_width
}

@test "time: machines with a window that has no lower edge" {
  opens narrow src/proved/machines/window.c 'below = own < later ? own : later;' 'below = 0;' edge_before
}

@test "time: machines gives up above 30 jobs" {
  opens answers src/proved/machines/optimum.c 'if (w.size.u64 <= in.count)' 'if (w.size.u64 <= in.count || in.count > 30)' machines_optimum
}
