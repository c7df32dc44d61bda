"""Timing for the peers, as bench/measure.mjs does it."""
import timeit
from collections.abc import Callable


def fastest(work: Callable[[], object], runs: int = 7) -> float:
    """The fastest of several runs, in ms."""
    return 1000 * min(timeit.repeat(work, number=1, repeat=runs))
