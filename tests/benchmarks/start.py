"""How soon the first record of a new file is on screen."""

import sys
from functools import partial
from itertools import count

from reviewer.i18n import languages
from tests.benchmarks.catalogue import catalogue_in
from tests.benchmarks.measure import REVIEWER, best_of, row
from tests.benchmarks.terminal import seconds_until

ROUNDS = 15
EMPTY_APP = """
from textual.app import App
from textual.widgets import Static

class Empty(App):
    def compose(self):
        yield Static("nothing here")

Empty().run()
"""


def run(folder, records):
    path = catalogue_in(folder, records)
    databases = (folder / f"start-{number}.db" for number in count())

    def first_record(language):
        command = [*REVIEWER, path, "--db", next(databases), "--lang", language]
        return seconds_until(command, b"COMARC/B")

    empty, *times = best_of(
        ROUNDS,
        lambda: seconds_until([sys.executable, "-c", EMPTY_APP], b"nothing here"),
        *(partial(first_record, language) for language in languages()),
    )
    for language, ours in zip(languages(), times, strict=True):
        work = f"First record on screen, {records:,} records, `--lang {language}`"
        result = f"{ours / empty:.2f}x an empty Textual app ({ours:.2f} s against {empty:.2f} s)"
        row(work, result, "at most 2x", ours <= 2 * empty)
