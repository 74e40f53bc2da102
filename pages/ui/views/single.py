"""The tabs of the single shaft."""

import streamlit as st

from pages.ui.draft import Draft
from pages.ui.markup import literal, remark
from pages.ui.views import output
from torsion_core.analysis.single import SingleResult
from torsion_core.presentation import tables
from torsion_core.presentation.charts.single import OVERVIEW, SIZE_STUDY
from torsion_core.presentation.drawings.section import section_drawing
from torsion_core.presentation.drawings.shaft import shaft_drawing
from torsion_core.presentation.figures import against_plain_round, second_figures, sizes_needed


def single_tabs(draft: Draft) -> None:
    tab, body = output.tabs("single_tab", ["Overview", "All results", "Size study", "Worked steps"])
    result = draft.result
    if not isinstance(result, SingleResult):
        return
    baseline = draft.baseline if isinstance(draft.baseline, SingleResult) else None
    with body:
        if tab == "Overview":
            _drawings(result)
            output.chart_row(build(result, baseline) for build in OVERVIEW)
        elif tab == "All results":
            output.text_table(tables.figures_table(result))
            if result.checks:
                output.text_table(tables.checks_table(result))
        elif tab == "Size study":
            charts = [build(result, baseline) for build in SIZE_STUDY]
            output.chart_row(charts)
            if not all(charts[:2]):
                remark("Safety factor and twist need a load and the material's values.")
        else:
            output.steps(result)


def _drawings(result: SingleResult) -> None:
    if result.design.solve_for == "size":
        st.markdown(literal(sizes_needed(result)))
    side, end = st.columns([56, 38])
    with side:
        output.drawing(shaft_drawing(result))
    with end:
        output.drawing(section_drawing(result.section, result.max_shear, result.design.units))
    with st.container():
        st.markdown(literal(second_figures(result)))
        remark(f"{result.section.method} {against_plain_round(result) or ''}")
        output.notes(result)
