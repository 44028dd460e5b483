"""The `reviewer` command. Whatever goes wrong below ends here, as one line and status 2."""

import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

import click

from reviewer.cli import console, routing
from reviewer.cli.command import Status, usage_message
from reviewer.errors import ReviewerError
from reviewer.i18n import _, system_cause


def main() -> NoReturn:
    gc.set_threshold(100_000)  # at the usual 700, looking for garbage takes a tenth of the start
    console.prepare_streams()
    status = run(sys.argv[1:])
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            # Python would try again as it exits, complain, and change the status.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)


def run(arguments: Sequence[str]) -> int:
    status: int = Status.DONE
    try:
        status = routing.dispatch(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        pass  # the reader, such as `head`, has had enough
    except (Exception, KeyboardInterrupt) as error:
        if os.environ.get("REVIEWER_TRACEBACK"):
            raise
        with suppress(OSError):
            console.complain(_describe(error))
        return Status.FAILED
    return status


def _describe(error: BaseException) -> str:
    match error:
        case ReviewerError():
            return str(error)
        case click.UsageError():
            return usage_message(error)
        case KeyboardInterrupt():
            return _("Interrupted.")
        case OSError(filename=None):
            return _("Could not finish: {cause}.").format(cause=system_cause(error))
        case OSError():
            return f"{error.filename}: {system_cause(error)}"
        case MemoryError():
            return _("Could not finish: there is not enough memory.")
    message = _("A fault in this program: {error}. REVIEWER_TRACEBACK=1 shows where.")
    return message.format(error=f"{type(error).__name__}: {error}")
