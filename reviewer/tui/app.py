"""The application: it passes keys, in order, to whichever screen is being asked."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from typing import ClassVar

from textual import events
from textual.app import App
from textual.filter import LineFilter, NoColor

from reviewer.bundled import bundled_folder
from reviewer.errors import ReviewerError
from reviewer.tui.conversation import converse
from reviewer.tui.glyphs import Alphabet, AlphabetFilter, alphabet_for
from reviewer.tui.head_start import HeadStart
from reviewer.tui.inbox import Inbox, Stroke
from reviewer.tui.keymap import Keymap
from reviewer.tui.launch import Launch
from reviewer.tui.screens.view import Result, View
from reviewer.tui.themes import THEMES, theme_for
from reviewer.tui.widgets.canvas import INK_CLASSES

_NO_COLOUR = NoColor()


class ReviewerApp(App[None]):
    TITLE = "reviewer"
    COMPONENT_CLASSES: ClassVar[set[str]] = INK_CLASSES
    ENABLE_COMMAND_PALETTE = False  # ours takes keys in order, and speaks the user's language

    def __init__(self, launch: Launch, head_start: HeadStart | None = None) -> None:
        self._respelling: AlphabetFilter | None = None
        super().__init__(css_path=sorted(bundled_folder("styles").glob("*.tcss")))
        self.launch = launch
        self.head_start = head_start  # a load of the launch's files, begun before the screen
        self.keymap = Keymap(launch.config.keys)
        self.inbox = Inbox()
        self.failure: ReviewerError | None = None
        self._conversation: asyncio.Task[object] | None = None
        self.use_alphabet(alphabet_for(launch.config.ascii))
        for theme in THEMES.values():
            self.register_theme(theme)
        colours = None if self.no_color else self.console.color_system
        # Without a watcher, which would parse the styles a second time before the first paint.
        self.set_reactive(App.theme, theme_for(launch.config.theme, colours).name)
        self.add_class(f"-theme-{self.theme}", update=False)
        self.stylesheet.set_variables(self.get_css_variables())

    @property
    def alphabet(self) -> Alphabet:
        return self._respelling.alphabet if self._respelling else Alphabet.UNICODE

    def use_alphabet(self, alphabet: Alphabet) -> None:
        self._respelling = None if alphabet is Alphabet.UNICODE else AlphabetFilter(alphabet)

    def get_line_filters(self) -> Sequence[LineFilter]:
        # Textual's own filters turn colours into greys, which are still colours.
        filters = [_NO_COLOUR] if self.no_color else []
        return [*filters, self._respelling] if self._respelling else filters

    def on_mount(self) -> None:
        self.run_worker(self._converse())

    async def on_unmount(self) -> None:
        if self._conversation:  # it has been cancelled, and stops its threads before it ends
            await asyncio.wait([self._conversation])

    async def _converse(self) -> None:
        self._conversation = asyncio.current_task()
        try:
            await converse(self)
        except ReviewerError as error:
            self.failure = error
        self.inbox.idle.set()
        self.exit()

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key):
            typed = event.character if event.is_printable and event.character else ""
            self.inbox.put(Stroke(typed.strip() or event.key, typed))
        elif isinstance(event, events.Paste):
            self.inbox.put(Stroke(None, event.text))
        elif not isinstance(event, events.AppFocus | events.AppBlur):  # nothing shows the focus
            await super().on_event(event)

    async def ask(self, view: View[Result]) -> Result | None:
        """Show a screen, and give it every key until it is finished."""
        await self.push_screen(view)
        try:
            await view.begin()
            while not view.finished:
                await self._serve(view)
        except ReviewerError:
            await self.pop_screen()
            raise
        await self.pop_screen()
        return view.result

    async def _serve(self, view: View[Result]) -> None:
        try:
            if not self.inbox:
                await view.rest()
        except ReviewerError as error:
            view.say(str(error), "error")
            self.redraw()
        stroke = await self.inbox.take()
        view.say("")
        try:
            await view.take(stroke)
        except ReviewerError as error:
            view.say(str(error), "warning")

    def redraw(self) -> None:
        for screen in self.screen_stack:
            if isinstance(screen, View):
                with suppress(ReviewerError):  # a list that cannot be read now stays as it was
                    screen.redraw()
