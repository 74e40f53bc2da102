"""One uniform shaft."""

import streamlit as st

from pages.ui import fields
from pages.ui.forms.bending import bending_form
from pages.ui.forms.limits import limits_form
from pages.ui.forms.material import material_form
from pages.ui.forms.mode import load_form, mode_form, twist_and_length_form
from pages.ui.forms.section import section_form
from pages.ui.frame import results, sidebar
from pages.ui.views.tabs import result_tabs

with results("single") as draft:
    result_tabs(draft, "Overview", "All results")

with sidebar(draft):
    mode = mode_form(draft)
    section_form(draft, ("section",), trial=mode == "size")
    twist_and_length_form(draft)
    load_form(draft)
    material_form(draft, ("material",), solves_modulus=mode == "shear_modulus")
    limits_form(draft, expanded=mode in ("size", "capacity"))
    needed = draft.get(("limits", "frequency")) is not None
    key = "single_more" + " needed" * needed
    with st.expander("Speed and vibration", needed, key=key, on_change="rerun") as more:
        if more.open:
            if draft.get(("power",)) is None:
                fields.field(draft, ("speed",))
            fields.field(draft, ("load_inertia",))
    bending_form(draft)
