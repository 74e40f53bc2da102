"""The questions that a table can leave open, and the user's answers."""

from dataclasses import dataclass, fields
from typing import Any

from torsion_core.errors import InputError, quoted, suggestion
from torsion_core.materials import find_preset
from torsion_core.units import kinds
from torsion_core.units.numbers import DecimalMark
from torsion_core.units.spellings import find_unit

UNIT_OPTIONS = {
    kinds.LENGTH: "length_unit",
    kinds.SIZE: "diameter_unit",
    kinds.MODULUS: "modulus_unit",
    kinds.STRESS: "stress_unit",
    kinds.TORQUE: "torque_unit",
    kinds.DENSITY: "density_unit",
    kinds.STIFFNESS: "stiffness_unit",
    kinds.INERTIA: "inertia_unit",
}
CHOICES = {
    "decimal_mark": (".", ","),
    "id_column": ("bore", "identifier"),
    "other_diameter": ("bore", "end", "unused"),
    "commented_rows": ("skip", "read"),
    "hidden_rows": ("skip", "read"),
    "second_table": ("skip", "join"),
}


@dataclass(frozen=True)
class TableOptions:
    """Answers fill gaps. They never override what the table itself says."""

    length_unit: str | None = None
    diameter_unit: str | None = None
    """For every dimension of a section, and for fillets."""
    modulus_unit: str | None = None
    stress_unit: str | None = None
    torque_unit: str | None = None
    density_unit: str | None = None
    stiffness_unit: str | None = None
    inertia_unit: str | None = None
    decimal_mark: DecimalMark | None = None
    material: str | None = None
    """The preset for a table with neither material nor shear modulus."""
    sheet: str | None = None
    id_column: str | None = None
    """What a column headed ID holds: "bore" or "identifier"."""
    other_diameter: str | None = None
    """What a diameter of unknown meaning, such as D2, is: "bore", "end" or "unused"."""
    commented_rows: str | None = None
    """Whether to "skip" or "read" a whole segment behind a comment sign."""
    hidden_rows: str | None = None
    """Whether to "skip" or "read" a segment that a workbook hides or filters out."""
    second_table: str | None = None
    """Whether to "skip" a further table below the first, or "join" it to the same shaft."""

    def __post_init__(self) -> None:
        for option in fields(self):
            if not isinstance(getattr(self, option.name), str | None):
                raise InputError(option.name, "must be text.")
        for kind, name in UNIT_OPTIONS.items():
            if (spelling := getattr(self, name)) and not find_unit(spelling, kind):
                cure = f"Use one of: {', '.join(kind.offered)}."
                raise InputError(name, f"{quoted(spelling)} is not a unit of {kind.name}. {cure}")
        for name, choices in CHOICES.items():
            if (answer := getattr(self, name)) not in (None, *choices):
                cure = suggestion(answer, map(quoted, choices))
                raise InputError(name, f"{quoted(answer)} is not a choice. {cure}")
        if self.material:
            find_preset(self.material, "material")

    def unit(self, kind: kinds.Kind) -> str | None:
        spelling = getattr(self, UNIT_OPTIONS[kind])
        return find_unit(spelling, kind) if spelling else None

    def choice(self, option: str, field: str, question: str) -> str:
        """The answer to one of `CHOICES`. Until there is one, the question is raised."""
        answer: str | None = getattr(self, option)
        if answer is None:
            raise TableQuestion(field, question, option, CHOICES[option])
        return answer


class TableQuestion(InputError):  # noqa: N818 (a question, which an answer resolves)
    """Ask `question`, then read the table again with `option` set to one of `choices`."""

    def __init__(self, field: str, question: str, option: str, choices: tuple[str, ...]) -> None:
        answers = ", ".join(f"“{choice}”" for choice in choices)
        super().__init__(
            field,
            f"{question} Answer with --{option.replace('_', '-')} (in Python, {option}=): "
            f"one of {answers}.",
        )
        self.question, self.option, self.choices = question, option, choices

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.field, self.question, self.option, self.choices)
