"""The Tables tab: all the parts of a stepped shaft at once."""

import streamlit as st

from pages.ui.draft import Draft
from pages.ui.markup import remark
from pages.ui.tables import columns
from pages.ui.tables.editor import table_editor

# No material: the table drops a pasted name that it does not know, and must not put steel there.
_NEW_SEGMENT = {"section": {"shape": "solid", "diameter": ""}}


def part_tables(draft: Draft) -> None:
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
