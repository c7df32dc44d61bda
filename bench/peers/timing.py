"""Timing for the peers, as bench/measure.mjs does it."""
import statistics
import timeit
from collections.abc import Callable


def median_time(work: Callable[[], object], runs: int = 7) -> float:
    """The median of several runs, in ms."""
    return 1000 * statistics.median(timeit.repeat(work, number=1, repeat=runs))
