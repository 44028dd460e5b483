import subprocess
import sys

import iso639
import pycountry
import pytest
from babel import Locale

from reviewer.i18n import speaking
from reviewer.schema import languages, load_schema
from reviewer.schema.labels import STANDARD, code_label
from reviewer.schema.model import Dialect

LISTS = load_schema(Dialect.COMARC).code_lists


def test_the_languages_are_those_of_iso_639_2():
    codes = LISTS["language"].codes.values()
    current = {code.value for code in codes if not code.obsolete and not code.reserved}
    assert current == {language.pt2b for language in iso639.iter_langs()} - {""}
    assert {code.value for code in codes if code.obsolete} == {"jaw", "mol", "scc", "scr"}


def test_the_local_range_is_legal():
    reserved = [code.value for code in LISTS["language"].codes.values() if code.reserved]
    assert (reserved[0], reserved[-1], len(reserved)) == ("qaa", "qtz", 20 * 26)


def test_the_countries_are_those_of_iso_3166():
    ours = {code.value for code in LISTS["country"].codes.values() if code.provenance == STANDARD}
    assert ours == {country.alpha_3.lower() for country in pycountry.countries}
    assert set(LISTS["country-alpha2"].codes) == {c.alpha_2 for c in pycountry.countries}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sqi", ("alb", "terminology")),
        ("DEU", ("ger", "terminology")),
        ("sq", ("alb", "two-letter")),
        ("scc", ("srp", "withdrawn")),
        ("mol", ("rum", "withdrawn")),
        ("aln", ("alb", "part-3")),
        ("slovenian", ("slv", "name")),
        ("alb", None),
        ("sla", None),
        ("xyz", None),
        ("", None),
        ("\udcff", None),
    ],
)
def test_what_a_wrong_code_meant(text, expected):
    assert languages.equivalent(text) == expected


@pytest.mark.parametrize(
    ("name", "code", "english", "albanian"),
    [
        ("language", "ger", "German", "gjermanisht"),
        ("language", "mul", "multiple languages", "shumëgjuhësh"),
        ("language", "sla", "Slavic languages", "gjuhë sllave"),
        ("country", "svn", "Slovenia", "Slloveni"),
        ("country", "xks", "Kosovo", "Kosovë"),
        ("country-any", "SI", "Slovenia", "Slloveni"),
    ],
)
def test_names_follow_the_language(name, code, english, albanian):
    code_list = LISTS[name]
    assert code_label(code_list, code_list.codes[code]) == english
    with speaking("sq"):
        assert code_label(code_list, code_list.codes[code]) == albanian


def test_a_valid_code_in_english_loads_no_slow_library():
    script = """
import sys
from reviewer.decode.codes import code_meaning
from reviewer.schema import load_schema
lists = load_schema("comarc").code_lists
print(code_meaning(lists["language"], "alb"), code_meaning(lists["country"], "alb"))
print(*{"iso639", "pycountry", "babel"} & set(sys.modules))
"""
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert output.split() == ["Albanian", "Albania"]


def test_the_terminology_codes_are_those_of_the_library():
    differing = {each.pt2t: each.pt2b for each in iso639.iter_langs() if each.pt2t != each.pt2b}
    assert differing == languages.BY_TERMINOLOGY_CODE


def test_each_language_is_looked_up_in_the_cldr_under_its_own_code():
    for each in iso639.iter_langs():
        if each.pt2b:
            assert languages.cldr_code(each.pt2b) == (each.pt1 or each.pt2t)


def test_each_country_has_the_name_that_the_cldr_gives_its_two_letters():
    names = Locale("sq").territories
    with speaking("sq"):
        for country in pycountry.countries:
            code = LISTS["country"].codes[country.alpha_3.lower()]
            assert code_label(LISTS["country"], code) == names[country.alpha_2]
