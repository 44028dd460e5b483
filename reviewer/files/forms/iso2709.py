"""Read ISO 2709.

pymarc stops at a newline or a wrong length, and cannot hold subfields in 000 and 001.
"""

import re
from functools import cache, lru_cache
from struct import Struct
from sys import intern

from reviewer.files import encodings
from reviewer.files.forms.iso2709_recovery import FIELD_END, RECORD_END, recover
from reviewer.files.splitting import Spans
from reviewer.record import Record

# Spaces count only before a whole length, since a leader may itself begin with blanks.
_SEPARATORS = re.compile(rb"(?:[\0\t\n\r\x1a\x1d\x1e]++|\xef\xbb\xbf| ++(?=\d{5}|[^!-~]|\Z))*+")
_LEADER_AND_DIRECTORY = re.compile(rb"\d{5}\D\D[^\x1d-\x1f]{17}(?:[^\x1d-\x1f]{3}\d{9})++\x1e")
_LONGEST = 99_999


def cut(buffer: bytes, final: bool) -> Spans:
    done = 0
    while True:
        end = buffer.find(RECORD_END, done) + 1
        if end and buffer.startswith(b"%05d" % (end - done), done):
            yield done, end
            done = end
            continue
        separators = _SEPARATORS.match(buffer, done)
        start = separators.end() if separators else done
        if start == len(buffer):
            return start if final else max(done, start - 5)
        end = _end(buffer, start, final)
        if not end:
            return done
        yield start, end
        done = end


def _end(buffer: bytes, start: int, final: bool) -> int:
    """Where a piece that may be damaged ends, or 0 if more must be read to tell."""
    end = buffer.find(RECORD_END, start) + 1
    length = buffer[start : start + 5]
    stated = start + int(length) if length.isdigit() else start
    if end == stated > start:
        return end
    if stated > len(buffer) and not final:
        return 0
    if 0 < end < stated and buffer.find(FIELD_END + RECORD_END, start, stated) == stated - 2:
        end = stated  # what came first was a stray terminator inside the data
    overflow = (end or len(buffer)) - start > _LONGEST and buffer[start : start + 6].isdigit()
    for found in _LEADER_AND_DIRECTORY.finditer(buffer, start + 1 + overflow, end or len(buffer)):
        if _is_leader(found[0]):
            return found.start()
    return end or (len(buffer) if final else 0)


def _is_leader(head: bytes) -> bool:
    """The second half of a leader and the first entry have the look of a leader too."""
    return head[12:17] == b"%05d" % len(head) or (head[10:12], head[20:22]) == (b"22", b"45")


@lru_cache(maxsize=256)
def _layout(count: int) -> tuple[Struct, Struct]:
    """What takes the tags, and the numbers, from a directory of so many entries."""
    return Struct("24x" + "3s9x" * count), Struct("24x" + "3x9s" * count)


@cache
def _numerals(bits: int) -> tuple[list[bytes], list[bytes]]:
    """Lengths and starts as a directory writes them. Looking one up beats formatting it."""
    numbers = range(1 << bits)
    return [b"%04d" % number for number in numbers], [b"%05d" % number for number in numbers]


# Checks scan the tags many times, and shared strings stay in the processor's cache.
_tag = lru_cache(maxsize=2048)(lambda tag: intern(tag.decode()))


def _sound_tags(raw: bytes) -> tuple[str, ...] | None:
    """None unless every number in the record is right."""
    fields = raw.split(FIELD_END)
    head, count = fields.pop(0), len(fields) - 1
    if count < 1 or len(head) != 24 + 12 * count or len(raw) > _LONGEST:
        return None
    if fields.pop() != RECORD_END or not head.isascii():
        return None
    lengths, starts = _numerals(len(raw).bit_length())
    if head[:5] != starts[len(raw)] or head[12:17] != starts[len(head) + 1]:
        return None
    start, expected = 0, []
    for field in fields:
        length = len(field) + 1
        expected.append(lengths[length])
        expected.append(starts[start])
        start += length
    tags, numbers = _layout(count)
    if b"".join(numbers.unpack(head)) != b"".join(expected):
        return None
    return tuple(map(_tag, tags.unpack(head)))


def parse(raw: bytes, encoding: str | None) -> Record:
    if names := _sound_tags(raw):
        data = tuple(encodings.decode(raw[25 + 12 * len(names) : -2], encoding).split("\x1e"))
        return Record(raw[:24].decode(), names, data, (), encoding)
    leader, tags, fields, _starts, damage = recover(raw)
    data = tuple(encodings.decode(field, encoding) for field in fields)
    return Record(leader, tuple(tags), data, tuple(damage), encoding)
