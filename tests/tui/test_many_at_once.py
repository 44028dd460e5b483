import asyncio
import threading

from textual import events

from reviewer.review import bulk, search
from reviewer.tui.screens import feed_dialog
from tests.tui.driving import book, reviewing, settle, sqi, two_years


def languages(user, count):
    return [user.value(number, "101", "a") for number in range(1, count + 1)]


async def until(user, words):
    async with asyncio.timeout(30):
        while words not in user.words:
            await user.pilot.pause(0.02)


async def test_fix_all_is_previewed_and_is_one_undo(tmp_path):
    async with reviewing(tmp_path, sqi(1), sqi(2), book(3, "101 0# $adeu")) as user:
        await user.press("F")
        assert "2 findings." in user.words
        assert "2 Libri 2 101$a sqi → alb" in user.words
        await user.press("escape")
        assert languages(user, 3) == ["sqi", "sqi", "deu"]
        await user.press("F", "enter")
        assert languages(user, 3) == ["alb", "alb", "deu"]
        assert "record 3 of 3" in user.words
        await user.press("u")
        assert languages(user, 3) == ["sqi", "sqi", "deu"]


async def test_the_preview_scrolls_past_what_was_first_worked_out(tmp_path):
    async with reviewing(tmp_path, *map(sqi, range(1, 131))) as user:
        await user.press("F")
        await user.press("end")
        await user.press("end")
        assert user.cursor_line.startswith("▶ 130 Libri 130")


async def test_the_preview_offers_the_other_fix(tmp_path):
    async with reviewing(tmp_path, two_years(1), two_years(2)) as user:
        await user.press("F", "tab")
        assert "can change the meaning" in user.words
        await user.press("enter")
        assert [user.value(number, "210", "d") for number in (1, 2)] == ["2009", "2009"]


async def test_a_long_bulk_decision_shows_progress_and_cancels_whole(tmp_path, monkeypatch):
    apply, go_on = bulk.apply, threading.Event()

    def held_half_way(session, plan, note, progress):
        def watched(step):
            progress(step)
            while step.done == 2 and not go_on.wait(0.01):
                progress(step)

        return apply(session, plan, note, watched)

    monkeypatch.setattr(bulk, "apply", held_half_way)
    async with reviewing(tmp_path, *map(sqi, range(1, 5))) as user:
        await user.pilot.press("F", "enter")
        await until(user, "50%")
        await user.pilot.press("escape")
        await settle(user.pilot)
        assert "Cancelled; nothing was changed." in user.words
        assert languages(user, 4) == ["sqi"] * 4


async def test_an_edit_of_ones_own_is_repeated_on_all_like_it(tmp_path):
    async with reviewing(tmp_path, sqi(1), sqi(2), sqi(3)) as user:
        await user.press("e", *"slv", "enter")
        assert "E same edit on 2 more" in user.lines[-1]
        await user.press("E", "enter")
        assert languages(user, 3) == ["slv"] * 3
        await user.press("u", "u", "E", *"mac", "enter", "enter")
        assert languages(user, 3) == ["mac"] * 3


async def test_always_accept_is_listed_and_withdrawn(tmp_path):
    async with reviewing(tmp_path, sqi(1), sqi(2)) as user:
        await user.press("W", "enter")
        assert user.states(2) == ["accepted"]
        await user.command("withdraw")
        assert '101$a "sqi"' in user.cursor_line
        await user.press("delete")
        assert user.states(2) == ["open"]


async def test_triage_lists_the_largest_first_and_reviews_a_group_alone(tmp_path):
    records = two_years(1), sqi(2), book(3, "101 0# $adeu"), sqi(4)
    async with reviewing(tmp_path, *records) as user:
        await user.press("t")
        assert "language-code 3 3 101$a sqi 2 2 101$a deu 1 1" in user.words
        await user.press("down", "enter")
        assert "Only: 101$a sqi (2)" in user.words
        await user.press("a")
        assert "record 4 of 4" in user.words
        await user.press("a")
        assert "Only:" not in user.words
        await user.press("t", *["down"] * 9, "A", "enter")
        assert "Open problems" in user.words
        await user.press("home", "A", "enter")
        assert "All settled" in user.words


async def test_triage_applies_a_rules_safe_fixes_and_shows_further_values(tmp_path):
    codes = ["sqi", "deu", "fra", "mkd", "ell", "ron"]
    records = [book(number, f"101 0# $a{code}") for number, code in enumerate(codes, 1)]
    async with reviewing(tmp_path, *records) as user:
        await user.press("t", "end")
        assert user.cursor_line == "▶ further values… 2"
        await user.press("enter")
        assert all(f"101$a {code}" in user.words for code in codes)
        await user.press("home", "F", "enter")
        assert languages(user, 6) == ["alb", "ger", "fre", "mac", "gre", "rum"]


async def test_find_ignores_accents_and_then_walks_the_matches(tmp_path):
    songs = [book(number, "200 1# $aKënga e fundit") for number in (2, 4)]
    async with reviewing(tmp_path, sqi(1), songs[0], sqi(3), songs[1]) as user:
        await user.press("/", *"kenga")
        assert "2 records" in user.words
        await user.press("enter", "]")
        assert "record 4 of 4" in user.words
        await user.press("escape", "[")
        assert "record 3 of 4" in user.words


async def test_find_takes_filters_and_treats_syntax_as_text(tmp_path):
    async with reviewing(tmp_path, sqi(1), two_years(2), book(3)) as user:
        await user.press("/", *'"a" AND -b*')
        assert "0 records" in user.words
        await user.press("ctrl+u", *"severity:grave")
        assert "error, warning, info" in user.words
        await user.press("ctrl+u", *"100c=2009", "enter")
        assert "record 2 of 3" in user.words
        await user.press("/", *"tag:101", "enter")
        assert "Only: tag:101 (1)" in user.words
        assert "sqi" in user.cursor_line


async def test_a_quick_search_never_blanks_the_list_between_keys(tmp_path, monkeypatch):
    monkeypatch.setattr(feed_dialog, "_TICK", 60)
    async with reviewing(tmp_path, book(1), book(2)) as user:
        await user.press("/", *"lib")
        find, hits_drawn = user.app.screen, []
        monkeypatch.setattr(find, "redraw", lambda: hits_drawn.append(len(find.feed.rows)))
        await user.press("r")
        await user.press("i")
        assert hits_drawn == [2, 2]


async def test_a_slow_search_shows_what_was_typed_meanwhile(tmp_path, monkeypatch):
    may_answer, real_search = threading.Event(), search.search

    def slow_search(*arguments):
        may_answer.wait(30)
        return real_search(*arguments)

    monkeypatch.setattr(search, "search", slow_search)
    async with reviewing(tmp_path, book(1), book(2)) as user:
        await user.press("/")
        user.app.post_message(events.Paste("libr"))
        await until(user, "libr 0 so far")
        may_answer.set()
        await until(user, "libr 2 records")


async def test_jump_by_number_or_id(tmp_path):
    async with reviewing(tmp_path, book(1), book(2), book(3)) as user:
        await user.press("g", "3", "enter")
        assert "Libri 3" in user.lines[1]
        await user.press("g", *"4410002", "enter")
        assert "Libri 2" in user.lines[1]
        await user.press("g", "9", "enter")
        assert 'No record has the number or ID "9"' in user.words


async def test_a_spot_check_is_stopped_resumed_and_summed_up(tmp_path):
    async with reviewing(tmp_path, *map(book, range(1, 9))) as user:
        await user.command("spot check")
        await user.press("4", "enter", "y", "y", "u", "n")
        assert "Spot check: 3 of 4" in user.words
        await user.press("escape")
        assert "2 records are left" in user.words
    async with reviewing(tmp_path, spot_check=True) as user:
        await user.press("y", "y")
        assert "1 of 4 sampled records failed (25.0%)" in user.words
