"""What was typed in a project, and the doubts about it and about the editions that it uses."""

from collections.abc import Iterator
from contextlib import suppress

from ..catalog.editions import Catalog
from ..catalog.library import shipped
from ..errors import Faults, Place, StormsheetError
from ..files.raw import Map, Raw, mapping, place_of, respelt
from ..formula.parse import gated
from ..sheets.expressions import Computed, found_in, rebuilt
from ..sheets.loading.rules import load_rule
from ..sheets.reading.doubts import doubts_in, refuse_private
from ..sheets.reading.typed import Cell, Survey, Typed
from ..sheets.record import Doubt
from ..values import Absent
from .load import Project
from .result import Result


def survey_of(project: Project) -> Survey:
    """A survey in which `=storm.x` stands for that cell of each storm."""
    shared: dict[str, list[Cell]] = {}
    for storm in project.storms:
        for key, raw in storm.cells.items():
            for whole in ("storm", "storms"):
                shared.setdefault(f"={whole}.{key}", []).append((raw, place_of(storm.cells, key)))
    return Survey(project.files, shared)


def typed_in(project: Project, survey: Survey) -> Iterator[tuple[str, Typed]]:
    """Each input and column that the project gives, with the name of its sheet."""
    for name, raw in project.sheets.items():
        with suppress(StormsheetError):
            given = respelt(mapping(raw, ""), ("use", "override"))
            for typed in survey.sheet(load_rule(project.library, str(given.get("use")).strip()), given):
                yield name, typed


def empty_formulas(given: Map) -> list[Doubt]:
    """A doubt for each computed formula that has no value, unless it is written `=x if condition`."""
    found = []

    def note(raw: Raw, place: Place | None) -> None:
        if type(raw) is Computed and type(raw.value) is Absent and not gated(raw.reference.formula.tree):
            text = raw.reference.formula.text
            remedy = f"Mend it, or if that is meant write '={text} if given({text})'."
            found.append(Doubt(f"'={text}' has no value, so its input counts as left out. {remedy}", place))

    if any(type(raw.value) is Absent for raw in found_in(given, Computed)):
        rebuilt(given, note)
    return found


def typed_doubts(project: Project, faults: Faults) -> list[tuple[str, Doubt]]:
    """The doubts about how values were typed, which need no result. What may not be typed at all is a fault."""
    survey, found = survey_of(project), []
    for name, typed in typed_in(project, survey):
        if typed.spec.private:
            with faults.caught(place_of(project.sheets, name), name):
                refuse_private(typed)
        with suppress(StormsheetError):
            found += [(name, doubt) for doubt in doubts_in(typed, survey, project.format > 1)]
    return found


def edition_doubts(result: Result) -> Iterator[tuple[str, Doubt]]:
    """Each edition of a library's own that governs the project before it is in force, unless it is pinned."""
    project, date = result.project, str(result.project.details.date or "")
    if not date or project.looks_ahead or project.library is shipped():
        return
    from ..catalog.published import namesake

    catalog = Catalog(project.library, project.editions)
    for contents in result.tables:
        edition, id = contents.edition, contents.edition.table
        then = catalog.in_force(id, date)
        # A table's first edition is often dated the day that it was added.
        early = edition.effective > date if then else edition.effective[:4] > date[:4]
        if early and not catalog.is_pinned(id) and not namesake(edition, shipped()):
            other = f", or '{id}: {then.name}' for the one then in force" if then else ""
            message = (
                f"The project is dated {date}, but uses edition {edition.name} of {id}, effective {edition.effective}. "
                f"Under 'editions' write '{id}: {edition.name}' if that is meant{other}."
            )
            name = next(run.name for run in result.runs if contents in Result(project, [run]).tables)
            yield name, Doubt(message, place_of(project.sheets, name), id)
