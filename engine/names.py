"""Matching names and keys as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice

# A dash or space between two digits is kept, so that 1-10 and 11-0 stay apart.
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s_\-‐-―−]+(?=\d)")
_IGNORED = re.compile(r"[\s_,\-‐-―−​﻿]+")
_MOST_COMPARED = 1_000


@lru_cache(maxsize=16384)
def fold(text: str) -> str:
    """The form in which two keys are compared: no case, spaces, commas or dashes."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return _IGNORED.sub("", _BETWEEN_DIGITS.sub("~", plain))


def match(text: str, known: Iterable[str]) -> str | None:
    """The known name that `text` spells, if any."""
    folded = fold(text)
    for name in known:
        if fold(name) == folded:
            return name
    return None


def suggest(text: str, known: Iterable[str], most: int = 12) -> str:
    """A sentence that offers the nearest known names, or all of them if they are few."""
    from difflib import get_close_matches

    names = {fold(name[:100]): name[:100] for name in islice(filter(None, known), _MOST_COMPARED)}
    wanted = fold(text[:100])
    close = get_close_matches(wanted, names, n=4, cutoff=0.6)
    close += [key for key in names if len(wanted) > 2 and wanted in key and key not in close][:6]
    if close:
        return f"Did you mean {listing([repr(names[key]) for key in close], 'or')}?"
    if not names:
        return ""
    if len(names) <= most:
        return f"Use {listing([repr(name) for name in names.values()], 'or')}."
    nearest = get_close_matches(wanted, names, n=most, cutoff=0)
    return f"The nearest are {listing([repr(names[key]) for key in nearest])}."


def listing(words: Iterable[str], last: str = "and") -> str:
    """'a, b and c'."""
    *others, final = list(words) or [""]
    return f"{', '.join(others)} {last} {final}" if others else final


def spoken(name: str) -> str:
    """A snake_case name as a label."""
    words = name.replace("_", " ")
    return words[:1].upper() + words[1:]
