"""The one error that users see: where, what is wrong, and what to do."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Place:
    """A file and, where known, a line of it."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    """One fault. `within` names the sheets that were running, outermost first."""

    cause: str
    remedy: str = ""
    place: Place | None = None
    within: tuple[str, ...] = ()

    def __str__(self) -> str:
        lead = [str(self.place)] if self.place else []
        lead += [" > ".join(self.within)] if self.within else []
        return ": ".join([*lead, f"{self.cause} {self.remedy}".strip()])


class StormsheetError(Exception):
    """Bad input. `problems` holds every fault found."""

    def __init__(self, cause: str | Iterable[Problem], remedy: str = "", place: Place | None = None) -> None:
        problems = [Problem(cause, remedy, place)] if isinstance(cause, str) else cause
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def located(self, place: Place | None, within: str | None = None) -> "StormsheetError":
        """The same faults, with a place for those that lack one, inside one more sheet."""
        outer = (within,) if within else ()
        return type(self)(replace(p, place=p.place or place, within=outer + p.within) for p in self.problems)


class Faults:
    """Gathers faults, so that all of a file's are reported at once."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def add(self, cause: str, remedy: str = "", place: Place | None = None) -> None:
        self.problems.append(Problem(cause, remedy, place))

    def keep(self, error: StormsheetError, place: Place | None = None, within: str | None = None) -> None:
        self.problems.extend(error.located(place, within).problems)

    @contextmanager
    def caught(self, place: Place | None = None, within: str | None = None) -> Iterator[None]:
        try:
            yield
        except StormsheetError as error:
            self.keep(error, place, within)

    def raise_any(self) -> None:
        if self.problems:
            raise StormsheetError(self.problems)
