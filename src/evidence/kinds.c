#include "evidence/kinds.h"

const struct evidence_kind hopeless_evidence = {.name = "hopeless"};

#define KIND(value, ...) [value] = {.method = value, __VA_ARGS__}

const struct evidence_kind evidence_kinds[] = {
    KIND(METHOD_NONE, .name = "quick"),
    KIND(METHOD_BITSET, .name = "bitset", .one_machine_only = true, .time_only = true),
    KIND(METHOD_CONVOLUTION, .name = "convolution", .one_machine_only = true, .time_only = true),
    KIND(METHOD_EXHAUSTIVE, .name = "exhaustive"),
    KIND(METHOD_INTERVALS, .name = "intervals", .one_machine_only = true, .time_only = true),
    KIND(METHOD_JOB_PRICE_BOUND, .name = "job-prices", .numbers = JOB_PRICES),
    KIND(METHOD_JOB_PRICE_SEARCH, .name = "states", .numbers = JOB_PRICES_WITH_STATES,
         .takes_known_gain = true),
    KIND(METHOD_LISTS, .name = "lists", .numbers = TIME_PRICES_WITH_MARGINS,
         .takes_known_gain = true, .one_machine_only = true),
    KIND(METHOD_LOAD_TABLE, .name = "load-table", .one_machine_only = true, .time_only = true),
    KIND(METHOD_MACHINES, .name = "machines", .takes_known_gain = true, .time_only = true),
    KIND(METHOD_NARROW_TABLE, .name = "narrow-table", .one_machine_only = true),
    KIND(METHOD_PMAX, .name = "pmax", .one_machine_only = true, .time_only = true),
    KIND(METHOD_PRICE_BOUND, .name = "time-prices", .numbers = TIME_PRICES,
         .takes_known_gain = true, .one_machine_only = true),
    KIND(METHOD_RESIDUE_BOUND, .name = "residues", .numbers = MODULUS, .one_machine_only = true,
         .time_only = true),
    KIND(METHOD_TREE, .name = "tree", .numbers = TREE_LINES, .takes_known_gain = true),
    KIND(METHOD_VECTOR_TABLE, .name = "vector-table", .time_only = true),
    KIND(METHOD_WEIGHT_TABLE, .name = "weight-table", .one_machine_only = true),
    KIND(METHOD_WINDOW, .name = "window", .one_machine_only = true, .time_only = true),
    {0}};
