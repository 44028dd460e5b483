"""Find records as the query is typed."""

from collections.abc import Iterable
from dataclasses import replace

from rich.text import Text
from textual.widget import Widget

from reviewer.errors import ReviewerError
from reviewer.i18n import _, ngettext
from reviewer.review import batches, search
from reviewer.review.listing import Line
from reviewer.review.model import State
from reviewer.review.progress import Progress
from reviewer.review.session import Session
from reviewer.tui.desk import Desk, Filter
from reviewer.tui.feed import Feed
from reviewer.tui.ink import figure, fit, ink, line, spread, wrap
from reviewer.tui.screens.feed_dialog import FeedDialog
from reviewer.tui.widgets.canvas import Drawing
from reviewer.tui.widgets.footer import Hint
from reviewer.tui.widgets.record_list import record_line
from reviewer.tui.widgets.text_box import TextBox

_EXAMPLES = "100b=e  severity:error  state:deferred  rule:language-code  tag:101  batch:2"


class Find(FeedDialog[tuple[Filter, int], Line]):
    """Its result is the filter that the query makes, and the ID of the chosen record."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(_("Find"), desk.job_session, self._draw_hit)
        self._desk = desk
        self._names = {batch.id: batch.name for batch in batches.all_batches(desk.session)}
        self._box = TextBox(hint=_("words of a title, a name, an ID or an ISBN"))
        self._query = search.Query()
        self._mistake = ""

    def body(self) -> Iterable[Widget]:
        yield self._box
        yield Drawing(lambda width: [self._outcome(width)])
        yield self.list
        yield Drawing(lambda width: wrap(ink(_EXAMPLES, "quiet"), width, _("Filters:") + " "))

    def _outcome(self, width: int) -> Text:
        if self.feed is None:
            return fit(ink(self._mistake, "warning"), width)
        count = len(self.feed.rows)
        if self.feed.exhausted:
            message = ngettext("{count} record", "{count} records", count)
        else:
            message = _("{count} so far…")
        return ink("  " + message.format(count=figure(count)), "quiet")

    def _draw_hit(self, hit: Line, width: int) -> Text:
        batch = self._names.get(hit.batch_id, "") if len(self._names) > 1 else ""
        right = ink("  ".join(filter(None, [hit.identifier, batch])), "quiet")
        return spread(line(record_line(hit, 6)), fit(right, width // 2, pad=False), width)

    def text_changed(self) -> None:
        self._mistake = ""
        try:
            query = self._query = search.parse_query(self._desk.session, self._box.value)
        except ReviewerError as error:
            self._mistake = str(error)
            self.follow(None)
            return

        # A subfield filter may be slow, so each of its matches is shown as it comes.
        page = 1 if query.subfields else 50

        def following(session: Session, last: Line | None, progress: Progress) -> list[Line]:
            return search.search(session, query, last.record_id if last else 0, page, progress)

        is_a_query = query != search.Query()
        self.follow(Feed(following, page) if is_a_query else None)
        if self._box.value.strip() and not is_a_query:
            self._mistake = _("Type a letter or a digit to search for.")

    async def choose(self) -> None:
        await self.reach(self.list.cursor + 1)
        if hit := self.list.current:
            query, text = self._query, self._box.value.strip()
            scope = query.scope
            if not query.asks_for_findings and "state:any" not in text.lower():
                scope = replace(scope, state=State.OPEN)
            hits = self.feed if query.words or query.subfields else None
            self.finish((Filter(lambda: text, scope, hits), hit.record_id))

    def hints(self) -> list[Hint]:
        return [Hint("choose", _("review these")), Hint("down"), Hint("up"), Hint("back")]
