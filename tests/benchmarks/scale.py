"""What a very large batch costs beside a smaller one: time, memory, disk and each key's wait."""

import os
import time
from contextlib import suppress

from reviewer.errors import ReviewerError
from reviewer.review import counts
from reviewer.review.session import Session
from tests.benchmarks.catalogue import catalogue_in
from tests.benchmarks.measure import REVIEWER, cost_of, row, seconds, watching
from tests.benchmarks.terminal import TimedTerminal
from tests.benchmarks.waits import SMALL_BATCH, compare


def run(folder, records):
    large = Trial(folder, "large", records)
    before, after = (Trial(folder, name, records // 10) for name in ("before", "after"))
    # The machine's speed drifts, so each large run stands between two small ones.
    trials = before, large, after
    costs = {"check": [cost_of("check", each.source) for each in trials]}
    costs["load"] = [cost_of("load", each.source, "--db", each.database) for each in trials]
    size = large.database.stat().st_size / large.source.stat().st_size
    costs["export"] = [each.export_cost() for each in trials]
    costs["bulk fix"] = [cost_of("fix", "--safe", "--db", each.database) for each in trials]
    costs["its undo"] = [cost_of("undo", "--db", each.database) for each in trials]
    for work, (first, whole, last) in costs.items():
        tenth = (first.seconds + last.seconds) / 2
        ratio = whole.seconds / tenth
        result = f"{ratio:.1f}x ({whole.seconds:.1f} s against {tenth:.1f} s)"
        row(f"Time for ten times the records: {work}", result, "at most 12x", ratio <= 12)
    for work in ("check", "load", "export"):
        memory_row(work, *costs[work][:2])
    memory_row("the app, loading", before.app_cost(), large.app_cost())
    row("Database size, COMARC", f"{size:.2f}x the source", "at most 2.5x", size <= 2.5)
    seconds([*REVIEWER, "load", catalogue_in(folder, SMALL_BATCH), "--db", folder / "small.db"])
    os.sync()
    compare(folder / "small.db", large.database)


def memory_row(work, tenth, whole):
    result = (
        f"{whole.largest_process:.0f} MB a process, {whole.all_processes:.0f} MB in all"
        f" ({tenth.largest_process:.0f} and {tenth.all_processes:.0f} at a tenth)"
    )
    row(f"Peak memory: {work}", result, "300 MB a process", whole.largest_process <= 300)


class Trial:
    """A batch of one size, with a database of its own."""

    def __init__(self, folder, name, records):
        self.records = records
        self.source = catalogue_in(folder, records)
        self.database = folder / f"{name}.db"

    def export_cost(self):
        output = self.database.with_suffix(".mrc")
        cost = cost_of("export", output, "--db", self.database)
        output.unlink()
        return cost

    def app_cost(self):
        database = self.database.with_stem(f"app-{self.database.stem}")
        command = [*REVIEWER, self.source, "--db", database]
        with watching() as cost, TimedTerminal(command) as terminal:
            terminal.read_until(lambda _shown: is_loaded(database, self.records))
        return cost


def is_loaded(database, records):
    time.sleep(0.2)
    with suppress(ReviewerError), Session(database, create=False) as session:
        return counts.counts(session).records == records
    return False
