"""How long each key keeps a reviewer waiting, in a large batch and in a small one."""

import random
import time
from collections import defaultdict
from contextlib import ExitStack
from functools import partial
from statistics import median, quantiles

from reviewer.review import counts, decide, load, queue, search, triage, undo
from reviewer.review.model import Scope, Spot
from reviewer.review.session import Session
from reviewer.review.view import record_view
from tests.benchmarks.measure import REVIEWER, row
from tests.benchmarks.terminal import TimedTerminal, seconds_until

SMALL_BATCH = 1_000
ROUNDS_ON_SCREEN, ROUNDS_BEHIND_IT = 100, 300
ESCAPE, PASTED = "\x1b", "\x1b[200~{}\x1b[201~"


def compare(*databases):
    with ExitStack() as stack:
        sessions = [stack.enter_context(Session(path)) for path in databases]
        sizes = " against ".join(f"{counts.counts(each).records:,}" for each in sessions[::-1])
        rounds = [partial(round_behind_the_screen, each) for each in sessions]
        report(f"without the screen, {sizes} records", rounds, ROUNDS_BEHIND_IT)
        commands = [[*REVIEWER, "--db", path] for path in databases]
        terminals = [stack.enter_context(TimedTerminal(each)) for each in commands]
        for terminal in terminals:
            terminal.answer("", b"COMARC/B")
        rounds = [partial(round_on_screen, *pair) for pair in zip(sessions, terminals, strict=True)]
        report(f"on screen, {sizes} records", rounds, ROUNDS_ON_SCREEN)


def report(setting, rounds, count):
    """The two batches take turns, with the same draws."""
    times = defaultdict(lambda: ([], []))
    for turn in range(count):
        for side, one_round in enumerate(rounds):
            for work, elapsed in one_round(random.Random(turn)):
                times[work][side].append(elapsed)
    for work, sides in times.items():
        few, many = (quantiles(each, n=20)[-1] * 1000 for each in sides)
        medians = " against ".join(f"{median(each) * 1000:.1f}" for each in sides[::-1])
        result = f"{many / few:.2f}x ({many:.1f} ms against {few:.1f} ms; medians {medians})"
        row(f"{work}, {setting}, 95th percentile", result, "at most 1.5x", many <= 1.5 * few)


def round_on_screen(session, terminal, chance):
    batch = session.batch(1)
    # Both batches begin with the same records, and must be asked for the same title: a long one
    # wraps, and laying out the dialog again takes longer than the search.
    shared = batch.record_id(chance.randint(1, SMALL_BATCH))
    title = record_view(session, shared).summary.title
    terminal.answer(f"g{chance.randint(1, batch.pieces)}\r")
    yield "Next finding", terminal.answer("n")
    yield "Fix", terminal.answer("f", b"Fixed")
    yield "Undo", terminal.answer("u", b"Undone")
    yield "Triage list", terminal.answer("t", b"language-code")
    terminal.answer(ESCAPE, b"COMARC/B")
    terminal.answer("/", b"Find")
    yield "Search", terminal.answer(PASTED.format(title), "▶".encode())
    terminal.answer(ESCAPE, b"COMARC/B")
    yield "Resume", seconds_until([*REVIEWER, "--db", session.path], b"COMARC/B")


def round_behind_the_screen(session, chance):
    """Each step includes the view and the counts that the screen then needs."""
    batch = session.batch(1)
    somewhere = Spot(batch.record_id(chance.randint(1, batch.pieces)), 0)

    def show(spot):
        counts.counts(session)
        return record_view(session, spot[0])

    def timed(work, action):
        start = time.perf_counter()
        action()
        return work, time.perf_counter() - start

    def fix():
        decide.fix(session, seen, spot.position, seen.findings[spot.position].finding.fixes[0])
        show(queue.after_decision(session, Scope(), seen, spot.position))

    def list_problems():
        for group in triage.rule_groups(session):
            triage.value_groups(session, group.rule, limit=3)

    def find():
        lines = search.search(session, search.parse_query(session, seen.summary.title), limit=20)
        show(lines[0])

    def resume():
        with Session(session.path) as again:
            load.load_files(again, [])
            counts.counts(again)
            record_view(again, queue.last_place(again)[0])

    yield timed("Next finding", lambda: show(queue.next_finding(session, Scope(), somewhere)))
    spot = queue.next_finding(session, Scope(safe_only=True), somewhere)
    seen = record_view(session, spot.record_id)
    yield timed("Fix", fix)
    yield timed("Undo", lambda: show([undo.undo(session).record_id]))
    yield timed("Triage list", list_problems)
    yield timed("Search", find)
    yield timed("Resume", resume)
