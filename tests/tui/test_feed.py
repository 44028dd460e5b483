import pytest

from reviewer.review.progress import quietly
from reviewer.tui.feed import Feed


@pytest.mark.parametrize(
    ("total", "page", "questions"),
    [(0, 50, 1), (3, 50, 1), (50, 50, 2), (51, 50, 2), (120, 50, 3), (3, 1, 4)],
)
def test_a_feed_finds_every_row_and_does_not_ask_again_after_a_short_page(total, page, questions):
    asked = []

    def following(_session, last, _progress):
        asked.append(last)
        return list(range((last or 0) + 1, total + 1))[:page]

    feed = Feed(following, page)
    feed.fill(1000, None, quietly)
    assert feed.rows == list(range(1, total + 1))
    assert feed.exhausted
    assert len(asked) == questions
