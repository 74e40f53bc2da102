"""The target safety factor and the limits on twist."""

import streamlit as st

from pages.ui import fields
from pages.ui.draft import Draft
from torsion_core.design import DEFAULT_SAFETY_FACTOR

_TARGETS = {"1.5 aero": 1.5, "2 general": 2, "3 shock": 3}
_RATES = {rate: rate for rate in ("0.25 °/m", "0.5 °/m", "1 °/m")}
_TWISTS = {"3° car driveshaft": "3 °"}


def limits_form(draft: Draft, expanded: bool = False) -> None:
    box = st.expander("Limits", expanded, key=f"limits {draft.kind} {expanded}", on_change="rerun")
    if not box.open:
        return
    target, rate, twist = (("limits", key) for key in ("safety_factor", "twist_rate", "twist"))
    with box:
        help = (
            "Allowable over peak shear stress. Below the target is amber; below 1 is red. Usual: "
            "2 for general machinery, 3 for shock loads, 1.5 for well-characterised aerospace."
        )
        fields.number(draft, target, "Target safety factor", help, DEFAULT_SAFETY_FACTOR)
        fields.presets(draft, target, "Usual targets", _TARGETS)
        help = "0.25 °/m for precision machinery; 0.5 to 1 °/m for power transmission."
        fields.quantity(draft, rate, "Twist per length", help, optional=True)
        fields.presets(draft, rate, "Usual limits per length", _RATES)
        fields.quantity(draft, twist, "Total twist", "Over the whole shaft.", optional=True)
        fields.presets(draft, twist, "Usual limits", _TWISTS)
