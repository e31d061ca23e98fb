import pytest

from stormsheet import StormsheetError
from stormsheet.values import Absent

INNER = """
inputs:
  length: {unit: in, above: 0}
steps:
  double: {unit: in, formula: 2 * length}
  triple: {unit: in, formula: double + length}
checks:
  short: {require: length <= 24, otherwise: fail}
  long: {require: length < 30, otherwise: warn, message: "{length} is long."}
"""
OUTER = """
inputs:
  length: {unit: ft}
steps:
  total: {unit: ft, formula: inner.triple}
  double: {unit: ft, formula: inner.double}
  inner: {use: own/inner, pass: [length]}
"""


def test_values_are_converted_into_and_out_of_an_inner_sheet(rule):
    rule(INNER, "own/inner")
    sheet = rule(OUTER)(length=2)
    assert sheet["inner"]["length"] == 24
    assert sheet["total"] == 6


def test_an_inner_sheets_warnings_and_criteria_become_the_outer_ones(rule):
    rule(INNER, "own/inner")
    sheet = rule(OUTER)(length=3)
    assert sheet.warnings == ["36 in is long."]
    assert sheet.criteria["inner.short"].margin == -12
    assert not sheet.passed


def test_a_quiet_call_passes_nothing_up(rule):
    rule(INNER, "own/inner")
    sheet = rule(OUTER.replace("pass:", "quiet: true, pass:"))(length=3)
    assert (sheet.warnings, sheet.criteria, sheet["total"]) == ([], {}, 9)


def test_an_override_reaches_every_user_of_the_value(rule):
    rule(INNER, "own/inner")
    sheet = rule(OUTER)(length=1, override={"double": {"value": 5, "reason": "Surveyed"}})
    assert (sheet["double"], sheet["total"]) == (5, 6)
    assert sheet.overrides["inner.double"].override.computed == 24


@pytest.mark.parametrize(("length", "place"), [(1, "near.double"), (2, "double")])
def test_an_override_of_an_old_name_for_either_reaches_the_first_sheet_or_else_stays_at_the_step(rule, length, place):
    rule(INNER, "own/inner")
    steps = """
inputs: {length: {unit: ft}}
steps:
  near: {use: own/inner, when: length < 2, pass: [length]}
  far: {use: own/inner, pass: [length]}
  double: {unit: in, formula: "either(near.double, far.double)"}
kept: [double]
"""
    sheet = rule(steps)(length=length, override={"double": {"value": 5, "reason": "Surveyed"}})
    assert (sheet["double"], sheet["far"]["double"], list(sheet.overrides)) == (5, 24 * length, [place])


@pytest.mark.parametrize(
    ("override", "cause"),
    [
        ({"double": 5}, "value and a reason"),
        ({"double": {"value": 5}}, "lacks 'reason'"),
        ({"doubel": {"value": 5, "reason": "x"}}, "Did you mean 'double'"),
        ({"length": {"value": 5, "reason": "x"}}, "is an input"),
        ({"double": {"value": "5 ac", "reason": "x"}}, "wrong kind"),
    ],
)
def test_a_faulty_override_is_refused(rule, override, cause):
    rule(INNER, "own/inner")
    with pytest.raises(StormsheetError, match=cause):
        rule(OUTER)(length=1, override=override)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (x - 1)", "divides by zero"),
        ("(-x)**0.5", "has no value"),
        ("exp(1000 * x)", "too large"),
        ("x + y", "needs 'y'"),
    ],
)
def test_nothing_undefined_is_passed_on(rule, formula, cause):
    with pytest.raises(StormsheetError, match=cause):
        rule(f"inputs: {{x: {{}}, y: {{optional: true}}}}\nsteps: {{z: {{formula: '{formula}'}}}}")(x=1)


def test_a_skipped_step_is_absent_and_only_the_case_taken_is_computed(rule):
    run = rule("""
        inputs: {x: {}}
        steps:
          inverse: {when: x != 0, formula: 1 / x}
          safe: {cases: [{when: x != 0, formula: 1 / x}, {formula: -1}]}
          chosen: either(inverse, 7)
    """)
    assert isinstance(run(x=0)["inverse"], Absent)
    assert (run(x=0)["safe"], run(x=0)["chosen"], run(x=4)["chosen"]) == (-1, 7, 0.25)


def test_inputs_that_exclude_each_other_default_from_each_other(rule):
    run = rule("""
        inputs: {radius: {default: =diameter / 2}, diameter: {default: =2 * radius}}
        one_of: [[radius, diameter]]
    """)
    assert (run(radius=1)["diameter"], run(diameter=1)["radius"]) == (2, 0.5)
    for inputs in ({}, {"radius": 1, "diameter": 2}):
        with pytest.raises(StormsheetError, match="Give one of them"):
            run(**inputs)


def test_a_criterion_without_its_inputs_is_not_checked(rule):
    run = rule("inputs: {x: {optional: true}}\nchecks: {big: {needs: [x], require: x >= 0.1 + 0.2, otherwise: fail}}")
    assert [run(**inputs).criteria["big"].passed for inputs in ({}, {"x": 0.3}, {"x": 0.2999})] == [None, True, False]


def test_a_refusal_comes_before_the_step_that_would_fail(rule):
    run = rule("""
        inputs: {x: {}}
        steps: {root: sqrt(x)}
        checks: {positive: {require: x >= 0, otherwise: error, message: "{x} is negative."}}
    """)
    with pytest.raises(StormsheetError, match="-4 is negative"):
        run(x=-4)


def test_a_solve_runs_through_an_inner_sheet(rule):
    rule(INNER, "own/inner")
    run = rule("""
        inputs: {target: {unit: in}}
        steps:
          length: {unit: ft, solve: inner.triple == target, between: [0.1, 10], message: Ask for less.}
          inner: {use: own/inner, pass: [length]}
    """)
    sheet = run(target=45)
    assert sheet["length"] == pytest.approx(1.25, abs=1e-8)
    assert sheet.warnings == [], "The trials' warnings must not stay."
    with pytest.raises(StormsheetError, match=r"no solution between 0\.1 ft and 10 ft\. Ask for less"):
        run(target=1000)


def test_a_jump_is_not_taken_for_a_solution(rule):
    with pytest.raises(StormsheetError, match="no solution"):
        rule("steps: {x: {solve: (1 if x > 0.3 else -1) == 0, between: [0, 1]}}")()


def test_each_item_runs_the_rule_of_its_kind(rule):
    rule("inputs: {side: {unit: ft}, scale: {}}\nsteps: {area: {unit: ft2, formula: scale * side**2}}", "own/square")
    rule("inputs: {size: {unit: ft2}}\nsteps: {area: size}", "own/given")
    run = rule("""
        inputs: {shapes: {type: items, kinds: {square: own/square, given: own/given}}}
        steps:
          parts: {each: =shapes, scale: 2}
          area: {unit: ft2, formula: sum(parts.area)}
    """)
    shapes = [
        {"kind": "Square", "side": "24 in"},
        {"kind": "square", "side": 1, "scale": 10},
        {"kind": "given", "size": 5},
    ]
    assert run(shapes=shapes)["area"] == 8 + 10 + 5
    with pytest.raises(StormsheetError, match="no input 'sied'"):
        run(shapes=[{"kind": "square", "sied": 1}])


def test_the_message_of_a_solve_that_fails_can_quote_its_last_trial(rule):
    text = """
        steps:
          side: {unit: ft, solve: area == 400, between: [0, 10], empirical: true, message: "{side} gives {area}."}
          area: {unit: ft2, formula: side * side}
    """
    with pytest.raises(StormsheetError, match=r"no solution between 0 ft and 10 ft\. 10 ft gives 100 ft²"):
        rule(text)()
