"""Our reader of `.po` files, against Babel's and on what editors write."""

import pytest

from reviewer import i18n
from reviewer.translations import Translations
from tests.locales import update

WRITTEN = r"""# A comment with msgid "in it"
#, fuzzy
msgid ""
msgstr ""
"Plural-Forms: nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 "
"|| n%100==4 ? 2 : 3);\n"

#, fuzzy, python-brace-format
#| msgid "Older"
msgid "Unsure"
msgstr "Negotovo"

msgid ""
"Two "
"lines"
msgstr ""
"\"Dve\"\t"
  "vrstici\\n\n"
msgid "{count} record"
msgid_plural "{count} records"
msgstr[0] "en zapis"
msgstr[1] "{count} zapisa"
msgstr[2] ""
msgstr[3] "{count} "
"zapisov"

#~ msgid "Gone"
#~ msgstr "Ni več"

msgid "Last"
msgstr "Zadnji"
""".rstrip()


@pytest.mark.parametrize("path", sorted(i18n.LOCALES.glob("*/*.po")), ids=lambda path: path.name)
def test_every_message_reads_as_babel_reads_it(path):
    ours = Translations(path.read_text("utf-8"))
    messages = [message for message in update.read(path) if message.id]
    assert len(messages) > 1000
    for message in messages:
        if message.pluralizable:
            assert ours.ngettext(*message.id, 1) == message.string[0]
            assert ours.ngettext(*message.id, 100) == message.string[-1]
        else:
            assert ours.gettext(message.id) == message.string


def test_lines_are_joined_and_escapes_undone():
    translations = Translations(WRITTEN)
    assert translations.gettext("Two lines") == '"Dve"\tvrstici\\n\n'
    assert translations.gettext("Last") == "Zadnji"


@pytest.mark.parametrize("message", ["Unsure", "Older", "Gone", "in it", "Never seen", ""])
def test_what_is_fuzzy_obsolete_or_missing_stays_english(message):
    assert Translations(WRITTEN).gettext(message) == message


def test_the_header_chooses_the_plural_and_an_empty_form_stays_english():
    ngettext = Translations(WRITTEN).ngettext
    forms = [ngettext("{count} record", "{count} records", count) for count in (101, 2, 3, 5)]
    assert forms == ["en zapis", "{count} zapisa", "{count} records", "{count} zapisov"]
