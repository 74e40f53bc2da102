"""What to solve for, and the load, twist and length that each mode needs."""

from pages.ui import entry, fields
from pages.ui.draft import Draft
from torsion_core.files.schema import LOAD_FORMS, LOAD_KEYS, MODES, QUANTITY_KINDS, Mode

_SUGGESTED = {
    "length": "1000 mm",
    "twist": "2 °",
    "torque": "2000 N·m",
    "power": "75 kW",
    "speed": "1450 rpm",
    "force": "4000 N",
    "arm": "500 mm",
}
_FORM_LABELS = {"torque": "Torque", "power": "Power", "force": "Force × arm"}
_NO_LOAD = "none"
_LAST_FORM = ("load form",)


def mode_form(draft: Draft) -> str:
    current: str = draft.get(("solve_for",)) or "twist"
    fields.select(
        draft,
        ("solve_for",),
        "Solve for",
        {name: mode.label for name, mode in MODES.items()},
        "What you want to know. The fields below change to what that needs.",
        current,
        lambda name: _switch_mode(draft, name),
    )
    return current


def twist_and_length_form(draft: Draft) -> None:
    mode = _mode(draft)
    if mode.takes_length:
        fields.quantity(draft, ("length",), "Length", "The length that carries the torque.")
    if mode.takes_twist:
        fields.quantity(draft, ("twist",), "Twist", "The angle of one end against the other.")


def load_form(draft: Draft) -> None:
    mode, form = _mode(draft), _form(draft)
    if not mode.takes_load:
        return
    options = _FORM_LABELS | ({} if mode.needs_load else {_NO_LOAD: "None"})
    form = form if form in options else "torque"
    fields.segmented(
        draft, ("load",), "Load given as", options, form, lambda new: _switch_load(draft, new)
    )
    if form == "torque":
        fields.quantity(draft, ("torque",), "Torque", "The peak, with any service factor applied.")
    elif form == "power":
        fields.quantity(draft, ("power",), "Power", "The power that the shaft transmits.")
        fields.quantity(
            draft, ("speed",), "Speed", "The lowest at full power: it needs most torque."
        )
    elif form == "force":
        fields.quantity(draft, ("force",), "Force", "At right angles to the arm.")
        fields.quantity(draft, ("arm",), "Arm", "From the shaft's axis to the line of the force.")


def speed_field(draft: Draft) -> None:
    help = "Relates power and torque."
    fields.quantity(draft, ("speed",), "Running speed", help, optional=True)


def _mode(draft: Draft) -> Mode:
    return MODES[draft.get(("solve_for",)) or "twist"]


def _form(draft: Draft) -> str:
    given = (form for form, keys in LOAD_FORMS.items() if any(k in draft.document for k in keys))
    return next(given, _NO_LOAD)


def _switch_mode(draft: Draft, name: str) -> None:
    before, mode, form = _mode(draft), MODES[name], _form(draft)
    draft.put(("solve_for",), name)
    _need(draft, "length", mode.takes_length)
    _need(draft, "twist", mode.takes_twist)
    if not mode.takes_load:
        _switch_load(draft, _NO_LOAD)
    elif form == _NO_LOAD and (mode.needs_load or not before.takes_load):
        _switch_load(draft, draft.memory.get(_LAST_FORM, "torque"))
    if name != "shear_modulus":
        draft.unpark(("material",), "Steel AISI 4140")


def _switch_load(draft: Draft, form: str) -> None:
    if (before := _form(draft)) != _NO_LOAD:
        draft.memory[_LAST_FORM] = before
    for key in LOAD_KEYS:
        _need(draft, key, key in LOAD_FORMS.get(form, ()))
    if form == "power":
        _need(draft, "speed", True)
    elif draft.get(("speed",)) == "":
        draft.put(("speed",), None)


def _need(draft: Draft, key: str, is_needed: bool) -> None:
    if is_needed:
        draft.unpark((key,), entry.suggested(_SUGGESTED[key], QUANTITY_KINDS[key], draft.system))
    else:
        draft.park((key,))
