"""One shaft in several materials."""

import streamlit as st

from pages.ui import fields
from pages.ui.forms.compared import compared_materials_form, single_shaft_button
from pages.ui.forms.limits import limits_form
from pages.ui.forms.mode import load_form, twist_and_length_form
from pages.ui.forms.section import section_form
from pages.ui.frame import open_page
from pages.ui.views.comparison import comparison_tabs

draft = open_page("comparison")
comparison_tabs(draft)

with st.sidebar:
    fields.unit_system(draft)
    mode = fields.choice(
        draft,
        ("solve_for",),
        "Compare",
        {"twist": "At one geometry", "size": "Each at its smallest size"},
        "Give every material the same shaft, or resize the shaft until each just meets the limits.",
    )
    compared_materials_form(draft)
    section_form(draft, ("section",), trial=mode == "size")
    twist_and_length_form(draft)
    load_form(draft)
    limits_form(draft, expanded=mode == "size")
    single_shaft_button(draft)
