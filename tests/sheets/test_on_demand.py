"""A step that waits until it is asked for is, once asked, like any other."""

import pytest

import stormsheet
from stormsheet import StormsheetError, limits

RULE = """
inputs: {x: {unit: ft}}
constants: {general/conversions: [in_per_ft]}
steps:
  twice: {unit: ft, formula: 2 * x}
  inverse: {unit: in/ft2, formula: in_per_ft / (x - 1), definition: true, empirical: true, on_demand: true}
  table: {on_demand: true, columns: {a: {unit: ft, formula: "concat(x, twice)"}}}
  words: {when: x > 2, text: "{twice} across", on_demand: true}
  thrice: {unit: ft, formula: 3 * x}
"""


def test_it_has_its_value_and_its_turn_in_the_record(rule):
    sheet = rule(RULE)(x=3)
    assert (sheet["inverse"], sheet.part("words"), sheet["table"]["a"].tolist()) == (6, "6 ft across", [3, 6])
    assert list(sheet.entries) == ["x", "in_per_ft", "twice", "inverse", "table", "words", "thrice"]


def test_its_condition_holds_and_its_constant_is_cited(rule):
    entries = rule(RULE)(x=2).entries
    assert entries["words"].absent
    assert entries["in_per_ft"].citations[0].contents.edition.table == "general/conversions"


def test_its_fault_is_named(rule):
    with pytest.raises(StormsheetError, match="Inverse cannot be computed: it divides by zero"):
        rule(RULE)(x=1)["inverse"]


def test_a_check_or_another_sheet_asks_for_it(rule):
    run = rule(RULE + "checks: {small: {require: last(table.a) <= 5, otherwise: fail}}")
    assert [run(x=x).passed for x in (2, 3)] == [True, False]
    outer = rule("steps: {inner: {use: own/sheet, x: 4 ft}, got: inner.inverse}", "own/outer")
    assert outer()["got"] == 4


def test_it_can_be_overridden(rule):
    sheet = rule(RULE)(x=3, override={"inverse": {"value": 5, "reason": "Measured."}})
    assert (sheet["inverse"], sheet.entries["inverse"].override.computed) == (5, 6)


def test_each_trial_of_a_solve_asks_afresh(rule):
    text = """
        steps:
          side: {unit: ft, solve: area == 49, between: [0, 10], empirical: true}
          area: {unit: ft2, formula: side * side, on_demand: true}
    """
    sheet = rule(text)()
    assert (sheet["side"], sheet["area"]) == pytest.approx((7, 49))


def test_it_counts_against_the_limit_of_its_run(rule, monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 150_000)
    step = "{formula: 'sequence(1, 100000, 1)', on_demand: true}"
    assert len(rule(f"steps: {{one: {step}}}", "own/one")()["one"]) == 100_000
    with pytest.raises(StormsheetError, match="larger than the limit"):
        _ = rule(f"steps: {{one: {step}, two: {step}}}")().entries


def test_a_long_chain_of_them_is_worked_in_order(rule):
    steps = "".join(f"  s{n}: {{formula: s{n - 1} + 1, on_demand: true}}\n" for n in range(1, 600))
    assert rule(f"steps:\n  s0: 0\n{steps}  end: s599")()["end"] == 599


def test_a_column_cannot_wait_by_itself(rule):
    with pytest.raises(StormsheetError, match=r"sheet\.yaml:2.*The column 'b' cannot wait.*to its grid"):
        rule("steps: {table: {columns: {a: '[1, 2]', b: {formula: a, on_demand: true}}}}")()


def test_the_printed_rating_waits_until_python_asks_for_it():
    outlets = [{"kind": "weir", "crest": 100, "length": "10 ft", "coefficient": 3}]
    sheet = stormsheet.run_sheet("pond/structure", outlets=outlets, top=104)
    assert "table" not in sheet.record.values
    assert sheet.table("table")["flow"].iloc[-1] == pytest.approx(3 * 10 * 4**1.5)


def test_quiet_rows_work_only_what_is_read_until_more_is_asked(rule):
    rule(RULE + "checks: {long: {require: thrice < 30, otherwise: error, message: 'It is {thrice}.'}}")
    outer = """
        inputs: {sides: {type: rows, columns: {x: {unit: ft}}}}
        steps:
          tried: {each: =sides, use: own/sheet, x: =x, quiet: true}
          total: {unit: ft, formula: sum(tried.twice)}
    """
    run = rule(outer, "own/outer")
    sheet = run(sides=[{"x": 2}, {"x": 3}])
    assert (sheet["total"], sheet["tried"]["inverse"].tolist()) == (10, [12, 6])
    with pytest.raises(StormsheetError, match="It is 30 ft"):
        run(sides=[{"x": 10}])


def test_the_first_reading_of_an_outlet_leaves_its_curve_until_asked():
    outlets = [{"kind": "weir", "crest": 100, "length": "10 ft", "coefficient": 3}]
    record = stormsheet.run_sheet("pond/structure", outlets=outlets, top=104).record
    assert "curve" not in record.values.inner["outline"][0].values
    assert record["outline"]["capacity"].tolist() == pytest.approx([3 * 10 * 4**1.5])
