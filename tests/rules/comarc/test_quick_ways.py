"""A rule's quick way out passes nothing that the full comparison would report."""

from itertools import product

from reviewer.rules.comarc import illustrations, imprint, numbering
from tests.rules.comarc.cases import CHECKER, made

SECONDS = ["", "$d1975", "$d1989", "$d1990", "$d9999", "$d????"]
IMPRINTS = [
    *("1980", "[1980?]", "1981", "[198-]", "1980/81", "1980-", "1980-1989", "[1980-1990]"),
    *("1980-89", "cop. 1975", "1980, cop. 1975", "1975 [i. e. 1980]", "1975 [!]", "[s. a.]"),
]
NUMBERINGS = [
    *("$aNr. 1 (1980)-", "$aNr. 1 (1981)-", "$aNr. 1 (1980)-nr. 9 (1989)", "$aNr. 1-", "$a "),
    *("$aNr. 1 (1980/81)-nr. 9 (1989/90)", "$aNr. 1 (1980)-$aNr. 1 (1985)-nr. 5 (1990)"),
]


def assert_same_without(monkeypatch, module, name, records):
    quick_way, verdicts = getattr(module, name), set()

    def watched(*arguments):
        verdicts.add(verdict := quick_way(*arguments))
        return verdict

    monkeypatch.setattr(module, name, watched)
    quickly = list(map(CHECKER.check, records))
    assert verdicts == {True, False}
    monkeypatch.setattr(module, name, lambda *_arguments: False)
    assert list(map(CHECKER.check, records)) == quickly


def test_of_the_date_of_publication(monkeypatch):
    records = [
        made(f"{label}100 ## $b{code}$c{first}{second}$halb | 210 ## $d{text}")
        for (label, code), first, second, text in product(
            [*product([""], "defghij"), ("collection | ", "l")], ["1980", "198?"], SECONDS, IMPRINTS
        )
    ]
    assert_same_without(monkeypatch, imprint, "plainly_agrees", records)


def test_of_the_numbering(monkeypatch):
    records = [
        made(f"serial | 100 ## $b{code}$c1980{second}$halb | 207 #{form} {runs} | 210 ## $d1980-")
        for code, second, form, runs in product("abce", SECONDS, "01", NUMBERINGS)
    ]
    assert_same_without(monkeypatch, numbering, "plainly_agrees", records)


def test_of_the_illustrations(monkeypatch):
    records = [
        made(f"105 ## {codes} | 215 ## $a90 f.{details}")
        for codes, details in product(
            ["$ay", "$aa", "$ab", "$aa$ab", "$ab$ac", "$ay$aa", "$aq"],
            ["", "$c ", "$cme il.", "$charta", "$cil., harta", "$cpa ilustrime", "$cme ngjyra"],
        )
    ]
    assert_same_without(monkeypatch, illustrations, "_plainly_agrees", records)
