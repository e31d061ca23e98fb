"""Column headings as people write them: `Area (sf)`, `Stage, ft NAVD88`, `% Impervious`."""

import csv
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from ..errors import Place, StormsheetError
from ..names import fold
from .cells import Line
from .quantities import Quantity, parse_quantity
from .raw import Number
from .store import data_root

_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks")
_NO_UNIT = ("-", "–", "none", "unitless", "dimensionless", "fraction", "decimal", "yes/no", "y/n")
_ORDERS = ("h:v", "v:h")
CLOCK = re.compile(r"(?i)\b(?:hh?|hrs?|hours?):(?:mm|min)(?::(?:ss|sec))?\b")
_RUNNING = re.compile(r"(?i)[(,]? ?(?<![a-z])(?:cum(?:ul(?:ative)?|m)?|accum(?:ulated)?|total|running)(?![a-z])[.)]?")
_STEP = re.compile(r"(?i)[(,]? ?(?<![a-z])(?:inc(?:r(?:ement(?:al)?)?)?|delta|Δ)(?![a-z])[.)]?")


class Share(Number):
    """A number of a column whose heading calls it a fraction."""

    __slots__ = ()


class Column(NamedTuple):
    """What a caller expects of a column: its unit, whether it holds elevations, and whether it rises down the rows."""

    unit: str
    elevation: bool = False
    rises: bool = False


@dataclass(frozen=True)
class Heading:
    """A column: its heading as written, what rows call it, and the unit of its bare numbers.

    One that is `aside` is understood but not needed. A `noted` unit, and any `datum`, come from the table's notes.
    """

    text: str
    name: str
    unit: str = ""
    known: bool = False
    aside: bool = False
    noted: bool = False
    datum: str = ""

    @property
    def skipped(self) -> bool:
        """Whether the column is not data."""
        return not self.known and (self.aside or self.text.startswith("#") or self.remarks)

    @property
    def remarks(self) -> bool:
        """Whether the column is for words."""
        return not self.known and fold(self.text) in _REMARKS


def quantity_in(text: str) -> Quantity | None:
    """The quantity that a cell holds, if it holds one."""
    if not text or not (text[:1].isdigit() or text[:1] in "-+.−–½¼¾⅛⅜⅝⅞±" or text[:2].lower() == "el"):
        return None
    try:
        return parse_quantity(text)
    except StormsheetError:
        return None


def as_unit(text: str) -> str | None:
    """Text that can follow a number, if that is what this is: "" for a word that means no unit, and otherwise None."""
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    if text.lower() in _NO_UNIT or CLOCK.fullmatch(text):
        return ""
    if text.lower() in _ORDERS:
        return text.lower()
    text = text[3:] if text.lower().startswith("in ") else text
    typed = quantity_in(f"1 {text}")
    return text if typed and (typed.unit or typed.datum) and typed.unit != ":" and typed.value == 1 else None


@cache
def _other_words() -> list[dict[str, str]]:
    """What other programs call a column of any rule. Only the shipped list is read, so a submittal needs no copy."""
    return list(csv.DictReader((data_root() / "rules/headings.csv").read_text(encoding="utf-8").splitlines()))


class Headings:
    """Reads headings. `expected` maps each spelling that the caller knows to what rows should call it."""

    def __init__(self, expected: Mapping[str, str], usual: bool = True, picked: Collection[str] = ()) -> None:
        self.known = {_key(spelling): name for spelling, name in reversed(list(expected.items()))}
        rows = [row for row in _other_words() if usual and row["column"] in expected.values()]
        self.usual, self.units = (
            {_key(word): row["column"] for row in rows for word in row[kind].split(";") if word}
            for kind in ("headings", "headings_that_are_units")
        )
        self.running = {row["column"] for row in rows if row["accumulates"]} - {expected[text] for text in picked}
        beside = [word.strip() for row in rows for word in row["left_out_beside"].split(";") if word]
        beside += [word for row in _other_words() if row["column"] in beside for word in row["headings"].split(";")]
        self.beside = dict.fromkeys(map(_key, beside), "-")

    def of(self, texts: list[str]) -> list[Heading]:
        """The headings of one row."""
        texts = [" ".join(text[:200].split()) for text in texts]
        found = [_among(text, self.known) for text in texts]
        taken = {heading.name for heading in found if heading}
        # Another word for a column counts only where no heading gives its own name.
        usual = {word: name for word, name in self.usual.items() if name not in taken}
        found = [heading or _among(text, usual) for text, heading in zip(texts, found, strict=True)]
        # A running total is taken rather than a column beside it, which may hold the increments.
        totals = [self._qualified(text, _RUNNING) for text in texts]
        summed = {heading.name for heading in totals if heading}
        return [
            total or (Heading(text, text, aside=True) if own and own.name in summed else own) or self._other(text)
            for text, own, total in zip(texts, found, totals, strict=True)
        ]

    def _qualified(self, text: str, word: re.Pattern[str]) -> Heading | None:
        """The column that accumulates, if a heading is its name with such a word."""
        if self.running and word.search(text):
            words = self.usual | self.known
            found = _among(text, words) or _among(word.sub("", text).strip(" _-"), words)
            return replace(found, text=text) if found and found.name in self.running else None
        return None

    def named_in(self, text: str) -> set[str]:
        """The columns that a sentence speaks of."""
        words, names = re.findall(r"[^\W\d_]+", text.lower()), self.usual | self.known
        phrases = {"".join(words[at : at + count]) for at in range(len(words)) for count in (1, 2, 3)}
        return {names[key] for phrase in phrases for key in (phrase, phrase.removesuffix("s")) if key in names}

    def _other(self, text: str) -> Heading:
        if self._qualified(text, _STEP) or _among(_STEP.sub("", _RUNNING.sub("", text)).strip(" _-"), self.beside):
            return Heading(text, text, aside=True)
        if name := self.units.get(_key(text)):
            return Heading(text, name, text, True)
        return Heading(text, *_set_off(text))


def stacked(reader: Headings, above: list[Line], top: Line, body: list[Line]) -> tuple[list[Heading], list[Line]]:
    """The headings and the rows, where the words of a heading may run over the lines above and beneath."""
    texts = top.words

    def understood(text: str) -> bool:
        return (heading := reader.of([text])[0]).known or heading.aside

    for line in body[:2]:
        parts = [line.text(at) for at in range(max(len(texts), len(line.cells)))]
        pairs = list(zip_longest(texts, parts, fillvalue=""))
        joined = [next(filter(understood, (f"{own} {part}".strip(), part)), "") for own, part in pairs]
        lost = any(part and not new and understood(own) for (own, part), new in zip(pairs, joined, strict=True))
        gained = any(part and new for part, new in zip(parts, joined, strict=True))
        if lost or not gained or any(map(quantity_in, parts)):
            break
        texts, body = [new or " ".join(pair).strip() for pair, new in zip(pairs, joined, strict=True)], body[1:]
    for line in reversed(above[-2:]):
        for at, own in enumerate(texts if any(line.cells[1:]) else ()):
            if line.text(at) and understood(whole := f"{line.text(at)} {own}".strip()):
                texts[at] = whole
    return reader.of(texts), body


def with_units_beneath(headings: list[Heading], body: list[Line], name: str) -> tuple[list[Heading], list[Line]]:
    """The headings and the rows, after taking up a first row that holds nothing but units."""
    units = [as_unit(cell) if cell and isinstance(cell, str) else "" for cell in body[0].cells] if body else []
    if not any(units) or None in units:
        return headings, body
    joined = list(headings)
    for index, (heading, unit) in enumerate(zip(headings, units, strict=False)):
        if unit and heading.unit and quantity_in(f"1 {heading.unit}") != quantity_in(f"1 {unit}"):
            cause = f"'{heading.text}' has another unit beneath it, '{unit}'."
            raise StormsheetError(cause, "Remove one.", Place(name, body[0].number))
        joined[index] = replace(heading, unit=heading.unit or unit or "")
    return joined, body[1:]


def _key(text: str) -> str:
    return fold(text).replace(".", "").rstrip(":?*")


def _among(text: str, known: Mapping[str, str]) -> Heading | None:
    if not (text and known) or (text.startswith("#") and _key(text) not in known):
        return None
    stem, unit = _set_off(text)
    if name := known.get(_key(text)) or known.get(_key(stem)):
        return Heading(text, name, unit, True)
    for stem, unit in _run_on(text):
        if name := known.get(_key(stem)):
            return Heading(text, name, unit, True)
    both = re.fullmatch(r"(.+?) ?\((.+)\)", text)  # Curve number (CN)
    if both and (name := known.get(_key(both[2]))) and known.get(_key(both[1]), name) == name:
        return Heading(text, name, "", True)
    return None


def _set_off(text: str) -> tuple[str, str]:
    """A heading as a name, then any unit in brackets or after a comma."""
    for mark in re.finditer(r"(?<=.)[(\[,%]", text):
        if (unit := as_unit(text[mark.start() :].lstrip(","))) is not None:
            return text[: mark.start()].strip(" ,"), unit
    return text, ""


def _run_on(text: str) -> Iterator[tuple[str, str]]:
    """The ways to read `area_sf`, `Area in acres` or `% impervious`."""
    if percent := re.fullmatch(r"(?i)(?:%|percent\b|pct\b)[ _]*(.+)", text.replace("_", " ")):
        yield percent[1], "%"
    for gap in list(re.finditer(r"[ _-]+", text))[:8]:
        if unit := as_unit(text[gap.end() :].replace("_", " ")):
            yield text[: gap.start()], unit
