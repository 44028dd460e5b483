"""Start the screen."""

import os
import shlex
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reviewer.config import Config
from reviewer.i18n import _
from reviewer.review.load import Loaded, load_files
from reviewer.review.progress import Progress
from reviewer.review.session import Session
from reviewer.review.workers import default_jobs
from reviewer.rules import CheckOptions
from reviewer.text import visible
from reviewer.tui.head_start import HeadStart
from reviewer.tui.settings import refuse_mistakes


@dataclass(frozen=True, slots=True)
class Launch:
    database: Path
    files: tuple[Path, ...]
    reviewer: str | None
    options: CheckOptions
    input_encoding: str | None
    config: Config
    jobs: int | None
    spot_check: bool = False  # begin with the spot check that is in hand
    throwaway: bool = False  # the database goes when the program ends

    def session(self) -> Session:
        return Session(self.database, self.reviewer, self.options)

    def load(self, files: Sequence[Path], progress: Progress) -> list[Loaded]:
        """With a session of its own, since it runs beside the screen."""
        with self.session() as session:
            return load_files(session, files, self.input_encoding, self.jobs, progress)


def run(launch: Launch) -> None:
    """Review until the user quits. Raises `ReviewerError` where no review can begin."""
    refuse_mistakes(launch.config)  # before a load can leave a database behind
    head_start = None
    # Forking is what makes it quick, and is safe with the system's libraries only on Linux.
    if launch.files and sys.platform == "linux" and (launch.jobs or default_jobs()) > 1:
        head_start = HeadStart(launch)
    try:
        _show_screen(launch, head_start)
    finally:
        if head_start:
            head_start.close()
    if not (launch.throwaway or launch.spot_check) and launch.database.exists():
        print(_parting_words(launch.database), file=sys.stderr)


def _parting_words(database: Path) -> str:
    """The screen leaves nothing behind it, and the reviewer's own file has not changed."""
    is_default = database == Path(os.environ.get("REVIEWER_DB") or "review.db")
    command = "reviewer" if is_default else f"reviewer --db {shlex.quote(str(database))}"
    saved = _("Your decisions are saved in {path}.").format(path=database)
    going_on = _("To go on, or to export, run: {command}").format(command=command)
    return f"{visible(saved)}\n{visible(going_on)}"


def _show_screen(launch: Launch, head_start: HeadStart | None) -> None:
    from reviewer.tui.app import ReviewerApp

    app = ReviewerApp(launch, head_start)
    if os.name == "posix":
        from reviewer.tui.terminal import RemoteDriver

        app.driver_class = RemoteDriver
    # Each query lets go of the interpreter, and would wait 5 ms to win it back from a job.
    sys.setswitchinterval(0.0005)
    # Without mouse reports, the terminal's own select and copy work, and the link stays quiet.
    app.run(mouse=False)
    if app.failure:
        raise app.failure
    if app.return_code:
        raise SystemExit(2)
