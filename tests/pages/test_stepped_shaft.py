import pytest

from pages.ui.draft import Draft
from pages.ui.tables import columns
from pages.ui.tables.editor import _Table
from tests.designs import STEEL, hollow, segment, solid, stepped
from tests.pages.viewer import Viewer

A, B = segment(100, solid(40)), segment(200, solid(30))


@pytest.fixture
def viewer():
    return Viewer(document=stepped([A, B])).show("segment_more")


def test_segments_move_copy_and_go(viewer):
    assert viewer.press("Swap with segment 2").document["segments"] == [B, A]
    viewer.show("Add").opened.pop("Add")
    viewer.press("add Segment").type("Length", "7")
    assert viewer.document["segments"] == [B, A, A | {"length": "7 mm"}]
    assert viewer.choose("Edit", ("segments", 0)).press("Remove").document["segments"][0] == A


def test_a_disc_is_added_on_the_selected_segment_and_edited_in_the_sidebar(viewer):
    viewer.choose("Edit", ("segments", 1)).show("Add").opened.pop("Add")
    viewer.press("add Disc").choose("Disc given", True).type("Diameter", "300")
    sized = {"diameter": "300 mm", "width": "30 mm", "material": STEEL}
    assert viewer.document["discs"] == [{"at": "200 mm"} | sized]
    assert viewer.choose("Disc given", False).fields["Inertia"] == "0.1"


def test_a_segment_becomes_a_coupling_and_a_shaft_again(viewer):
    viewer.choose("Tapered", True).type("End diameter", "35")
    assert viewer.choose("Type", "Coupling").document["segments"][0] == {
        "length": "100 mm",
        "stiffness": "25000 N·m/rad",
    }
    assert viewer.choose("Type", "Shaft").document["segments"][0] == A | {"end_section": solid(35)}


def test_resonance_is_switched_on_in_its_tab(viewer):
    viewer.show("stepped_tab", "Vibration").choose("Check resonance", True)
    assert viewer.type("Running speed", "1450").fields["Speed"] == "1450"
    viewer.type("Orders", "0,5; 1, 3x").type("Margin (%)", "15").choose("Speed range", True)
    assert viewer.type("Lowest speed", "900").document["excitation"] == {
        "orders": [0.5, 1, 3],
        "margin": 0.15,
        "speed_range": ["900 rpm", "1450 rpm"],
    }
    assert "Resonance: pass" in viewer.text


def test_pasted_cells_are_questioned_shown_and_only_then_applied(viewer):
    viewer.show("stepped_tab", "Import")
    viewer.app.text_area[0].set_value("Length\tOD (mm)\tMaterial\tColour\n1\t50\t4140\tred\n")
    assert "Colour" in viewer.run().choose("Unit of Length", "m").text
    assert viewer.document["segments"] == [A, B]
    viewer.opened.clear()
    viewer.app.session_state["stepped_tab"] = "Import"
    assert viewer.press("use_table").metrics["Stiffness k"] == "49,090 N·m/rad"


@pytest.mark.parametrize("own_loads", [None, [{"at": "10 mm", "torque": "5 N·m"}]])
def test_an_imported_shaft_keeps_the_users_loads_and_not_the_starting_ones(own_loads):
    viewer = Viewer("stepped", own_loads and stepped([A], own_loads)).show("stepped_tab", "Import")
    viewer.app.text_area[0].set_value("Length (m)\tOD (mm)\tMaterial\n1\t50\t4140\n")
    assert viewer.run().press("use_table").document.get("loads") == own_loads


def edit(document, key, make_columns, *reports, blank=None):
    """Feed the editor's reports to a table, each holding every edit so far."""
    draft = Draft(document)
    table = _Table(draft, (key,), make_columns(draft), blank or {})
    for report in reports:
        table.write({"edited_rows": {}, "added_rows": [], "deleted_rows": []} | report)
    return draft.document[key], table.is_current


@pytest.mark.parametrize(
    ("cells", "row"),
    [
        ({"L (mm)": "2 in"}, A | {"length": "2 in"}),
        ({"Bore (mm)": "10"}, A | {"section": hollow(40, 10)}),
        (
            {"End Ø (mm)": "35", "Bore (mm)": "10"},
            A | {"section": hollow(40, 10), "end_section": hollow(35, 10)},
        ),
        ({"G (GPa)": "79"}, A | {"material": {"preset": STEEL, "shear_modulus": "79 GPa"}}),
        ({"Material": "Custom", "G (GPa)": "79"}, A | {"material": {"shear_modulus": "79 GPa"}}),
    ],
)
def test_a_cell_changes_its_own_value_and_the_table_stays(cells, row):
    report = {"edited_rows": {0: cells}}
    assert edit(stepped([A, B]), "segments", columns.segment_columns, report) == ([row, B], True)


@pytest.mark.parametrize(
    ("report", "rows"),
    [
        ({"deleted_rows": [0]}, [B]),
        ({"edited_rows": {1: {"No.": "1"}}}, [B, A]),
        ({"added_rows": [{}]}, [A, B]),
    ],
)
def test_rows_are_removed_and_moved_and_an_empty_one_is_ignored(report, rows):
    assert edit(stepped([A, B]), "segments", columns.segment_columns, report)[0] == rows


def test_a_columns_unit_does_not_follow_an_edited_cell():
    draft = Draft(stepped([A, B]))
    before = [column.heading for column in columns.segment_columns(draft)]
    draft.put(("segments", 0, "length"), "8 in")
    assert [column.heading for column in columns.segment_columns(draft)] == before


def test_a_load_becomes_distributed_as_its_cells_are_filled():
    cells = {"At x (mm)": "10", "or Distributed (N·m/m)": "5", "to x (mm)": "90"}
    reports = [{"added_rows": [dict(list(cells.items())[:count])]} for count in range(4)]
    load = {"from": "10 mm", "to": "90 mm", "torque_per_length": "5 N·m/m"}
    assert edit(stepped([A]), "loads", columns.load_columns, *reports) == ([load], True)


def test_a_wrong_entry_is_named_again_under_its_table(viewer):
    viewer.show("stepped_tab", "Tables").type("Length", "abc")
    at_the_top, under_the_table = (one.value for one in viewer.app.error)
    assert under_the_table in at_the_top
    assert "Segment 1, length" in under_the_table
