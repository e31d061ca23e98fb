"""The rows that a call for each row gives: a column for every value of its sheets."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from numpy import ndarray

from ...values import Absent, Rows, as_column, uniform
from ..model import Call
from ..record import Sheet


def gathered(step: Call, rows: Rows, sheets: Sequence[Sheet]) -> Rows:
    """The rows' own columns, and those of their sheets. What only other kinds have is absent."""
    columns = dict(_gaps(step, len(sheets)))
    own = {key: rows[key] for key in rows.columns.keys() & columns.keys() if not (step.rule and key in step.rule.named)}
    named = {name for rule in {sheet.rule for sheet in sheets} for name in rule.term.parts}
    found = _Columns(columns | own, (columns.keys() & named) - own.keys(), sheets)
    return Rows(found if step.quiet else found.whole(), {}, rows.places)


@lru_cache(maxsize=256)
def _gaps(step: Call, count: int) -> dict[str, ndarray]:
    return {key: uniform(Absent(key), count) if count else as_column([]) for key in step.term.parts}


class _Columns(Mapping[str, ndarray]):
    """Columns of which some are `pending`, since quiet sheets may have left their values unworked."""

    def __init__(self, columns: dict[str, ndarray], pending: set[str], sheets: Sequence[Sheet]) -> None:
        self.columns, self.pending, self.sheets = columns, pending, sheets

    def __getitem__(self, key: str) -> ndarray:
        if key in self.pending:
            cells = [sheet.part(key) for sheet in self.sheets]
            if type(cells[0]) is not Absent or any(type(cell) is not Absent or cell.name != key for cell in cells):
                self.columns[key] = as_column(cells)
            self.pending.discard(key)
        return self.columns[key]

    def whole(self) -> dict[str, ndarray]:
        for key in list(self.pending):
            self[key]
        return self.columns

    def __contains__(self, key: object) -> bool:
        return key in self.columns

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)
