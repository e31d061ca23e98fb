import gc
import subprocess
import sys
import weakref

import numpy as np
import openpyxl
import pandas
import pytest

import stormsheet
from stormsheet.catalog.library import data_root

STORMS = """
    storms: [{name: small, rainfall: 3 in}, {name: large, rainfall: 6 in}]
    sheets:
      depth: {use: runoff/scs, curve_number: 80, rainfall: =storm.rainfall}
"""


@pytest.fixture(scope="module")
def subdivision(root):
    return stormsheet.run(root / "examples" / "subdivision.yaml")


def test_importing_leaves_pandas_out():
    code = "import sys; from stormsheet import *; assert 'pandas' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_sheet_gives_values_with_their_units():
    result = stormsheet.run_sheet("runoff/scs", rainfall="127 mm", curve_number=80)
    # TR-55, Table 2-1: 5 in on curve number 80.
    assert result["runoff"] == result.values["runoff"] == pytest.approx(2.89, abs=0.005)
    assert result.unit("runoff") == "in"
    assert result.value("runoff", "ft") == pytest.approx(result["runoff"] / 12)
    assert "runoff=2.89" in repr(result)


def test_a_unit_of_another_kind_is_refused():
    with pytest.raises(stormsheet.StormsheetError, match="cannot be converted"):
        stormsheet.run_sheet("runoff/scs", rainfall=5, curve_number=80).value("runoff", "cfs")


def test_bad_input_raises_the_one_error():
    with pytest.raises(stormsheet.StormsheetError, match="Did you mean 'rainfall'"):
        stormsheet.run_sheet("runoff/scs", rainfal=5, curve_number=80)


def test_what_is_absent_is_none_and_what_is_unknown_is_a_key_error(subdivision):
    permit = subdivision["permit"]
    assert permit["berm_elevation"] is None
    assert "berm_elevation" not in permit
    assert "area" in permit
    with pytest.raises(KeyError, match="floor_stage"):
        permit["flor_stage"]
    with pytest.raises(KeyError, match="permit"):
        subdivision["permits"]


def test_dotted_names_reach_inner_sheets_and_columns(subdivision):
    permit = subdivision["permit"]
    assert permit["land.area"] == permit["land"]["area"] == 160
    assert permit["land_uses.area"].tolist() == permit["land_uses"]["area"].tolist() == [16, 100, 20, 10, 14]
    assert permit.unit("design_routing.hydrograph.flow") == "cfs"


def test_criteria_carry_their_figures(subdivision):
    floor = subdivision["permit"].criteria["floor"]
    assert (floor.passed, floor.provided, floor.unit) == (True, 16.5, "ft")
    assert floor.margin == pytest.approx(16.5 - floor.required)
    assert subdivision.checks["permit.floor"] is True
    assert subdivision.checks["permit.berm"] is None


def test_rows_come_as_a_data_frame_with_units_and_missing_cells(subdivision):
    frame = subdivision["permit"].table("land_uses")
    assert frame["area"].sum() == 160
    assert frame["high"].isna().tolist() == [True, False, False, False, False]
    assert frame.attrs["units"]["area"] == "ac"
    assert "land_uses" in subdivision["permit"].tables
    with pytest.raises(KeyError, match="not a series"):
        subdivision["permit"].table("area")


def test_changing_a_frame_leaves_the_result_alone(subdivision):
    frame = subdivision["permit"].table("land_uses")
    frame.loc[0, "area"] = 0
    assert subdivision["permit"]["land_uses.area"][0] == 16


def test_rows_may_be_given_as_a_data_frame_or_a_path(write):
    areas = pandas.DataFrame({"area": [1.0, 3.0], "c": [0.9, 0.3]})
    for given in (areas, write("areas.csv", areas.to_csv(index=False))):
        assert stormsheet.run_sheet("peak/rational", areas=given, intensity=2)["peak"] == pytest.approx(3.6)


def test_storms_come_as_sheets_and_as_one_frame(write):
    calculation = stormsheet.run(write("site.yaml", STORMS))
    assert list(calculation) == ["depth[small]", "depth[large]"]
    # TR-55, Table 2-1.
    assert calculation.by_storm("depth")["runoff"].round(2).to_dict() == {"small": 1.25, "large": 3.78}


def test_the_audit_lists_cells_and_overrides(subdivision):
    audit = subdivision.audit()
    assert audit[audit["kind"] == "override"]["value"].tolist() == ["6.6"]
    assert set(audit[audit["kind"] == "cell"]["table"]) <= set(subdivision.editions)
    assert subdivision.editions["sfwmd/canals"] == "1981"


def test_a_report_takes_the_format_of_its_name(tmp_path):
    calculation = stormsheet.run_sheet("runoff/scs", rainfall=5, curve_number=80).calculation
    calculation.report(tmp_path / "depth.xlsx")
    calculation.report(str(tmp_path / "depth.html"))
    assert openpyxl.load_workbook(tmp_path / "depth.xlsx").sheetnames[0] == "Summary"
    assert "2.893" in (tmp_path / "depth.html").read_text(encoding="utf-8")
    with pytest.raises(stormsheet.StormsheetError, match="project file"):
        calculation.report(tmp_path / "depth.pdf")


def test_a_dropped_result_is_freed_without_the_collector():
    project = data_root() / "examples" / "pond.yaml"
    stormsheet.run(project)  # Loading rules and units leaves cycles of its own, once.
    gc.disable()
    try:
        result = stormsheet.run(project)
        sheets = [weakref.ref(inner) for sheet in result.record.sheets.values() for _, inner in sheet.walk()]
        assert len(sheets) > 20
        del result
        assert [sheet() for sheet in sheets if sheet()] == []
    finally:
        gc.enable()


def long_inflow(**changed):
    return [[hours / 10, changed.get(f"at{hours}", float(min(hours, 80 - hours)))] for hours in range(81)]


@pytest.mark.parametrize("form", [list, np.array, lambda rows: [tuple(row) for row in rows]])
def test_a_long_curve_is_read_alike_in_any_form(form):
    sheet = stormsheet.run_sheet("pond/inflow", inflow=form(long_inflow()))
    assert (sheet["peak_inflow"], sheet["peak_inflow_time"]) == (40, 4)
    assert sheet.value("whole_inflow", "ft3") == pytest.approx(40 * 8 * 3600 / 2)


@pytest.mark.parametrize(("cell", "fault"), [(-1.0, "'flow' is -1 cfs"), (np.nan, "not a number"), (True, "is true")])
def test_a_bad_cell_of_a_long_curve_is_refused(cell, fault):
    with pytest.raises(stormsheet.StormsheetError, match=fault):
        stormsheet.run_sheet("pond/inflow", inflow=long_inflow(at60=cell))


def test_a_long_curve_whose_times_look_like_minutes_is_doubted():
    rows = [[5.0 * index, flow] for index, (_, flow) in enumerate(long_inflow())]
    assert any(
        "'inflow.time' is 400, with no unit" in w for w in stormsheet.run_sheet("pond/inflow", inflow=rows).warnings
    )
