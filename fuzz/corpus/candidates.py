"""Seeded lists, in shapes on which solvers go wrong, from which the corpus is chosen."""

import random
from collections.abc import Callable, Iterator

from problem import Job, Jobs, Scope, as_stored

TEXTBOOK_TOTAL = 10**5  # of the lengths, of the due dates and of the weights: `ontime diff --max-total`
ROUND_NUMBERS = 32, 64, 96, 100, 128, 192, 256, 1000, 1024, 4096, 10000, 32768, 65536
EDGES = [edge + step for edge in ROUND_NUMBERS for step in (-1, 0, 0, 1)]
Pairs = list[tuple[int, int]]


def size(draw: random.Random, most: int) -> int:
    """From 1 to `most`, with each order of magnitude as likely."""
    return int((most + 1) ** draw.random())


def draw_lengths(draw: random.Random, count: int, pmax: int) -> list[int]:
    divisor = draw.randint(2, 10)
    edges = [edge for edge in EDGES if edge <= pmax] or [pmax]
    lengths: list[Callable[[], int]] = [
        lambda: draw.randint(1, pmax),
        lambda: size(draw, pmax),
        lambda: draw.randint(pmax - pmax // 8, pmax),
        lambda: pmax - draw.randint(0, 1),
        lambda: draw.choice(edges),
        lambda: draw.choice([1, 2, pmax]),
        lambda: draw.choice([1, 2, edges[-1] - 1]),
        lambda: draw.randint(0, pmax // divisor) * divisor + (draw.random() < 2 / count)]
    length = draw.choice(lengths)
    return [max(length(), 1) for _ in range(count)]


def tight_dates(draw: random.Random, lengths: list[int], machines: int) -> Pairs:
    """Some of the jobs fill the machines exactly, and the others are due at about the same times."""
    share, loads, pairs = draw.uniform(0.1, 0.95), [0] * machines, []
    for length in lengths:
        machine, is_chosen = draw.randrange(machines), draw.random() < share
        loads[machine] += length * is_chosen
        pairs.append((length, loads[machine] if is_chosen else max(*loads, length * draw.randint(0, 1))))
    run = draw.choice([1, 1, 3, len(pairs) // 2 + 1, len(pairs)])
    last_of_run = [min(k - k % run + run, len(pairs)) - 1 for k in range(len(pairs))]
    return [(length, max(due, pairs[last][1])) for (length, due), last in zip(pairs, last_of_run)]


def spread_dates(draw: random.Random, lengths: list[int], machines: int) -> Pairs:
    latest = int(sum(lengths) * draw.uniform(0.05, 1.1) / machines) + 1
    dates = [draw.randint(int(latest * draw.random()), latest) for _ in range(size(draw, 2 * len(lengths)))]
    if draw.random() < 0.3:
        dates = [min(EDGES, key=lambda edge: abs(edge - date)) for date in dates]
    return [(length, draw.choice(dates)) for length in lengths]


def plain_list(draw: random.Random, machines: int, most_jobs: int) -> Pairs:
    """Lengths and due dates drawn evenly, as in most tests. Some lists are a few jobs, each many times."""
    count = draw.randint(3, draw.choice([6, min(12, most_jobs), most_jobs]))
    pmax = draw.choice([3, 4, 6, 10, 20] + [100, 400, 3000] * (machines == 1 or count <= 7))
    latest = int(count * pmax * draw.uniform(0.15, 0.6) / machines)
    lengths = [draw.randint(1, pmax) for _ in range(count)]
    pairs = [(length, draw.randint(length, max(length, latest))) for length in lengths]
    return draw.choices(pairs[:draw.randint(1, 3)], k=count) if draw.random() < 0.15 else pairs


def two_lengths(draw: random.Random, most_jobs: int) -> Pairs:
    """Only many jobs of one length, in place of many of the other, fill the due date."""
    length = draw.randint(3, 36)
    count = min(draw.randint(length - 1, length + 3), most_jobs // 2)
    first, second = draw.sample([length, length - 1], 2)
    due = draw.choice([first, second]) * draw.randint(count // 2, count)
    return [(first, due)] * count + [(second, due + draw.randint(0, 1))] * count


def among_many(draw: random.Random, pairs: Pairs, count: int, machines: int) -> Pairs:
    """Short jobs that are due early make the list long, and take little of its totals."""
    latest = size(draw, 60 // machines**2)
    return pairs + [(draw.randint(1, 5), draw.randint(0, latest)) for _ in range(count - len(pairs))]


def one_long_job(draw: random.Random, pairs: Pairs) -> Pairs:
    """The long job comes last, and needs the others to leave it an exact room."""
    length_left = TEXTBOOK_TOTAL - sum(length for length, _ in pairs)
    due_left = TEXTBOOK_TOTAL - sum(due for _, due in pairs)
    due = draw.choice([due_left, draw.choice(EDGES), draw.randint(0, max(due_left, 0))])
    room = sum(length for length, _ in draw.sample(pairs, size(draw, len(pairs))))
    length = max(min(due - room, length_left), 1)
    return pairs + [(length, min(due, length + room))]


def subset_sum(draw: random.Random) -> Pairs:
    """One due date, as late as the totals allow. A last long job may leave room for just one subset."""
    count = draw.randint(2, 40)
    due = TEXTBOOK_TOTAL // (count + 2)
    lengths = draw_lengths(draw, count, draw.randint(due // count, min(4 * due // count, due)))
    room = min(sum(draw.sample(lengths, size(draw, count))), due)
    return [(length, due) for length in lengths] + [(2 * due - room, 2 * due)] * draw.randint(0, 1)


def draw_pairs(draw: random.Random, scope: Scope) -> Pairs:
    """The sizes are those that the textbook's solvers take in milliseconds."""
    is_bitset = scope == Scope()
    count = size(draw, {1: 400 if is_bitset else 150, 2: 24, 3: 13}.get(scope.machines, 10))
    count = max(count, draw.randint(1, 3 * scope.machines))
    pmax = size(draw, min(3 * TEXTBOOK_TOTAL // count**2, TEXTBOOK_TOTAL) if scope.machines == 1 else 20)
    pmax = max(pmax, draw.randint(1, 9))
    if scope.machines > 1 and draw.random() < 0.4:
        count = draw.randint(1, max(13 - 2 * scope.machines, 5))
        pmax = size(draw, 2 * TEXTBOOK_TOTAL // count**2)
    if scope.widened:
        count, pmax = draw.randint(0, 10), 2 ** draw.randint(24, 57) if scope.widened == "large" else 5
    if not scope.widened and draw.random() < 0.4:
        return plain_list(draw, scope.machines, {1: 60, 2: 14}.get(scope.machines, 9))
    if is_bitset and draw.random() < 0.08:
        return two_lengths(draw, 400)
    if scope.machines == 1 and not scope.widened and draw.random() < (0.05 if is_bitset else 0.02):
        return subset_sum(draw)
    lengths = draw_lengths(draw, count, pmax) if count else []
    if not lengths:
        return []
    pairs = draw.choice([tight_dates, spread_dates])(draw, lengths, scope.machines)
    if scope.widened == "degenerate":
        return [(length - 1, due - draw.randint(0, 3)) for length, due in pairs]
    if not scope.widened and draw.random() < 0.15:
        pairs = one_long_job(draw, pairs)
    has_few_states = scope.machines == 1 or count <= 4
    if not scope.widened and has_few_states and draw.random() < (0.1 if is_bitset else 0.04):
        pairs = among_many(draw, pairs, draw.choice([draw.randint(60, 1000), 1000]), scope.machines)
    return pairs


def draw_weights(draw: random.Random, scope: Scope, pairs: Pairs) -> list[int]:
    is_large = scope.widened == "large"
    most = 1 << draw.randint(28, 40) if is_large else size(draw, TEXTBOOK_TOTAL // (len(pairs) + 1))
    heavy = draw.randrange(len(pairs) + 1)
    weights: list[Callable[[int, int], int]] = [
        lambda k, length: draw.randint(int(scope.widened != "degenerate"), most),
        lambda k, length: length or 1,
        lambda k, length: length + most // 10 + draw.randint(0, 1),
        lambda k, length: draw.choice(EDGES) if k == heavy else draw.randint(1, 9),
        lambda k, length: max(most - draw.randint(0, 9), 1)]
    weight = draw.choice(weights)
    by_objective = {"time": lambda k, length: length, "count": lambda k, length: 1, "weight": weight}
    return [by_objective[scope.objective](k, length) for k, (length, _) in enumerate(pairs)]


def is_in_scope(jobs: Jobs, scope: Scope) -> bool:
    if scope.widened:
        return bool(jobs) or scope.widened == "degenerate"
    return 1 <= len(jobs) <= 1000 and all(job.due >= 0 for job in jobs) and all(
        sum(column) <= TEXTBOOK_TOTAL for column in zip(*jobs))


def draw_candidates(scope: Scope, seed: int) -> Iterator[Jobs]:
    """There is no end to them."""
    draw = random.Random(f"{scope} {seed}")
    while True:
        pairs = draw_pairs(draw, scope)
        jobs = [Job(*pair, weight) for pair, weight in zip(pairs, draw_weights(draw, scope, pairs))]
        if is_in_scope(jobs, scope):
            yield as_stored(jobs)
