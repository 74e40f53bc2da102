"""A shaft of several segments, under any loads."""

import streamlit as st

from pages.ui import fields
from pages.ui.forms.limits import limits_form
from pages.ui.forms.mode import speed_field
from pages.ui.forms.segment import segment_form
from pages.ui.frame import open_page
from pages.ui.views.stepped import stepped_tabs
from torsion_core.presentation.labels import SUPPORT_LABELS

draft = open_page("stepped")
stepped_tabs(draft)

with st.sidebar:
    fields.unit_system(draft)
    fields.choice(
        draft,
        ("supports",),
        "Supports",
        SUPPORT_LABELS,
        "What stops the shaft from turning. In bearings nothing does, so the loads must balance.",
    )
    segment_form(draft)
    speed_field(draft)
    limits_form(draft)
    fields.switch(
        draft,
        ("notch_peaks",),
        "Count notch peaks",
        "Counts the peak stress in each shoulder fillet in the safety factor. It is usual to "
        "leave it out for a ductile shaft under static load.",
    )
