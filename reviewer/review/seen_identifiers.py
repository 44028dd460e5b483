"""The IDs of a file so far. They spill to a temporary file: a set would grow with the input."""

import json
import sqlite3
from collections.abc import Sequence

from reviewer.errors import ReviewerError
from reviewer.i18n import _


class SeenIdentifiers:
    def __init__(self) -> None:
        self._connection = sqlite3.connect("")
        self._connection.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA cache_size = -3000;"
            "CREATE TABLE seen (id TEXT PRIMARY KEY, number INTEGER) WITHOUT ROWID"
        )

    def add(self, identifiers: Sequence[str | None], start: int) -> dict[int, int]:
        """Note the IDs of records from number `start`. Returns each repeat's number and first."""
        # One JSON array is thrice as quick as a row each. In hex, since SQLite's JSON ends at NUL.
        keys = [each and each.encode("utf-8", "surrogatepass").hex() for each in identifiers]
        chunk = {"keys": json.dumps(keys), "start": start}
        try:
            added = self._connection.execute(
                "INSERT OR IGNORE INTO seen SELECT value, :start + key FROM json_each(:keys)", chunk
            )
            if added.rowcount == len(keys):
                return {}
            repeats = self._connection.execute(
                "SELECT :start + key, number FROM json_each(:keys) CROSS JOIN seen"
                " ON seen.id = value WHERE number < :start + key",
                chunk,
            )
            return dict(repeats)
        except sqlite3.Error as error:
            message = _("Cannot write to the folder for temporary files: {cause}")
            raise ReviewerError(message.format(cause=error)) from error

    def close(self) -> None:
        self._connection.close()
