"""The tabs of the stepped shaft."""

import streamlit as st

from pages.ui.draft import Draft
from pages.ui.forms.excitation import excitation_form
from pages.ui.forms.segment import SELECTED
from pages.ui.markup import literal, remark
from pages.ui.tables import columns
from pages.ui.tables.editor import table_editor
from pages.ui.tables.importer import import_form
from pages.ui.views import output
from torsion_core.analysis.stepped import SteppedResult
from torsion_core.design import ShaftSegment
from torsion_core.presentation import tables
from torsion_core.presentation.charts import vibration
from torsion_core.presentation.charts.diagrams import diagrams
from torsion_core.presentation.charts.profile import COLOUR_KEY, profile
from torsion_core.presentation.drawings.section import section_drawing

_TABS = ("Diagrams", "Segments and loads", "Results", "Vibration", "Worked steps", "Import")
# No material: the table drops a pasted name that it does not know, and must not put steel there.
_NEW_SEGMENT = {"section": {"shape": "solid", "diameter": ""}}


def stepped_tabs(draft: Draft) -> None:
    tab, body = output.tabs("stepped_tab", _TABS)
    result = draft.result if isinstance(draft.result, SteppedResult) else None
    baseline = draft.baseline if isinstance(draft.baseline, SteppedResult) else None
    with body:
        if tab == "Segments and loads":
            _editors(draft)
        elif tab == "Vibration":
            _vibration(draft, result, baseline)
        elif tab == "Import":
            import_form(draft)
        elif result is None:
            st.markdown("Segments and loads have a tab of their own; discs are under Vibration.")
        elif tab == "Diagrams":
            _diagrams(result, baseline)
        elif tab == "Results":
            _results(draft, result)
        else:
            output.steps(result)


def _diagrams(result: SteppedResult, baseline: SteppedResult | None) -> None:
    loaded = bool(result.design.loads)
    st.markdown(literal(tables.critical_and_softest(result)))
    with st.container(gap=None):
        output.chart(profile(result, baseline, x_axis=not loaded), titled=False)
        for chart in diagrams(result, baseline) if loaded else ():
            output.chart(chart, titled=False)
    remark(COLOUR_KEY)
    output.notes(result)


def _editors(draft: Draft) -> None:
    """No chart here: while the browser redraws one, the table misses keystrokes."""
    table_editor(draft, "segments", columns.segment_columns, _NEW_SEGMENT)
    remark(
        "Add a row at the bottom; tick rows to delete them; type a new No. to move one. "
        "Couplings and names are further right. Paste whole tables under Import."
    )
    st.markdown("**Loads**")
    table_editor(draft, "loads", columns.load_columns, {})


def _results(draft: Draft, result: SteppedResult) -> None:
    output.table(tables.segments_table(result))
    if result.shoulders:
        output.table(tables.shoulders_table(result))
        remark("Peterson's fit is shown where it is valid: solid, step 0.25 to 4 fillet radii.")
    output.text_table(tables.figures_table(result))
    if result.checks:
        output.text_table(tables.checks_table(result))
    index = min(draft.memory.get(SELECTED, 0), len(result.segments) - 1)
    segment = result.design.segments[index]
    if isinstance(segment, ShaftSegment) and not segment.taper:
        label = literal(result.design.segment_label(index))
        st.markdown(f"**Section of {label}**, the one chosen in the sidebar")
        with st.container(width=440):
            shear = result.segments[index].max_shear
            output.drawing(section_drawing(segment.section, shear, result.design.units))
        remark(segment.section.method)
    output.notes(result)


def _vibration(draft: Draft, result: SteppedResult | None, baseline: SteppedResult | None) -> None:
    st.markdown("**Discs**: motors, gears, impellers and flywheels")
    table_editor(draft, "discs", columns.disc_columns, {})
    with st.container():
        excitation_form(draft)
    if result is None:
        return
    if not result.frequencies:
        st.markdown("Nothing here can vibrate. Add a disc, or give the segments a density.")
        return
    with st.container():
        output.chart(vibration.campbell(result, baseline))
        if result.vibration.critical_speeds:
            output.table(tables.critical_speeds_table(result))
    st.markdown("**Natural frequencies**")
    output.table(tables.frequencies_table(result))
    numbers = range(1, len(result.frequencies) + 1)
    number = st.segmented_control(
        "Mode shape", numbers, default=1, required=True, key=f"mode of {len(numbers)}"
    )
    with st.container(gap=None):
        output.chart(profile(result, baseline), titled=False)
        output.chart(vibration.mode_shape(result, number or 1, baseline), titled=False)
    output.chart(vibration.strain_energy(result, number or 1))
    if result.design.excitation is None:  # else the notes say so
        remark("The model is undamped: it gives frequencies and shapes, not amplitudes.")
    output.notes(result)
