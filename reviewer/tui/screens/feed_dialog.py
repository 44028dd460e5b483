"""A dialog whose list is found in the background, a little ahead of the cursor."""

from collections.abc import Callable
from functools import partial
from typing import Generic

from rich.text import Text

from reviewer.errors import Cancelled
from reviewer.i18n import _
from reviewer.review.session import Session
from reviewer.tui import commands
from reviewer.tui.feed import Feed, Row
from reviewer.tui.jobs import Job
from reviewer.tui.screens.dialog import Dialog
from reviewer.tui.screens.progress import run_job
from reviewer.tui.screens.view import Result
from reviewer.tui.widgets.lazy_list import LazyList

_AHEAD = 100  # rows
_TICK = 0.03  # seconds that a key may have to wait for the search to give way


class FeedDialog(Dialog[Result], Generic[Result, Row]):
    TALL = True

    def __init__(self, heading: str, session: Session, draw: Callable[[Row, int], Text]) -> None:
        """The session is one for another thread."""
        super().__init__(heading)
        self._session = session
        self.feed: Feed[Row] | None = None
        self.list = LazyList(draw)

    def follow(self, feed: Feed[Row] | None) -> None:
        self.feed = feed
        self.list.show(feed.rows if feed else ())

    async def rest(self) -> None:
        if self.feed is None or not self.feed.lacks(self.list.cursor + _AHEAD):
            await super().rest()
            return
        job = Job(partial(self.feed.fill, self.list.cursor + _AHEAD, self._session))
        try:
            # Most searches end within a tick. Drawing sooner would blank the list after each key.
            while True:
                await job.wait(_TICK)
                self.host.redraw()
                if job.done:
                    break
                if self.host.inbox:
                    job.cancel()
            job.outcome()
        except Cancelled:
            pass
        finally:
            job.stop()

    async def reach(self, count: int) -> None:
        """Have so many rows, if there are as many, since a key typed ahead counts on them."""
        if self.feed and self.feed.lacks(count):
            await run_job(self.host, _("Searching"), partial(self.feed.fill, count, self._session))

    async def perform(self, command: str) -> None:
        if command in commands.ids(commands.MOVE):
            await self.reach(self.list.cursor + 2)
        await super().perform(command)
