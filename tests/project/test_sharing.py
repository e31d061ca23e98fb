"""Storms share an inner sheet only if they give it the same arguments, and a step only if none changes it."""

import pytest

import stormsheet
from stormsheet.project.load import open_project
from stormsheet.project.run import run_project
from stormsheet.render.data import as_data

INNER = """
inputs:
  curve: {type: curve, optional: true, columns: {x: {unit: ft}, y: {unit: cfs}}}
  pipes: {type: items, optional: true, kinds: {pipe: own/pipe}, default_kind: pipe}
steps:
  sized: {each: =pipes, when: given(pipes)}
  total: {formula: sum(curve.y) if given(curve) else sum(sized.size)}
  tag: {when: given(pipes), type: text, formula: first(sized.tag)}
"""


@pytest.fixture
def inner(rule, write):
    rule("inputs: {size: {unit: in}, tag: {type: text, default: none}}", "own/pipe")
    rule(INNER, "own/inner")
    rule("inputs: {from own/inner: all}\nsteps: {inner: {use: own/inner}}", "own/outer")
    rule("inputs: {feet: {unit: ft}, inches: {unit: in}}", "own/sizes")

    def inner(name, first, second):
        text = f"""
            library: library
            storms: [{{name: a, cell: {first}}}, {{name: b, cell: {second}}}]
            sheets:
              six: {{use: own/sizes, feet: 6 ft, inches: 6 in}}
              outer: {{use: own/outer, {name}: =storm.cell}}
        """
        sheets = stormsheet.run(write("site.yaml", text)).record.sheets
        return sheets["outer[a]"]["inner"], sheets["outer[b]"]["inner"]

    return inner


def curve(changed=None):
    return [[x, 2 if x == changed else 1] for x in range(1200)]


def test_storms_with_one_curve_share_its_sheet(inner):
    first, second = inner("curve", curve(), curve())
    assert first is second


@pytest.mark.parametrize("cell", [0, 600, 1199])
def test_storms_that_differ_in_one_cell_of_a_curve_do_not(inner, cell):
    assert [sheet["total"] for sheet in inner("curve", curve(), curve(cell))] == [1200, 1201]


def test_one_number_in_two_units_is_not_the_same_argument(inner):
    assert [sheet["total"] for sheet in inner("pipes", "[{size: =six.feet}]", "[{size: =six.inches}]")] == [72, 6]


def test_two_names_that_are_one_number_are_not_the_same_argument(inner):
    sheets = inner("pipes", "[{size: 6 in, tag: 1.1}]", "[{size: 6 in, tag: 1.10}]")
    assert [sheet["tag"] for sheet in sheets] == ["1.1", "1.10"]


STEADY = """
inputs:
  rain: {unit: in}
  width: {unit: ft, default: 2}
  side: {unit: ft, optional: true}
  area: {unit: ft2, default: =width * width}
one_of: [[side, width]]
constants: {general/conversions: [in_per_ft, s_per_hr]}
steps:
  edge: {unit: ft, formula: "either(side, width)"}
  inches: {unit: in, formula: edge * in_per_ft}
  seconds: {unit: s/hr, when: rain > 2, formula: s_per_hr}
  sizes: {rows: =listed, where: size > 0}
  listed: {columns: {size: {unit: ft, formula: "concat(edge, 0)"}}}
  wet: {use: own/pipe, size: =rain}
  dry: {use: own/pipe, size: =inches}
  root: {unit: in, solve: square == rain * inches, between: [0, 100]}
  square: {unit: in*in, formula: root * root}
checks:
  thin: {require: inches < 40, otherwise: warn, message: "{inches} is thick."}
  light: {require: rain < 50, otherwise: error, message: "{rain} is too much."}
"""


@pytest.fixture
def storms(rule, write):
    rule("inputs: {size: {unit: in}}", "own/pipe")
    rule(STEADY)
    rule("inputs: {a: {unit: ft, optional: true}}", "own/maybe")

    def storms(rows, inputs):
        text = f"""
            library: library
            storms: {rows}
            sheets:
              maybe: {{use: own/maybe, a: =storm.rain * 1 if storm.rain > 3}}
              sheet: {{use: own/sheet, rain: =storm.rain, {inputs}}}
        """
        sheets = stormsheet.run(write("site.yaml", text)).record.sheets
        return [sheet for key, sheet in sheets.items() if key.startswith("sheet")]

    return storms


RAINS = "[{rain: 1 in}, {rain: 3 in}, {rain: 2 in}, {rain: 48 in}]"


def test_later_storms_keep_what_is_steady_and_work_the_rest(storms):
    sheets = storms(RAINS, "width: 4 ft")
    assert [sheet["root"] for sheet in sheets] == pytest.approx([48**0.5, 12, 96**0.5, 48])
    assert [sheet["dry"]["size"] for sheet in sheets] == [48] * 4
    assert [sheet.warnings for sheet in sheets] == [["48 in is thick."]] * 4
    assert [[path for path, _ in sheet.walk()] for sheet in sheets] == [[(), ("wet",), ("dry",)]] * 4
    assert len({id(sheet.entries["sizes"]) for sheet in sheets}) == 4


def test_each_storm_cites_the_constants_that_it_used(storms):
    cited = [sorted(sheet.entries.keys() & sheet.rule.constants) for sheet in storms(RAINS, "width: 4 ft")]
    assert cited == [["in_per_ft"], ["in_per_ft", "s_per_hr"]] * 2


def test_an_input_that_first_changes_in_a_late_storm_is_not_steady(storms):
    rows = "[{name: a, rain: 1 in, w: &w 2 ft}, {name: b, rain: 2 in, w: *w}, {name: c, rain: 2 in, w: 3 ft}]"
    assert [(sheet["inches"], sheet["area"]) for sheet in storms(rows, "width: =storm.w")] == [
        (24, 4),
        (24, 4),
        (36, 9),
    ]


def test_an_input_that_a_late_storm_silences_is_not_steady(storms):
    sheets = storms(RAINS, "side: =maybe.a if given(maybe.a)")
    assert [sheet["edge"] for sheet in sheets] == [2, 2, 2, 4]
    assert [sheet.entries["area"].absent for sheet in sheets] == [False, False, False, True]


def test_a_late_storm_is_still_refused(storms):
    with pytest.raises(stormsheet.StormsheetError, match=r"sheet\[60 in\]: 60 in is too much"):
        storms("[{rain: 1 in}, {rain: 2 in}, {rain: 60 in}]", "width: 4 ft")


def test_an_override_holds_under_every_storm(storms):
    sheets = storms(RAINS, "width: 4 ft, override: {in_per_ft: {value: 10, reason: A test.}}")
    assert [sheet["inches"] for sheet in sheets] == [40] * 4


@pytest.mark.parametrize("name", ["pond", "critical-duration", "virginia-pre-post", "three-lakes"])
def test_sharing_changes_no_result_of_an_example(root, name):
    path = root / "examples" / f"{name}.yaml"
    shared, apart = (as_data(run_project(open_project(path, []), share), False) for share in (True, False))
    assert shared == apart
