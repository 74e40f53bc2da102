"""The tabs of the material comparison."""

import streamlit as st

from pages.ui.draft import Draft
from pages.ui.markup import remark
from pages.ui.views import output
from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.presentation.charts import comparison
from torsion_core.presentation.tables import materials_table


def comparison_tabs(draft: Draft) -> None:
    tab, body = output.tabs("comparison_tab", ["Charts", "Table", "Worked steps"])
    result = draft.result
    if not isinstance(result, ComparisonResult):
        return
    baseline = draft.baseline if isinstance(draft.baseline, ComparisonResult) else None
    with body:
        if tab == "Charts":
            rankings = comparison.rankings(result)
            by = st.segmented_control(
                "Rank by",
                rankings,
                default=rankings[0],
                required=True,
                key=f"rank {rankings}",
                label_visibility="collapsed",
            )
            bars = comparison.ranked_bars(result, by or rankings[0], baseline)
            output.chart_row([bars, comparison.mass_against_stiffness(result, baseline)])
        elif tab == "Table":
            output.table(materials_table(result))
            remark("Click a heading to sort by it.")
        else:
            output.steps(result)
        output.notes(result)
