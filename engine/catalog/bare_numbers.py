"""The sizes at which a number without a unit may have been meant in another, from `general/bare-numbers`."""

from fnmatch import fnmatchcase
from functools import lru_cache

import numpy as np

from ..values import Row
from .editions import Catalog
from .library import shipped

_TABLE = "general/bare-numbers"


def in_doubt(row: Row, values: np.ndarray) -> int | None:
    """The index of a value that lies in a row's range of doubt."""
    least, most = row["least"], np.inf if row.left_out("most") else row["most"]
    if row["of"] == "each":
        inside = (values >= least) & (values <= most)
        return first if inside[first := int(inside.argmax())] else None
    judged = values[greatest := int(values.argmax())]
    if row["of"] != "greatest":
        ordered = np.concatenate([(0.0,), values])
        ordered.sort(kind="stable")
        steps = ordered[1:] - ordered[:-1]
        judged = steps[steps != 0].min()
    return greatest if least <= judged <= most else None


@lru_cache(maxsize=1024)
def readings(unit: str, sheet: str, name: str) -> list[Row]:
    """The rows of the table that apply. It is always the shipped one, so that a file is refused or not anywhere."""

    def fits(patterns: str, *texts: str) -> bool:
        return any(fnmatchcase(text, p) if "*" in p else text == p for p in patterns.split() for text in texts)

    rows = [row for row in Catalog(shipped()).contents(_TABLE).rows if row["unit"] == unit]
    rows = [row for row in rows if fits(row["sheets"], sheet) and fits(row["inputs"], name, name.rpartition(".")[2])]
    return [row for row in rows if (row["sheets"], row["inputs"]) == (rows[0]["sheets"], rows[0]["inputs"])]
