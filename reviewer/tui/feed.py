"""Rows that are found one after another, only as far as someone looks."""

from collections.abc import Callable
from typing import Generic, TypeVar

from reviewer.review.progress import Phase, Progress, Step
from reviewer.review.session import Session

Row = TypeVar("Row")


class Feed(Generic[Row]):
    def __init__(
        self, following: Callable[[Session, Row | None, Progress], list[Row]], page: int = 1
    ) -> None:
        """`following` gives the rows that come after a row: fewer than `page` only at the end."""
        self._following, self._page = following, page
        self.rows: list[Row] = []
        self.exhausted = False

    def lacks(self, count: int) -> bool:
        return len(self.rows) < count and not self.exhausted

    def fill(self, count: int, session: Session, progress: Progress) -> None:
        """Find rows until there are so many. Those found before a cancellation stay."""
        while self.lacks(count):
            progress(Step(Phase.WORKING, len(self.rows), None))
            more = self._following(session, self.rows[-1] if self.rows else None, progress)
            self.rows += more
            self.exhausted = len(more) < self._page
