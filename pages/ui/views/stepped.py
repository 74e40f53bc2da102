"""The tabs of the stepped shaft."""

import streamlit as st

from pages.ui import selection
from pages.ui.draft import Draft
from pages.ui.forms.excitation import excitation_form
from pages.ui.markup import literal, remark
from pages.ui.tables import columns
from pages.ui.tables.editor import table_editor
from pages.ui.tables.importer import import_form
from pages.ui.views import output
from pages.ui.views.pictures import picture
from torsion_core.analysis.stepped import SteppedResult
from torsion_core.design.segments import ShaftSegment
from torsion_core.presentation.drawings.section import section_drawing

_TABS = ("Diagrams", "Tables", "Results", "Vibration", "Worked steps", "Import")
# No material: the table drops a pasted name that it does not know, and must not put steel there.
_NEW_SEGMENT = {"section": {"shape": "solid", "diameter": ""}}


def stepped_tabs(draft: Draft) -> None:
    tab = output.tabs("stepped_tab", _TABS)
    result = draft.result
    if tab == "Vibration":
        with st.container():
            excitation_form(draft)
    if tab == "Tables":
        _editors(draft)
    elif tab == "Import":
        import_form(draft)
    elif not isinstance(result, SteppedResult):
        st.markdown("There are no results until the entry is put right.")
    elif tab == "Results":
        _results(draft, result)
    elif tab == "Worked steps":
        output.steps(result)
    else:
        output.topic_tab(result, draft.baseline, "" if tab == "Diagrams" else tab)


def _editors(draft: Draft) -> None:
    """No chart here: while the browser redraws one, the table misses keystrokes."""
    table_editor(draft, "segments", columns.segment_columns, _NEW_SEGMENT)
    remark(
        "Add a row at the bottom; tick rows to delete them; type a new No. to move one. "
        "More columns are to the right. Paste whole tables under Import."
    )
    st.markdown("**Loads**")
    table_editor(draft, "loads", columns.load_columns, {})
    st.markdown("**Discs**: the inertias of motors, gears, impellers and flywheels")
    table_editor(draft, "discs", columns.disc_columns, {})
    if columns.uses_bending(draft):
        st.markdown("**Bearings**")
        table_editor(draft, "bearings", columns.bearing_columns, {})
    if columns.uses_bending(draft) or draft.get(("notches",)):
        st.markdown("**Notches**: keyseats, ring grooves and press fits")
        table_editor(draft, "notches", columns.notch_columns, {})


def _results(draft: Draft, result: SteppedResult) -> None:
    output.results_tab(result)
    rows, number = selection.selected(draft) or ("", 0)
    index = int(number) if rows == "segments" else result.critical_segment or 0
    segment = result.design.segments[index]
    if isinstance(segment, ShaftSegment) and not segment.taper:
        label = literal(segment.label)
        st.markdown(f"**Section of {label}**")
        with st.container(width=440):
            shear = result.segments[index].max_shear
            picture("section", section_drawing(segment.section, shear, result.design.units))
        remark(segment.section.method)
    output.notes(result)
