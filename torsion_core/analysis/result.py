"""What every Result has."""

from dataclasses import dataclass
from typing import Any

from torsion_core.analysis.checks import Check, Status, governing, worst_status
from torsion_core.design import Design
from torsion_core.materials import Material
from torsion_core.sections.base import SHARP_CORNER_RULE, Section


@dataclass(frozen=True, kw_only=True)
class Result:
    design: Design
    checks: tuple[Check, ...]
    notes: tuple[str, ...]

    @property
    def status(self) -> Status:
        return worst_status(self.checks)

    @property
    def governed_by(self) -> str | None:
        check = governing(check for check in self.checks if check.utilisation is not None)
        return check.name if check else None

    def to_dict(self) -> dict[str, Any]:
        """Plain data in SI units, ready for JSON."""
        return {
            "kind": self.design.kind,
            "status": self.status,
            "checks": [check.to_dict() for check in self.checks],
            "notes": list(self.notes),
        }


def pick(source: object, *names: str) -> dict[str, Any]:
    return {name: getattr(source, name) for name in names}


def section_notes(section: Section) -> list[str]:
    notes = list(section.cautions)
    if section.sharp_corners:
        notes.append(
            "The elastic stress at a sharp inside corner is unbounded. Give each marked corner a "
            f"radius. {SHARP_CORNER_RULE}"
        )
    if section.is_open:
        notes.append(
            "This is an open section, taken as free to warp. Restrained warping, as at a welded "
            "end, stiffens it and adds axial stress; that is not covered."
        )
    return notes


def material_notes(material: Material) -> list[str]:
    return [material.caution] if material.caution else []
