"""What all screens share: they take keys one at a time, until they have a result."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Generic, TypeVar, cast

from rich.text import Text
from textual.screen import Screen

from reviewer.tui.inbox import Stroke
from reviewer.tui.ink import Role, clip, ink, spread, wrap
from reviewer.tui.widgets.canvas import Canvas
from reviewer.tui.widgets.footer import Hint, footer_line

if TYPE_CHECKING:
    from reviewer.tui.app import ReviewerApp

Result = TypeVar("Result")


class View(Screen[None], Generic[Result]):
    AUTO_FOCUS = ""

    def __init__(self) -> None:
        super().__init__()
        self.finished = False
        self.result: Result | None = None
        self.status = Text()
        self._aside = ""

    @property
    def host(self) -> "ReviewerApp":
        return cast("ReviewerApp", self.app)

    def commands(self) -> Iterable[str]:
        """The ids of the commands that this screen answers to."""
        raise NotImplementedError

    def hints(self) -> list[Hint]:
        raise NotImplementedError

    async def perform(self, command: str) -> None:
        raise NotImplementedError

    async def begin(self) -> None:
        """What the screen does once it is open, before it takes the first key."""

    async def rest(self) -> None:
        """What the screen does while no key is waiting. It must give way when one comes."""
        self.host.redraw()

    async def take(self, stroke: Stroke) -> None:
        if stroke.key and (command := self.host.keymap.command(stroke.key, self.commands())):
            await self.perform(command)

    def finish(self, result: Result | None = None) -> None:
        self.finished, self.result = True, result

    def say(self, message: str | Text, role: Role = "", aside: str = "") -> None:
        """Put a message on the status line, until the next key."""
        self.status = ink(message, role) if isinstance(message, str) else message
        self._aside = aside

    def status_lines(self, width: int) -> list[Text]:
        if self._aside:
            return [spread(self.status, ink(self._aside, "key"), width)]
        return clip(wrap(self.status, width), 4, width) if self.status else []

    def footer_lines(self, width: int) -> list[Text]:
        return [footer_line(self.hints(), self.host.keymap, width)]

    def redraw(self) -> None:
        for canvas in self.walk_children(Canvas):
            canvas.redraw()
