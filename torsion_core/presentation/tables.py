"""The tables of a result, held in SI and rendered as text or as numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.analysis.result import Result
from torsion_core.analysis.single import SingleResult
from torsion_core.analysis.stepped import SteppedResult
from torsion_core.design import Design
from torsion_core.errors import describe_field
from torsion_core.materials import Material
from torsion_core.presentation import labels
from torsion_core.presentation.figures import all_figures
from torsion_core.presentation.inputs import input_label, input_text, input_values
from torsion_core.units import kinds
from torsion_core.units.formatting import DisplayUnits, format_number
from torsion_core.units.kinds import Kind

Cell = str | float | None


@dataclass(frozen=True)
class Table:
    title: str
    headings: list[str]
    rows: list[list[Cell]]
    """In the units of the headings."""

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds measured numbers."""
        return [
            not any(isinstance(row[column], str) for row in self.rows)
            for column in range(len(self.headings))
        ]

    def texts(self) -> list[list[str]]:
        return [[cell_text(cell) for cell in row] for row in self.rows]

    def lines(self) -> list[str]:
        """The headings and each row, in columns for a monospaced font."""
        rows = [self.headings, *([labels.one_line(cell) for cell in row] for row in self.texts())]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        aligners = [str.rjust if numeric else str.ljust for numeric in self.numeric]
        return [
            "  ".join(
                align(cell, width) for align, cell, width in zip(aligners, row, widths, strict=True)
            ).rstrip()
            for row in rows
        ]


def cell_text(cell: Cell) -> str:
    return str(cell) if isinstance(cell, str | int) else format_number(cell)


def _table(
    title: str, units: DisplayUnits, columns: dict[str, Kind | None], rows: Iterable[Sequence[Cell]]
) -> Table:
    def converted(cell: Cell, kind: Kind | None) -> Cell:
        return units.number(cell, kind) if kind and isinstance(cell, int | float) else cell

    return Table(
        title,
        [units.heading(label, kind) for label, kind in columns.items()],
        [list(map(converted, row, columns.values())) for row in rows],
    )


def inputs_table(design: Design) -> Table:
    """A line for each input, and one for each whole row of a list."""
    rows: list[list[Cell]] = []
    values = input_values(design).items()
    for group, members in groupby(
        values, lambda item: item[0][:2] if _in_list(item[0]) else item[0]
    ):
        parts = [
            f"{_part_label(path[len(group) :])} {input_text(path, value)}".strip()
            for path, value in members
        ]
        rows.append([input_label(group), "; ".join(parts)])
    rows += [[material.name, _values(material, design.units)] for material in design.materials]
    return Table("Inputs", ["Input", "Value"], rows)


def _values(material: Material, units: DisplayUnits) -> str:
    """What a preset's name stands for, so that a checker need not look it up."""
    values = (
        ("G", material.shear_modulus, kinds.MODULUS),
        ("allowable shear", material.allowable_shear, kinds.STRESS),
        ("tensile yield", material.yield_strength, kinds.STRESS),
        ("density", material.density, kinds.DENSITY),
    )
    known = (f"{name} {units.given(value, kind)}" for name, value, kind in values if value)
    return "; ".join(known)


def _in_list(path: tuple[str | int, ...]) -> bool:
    return len(path) > 1 and isinstance(path[1], int)


def _part_label(path: tuple[str | int, ...]) -> str:
    if not path or path[-1] in ("name", "material") or path == ("section", "shape"):
        return ""
    if path == ("at",):
        return "at"
    words = describe_field(".".join(map(str, path))).lower()
    return words.replace("end section,", "end").replace("material, ", "")


def figures_table(result: Result) -> Table:
    units = result.design.units
    rows: list[list[Cell]] = [
        [figure.label, figure.show(units), figure.in_other_units(units)]
        for figure in all_figures(result).values()
    ]
    return Table("Results", ["Result", "Value", "In other units"], rows)


def figures_as_numbers(result: Result) -> Table:
    """One row, for a spreadsheet."""
    figures = all_figures(result).values()
    columns = {figure.label: figure.kind for figure in figures}
    values = {figure.label: figure.value for figure in figures}
    row: list[Cell] = [labels.STATUS_WORDS[result.status], *values.values()]
    return _table("Results", result.design.units, {"Status": None, **columns}, [row])


def checks_table(result: Result) -> Table:
    rows: list[list[Cell]] = [
        [
            labels.CHECK_LABELS[check.name] + (f" at {check.where}" if check.where else ""),
            *labels.check_figures(check, result.design.units),
            labels.percent(check.utilisation),
            labels.status_text(check.status),
        ]
        for check in result.checks
    ]
    return Table("Checks", ["Check", "Value", "Limit", "Utilisation", "Status"], rows)


def segments_table(result: SteppedResult) -> Table:
    columns = {
        "Segment": None,
        "Stiffness": kinds.STIFFNESS,
        "Flexibility": kinds.SHARE,
        "Torque": kinds.TORQUE,
        "Shear": kinds.STRESS,
        "At shoulder": kinds.STRESS,
        "Twist": kinds.ANGLE,
        "Safety factor": None,
        "Status": None,
    }
    rows = (
        (
            f"{number} {segment.name}".strip(),
            own.stiffness,
            result.stiffness / own.stiffness,
            own.max_torque,
            own.max_shear,
            own.governing_shoulder.peak_shear if own.governing_shoulder else None,
            own.twist,
            own.safety_factor,
            labels.status_text(own.status),
        )
        for number, (segment, own) in enumerate(
            zip(result.design.segments, result.segments, strict=True), 1
        )
    )
    return _table("Segment results", result.design.units, columns, rows)


def shoulders_table(result: SteppedResult) -> Table:
    columns = {
        "Shoulder at": kinds.LENGTH,
        "D": kinds.SIZE,
        "d": kinds.SIZE,
        "Fillet": kinds.SIZE,
        "Kts solved": None,
        "Kts Peterson": None,
        "Nominal shear": kinds.STRESS,
        "Peak shear": kinds.STRESS,
    }
    rows = (
        (
            s.at,
            s.large.size,
            s.small.size,
            s.radius,
            s.kts,
            s.peterson,
            s.nominal_shear,
            s.peak_shear,
        )
        for s in result.shoulders
    )
    return _table("Shoulders", result.design.units, columns, rows)


def frequencies_table(result: SteppedResult) -> Table:
    rows: list[list[Cell]] = []
    for number, mode in enumerate(result.vibration.modes, 1):
        shares = result.vibration.energy_shares(mode)
        index = shares.index(max(shares))
        where = f"{result.design.segment_label(index)}, {labels.percent(shares[index])}"
        rows.append([number, mode.frequency, 60 * mode.frequency, where])
    headings = ["Mode", "Frequency (Hz)", "Frequency (cycles/min)", "Most strain energy in"]
    return Table("Natural frequencies", headings, rows)


def critical_speeds_table(result: SteppedResult) -> Table:
    columns = {
        "Critical speed": kinds.SPEED,
        "Mode": None,
        "Frequency": kinds.FREQUENCY,
        "Order": None,
        "From running speed": kinds.SHARE,
        "Status": None,
    }
    rows = (
        (
            one.speed,
            one.mode,
            one.frequency,
            int(one.order) if one.order.is_integer() else one.order,
            one.separation,
            labels.status_text("fail" if one.resonant else "pass"),
        )
        for one in result.vibration.nearby_critical_speeds
    )
    return _table("Critical speeds", result.design.units, columns, rows)


def materials_table(result: ComparisonResult) -> Table:
    units = result.design.units
    rows = [material_figures(material, result.resized) for material in result.materials]
    columns = {label: kind for label, (_, kind) in rows[0].items()}
    columns = {"Material": None, "Status": None, **columns}
    cells: list[list[Cell]] = [
        [material.name, labels.status_text(material.status), *(value for value, _ in row.values())]
        for material, row in zip(result.materials, rows, strict=True)
    ]
    if result.resized:
        columns["Governs"] = None
        for material, row_cells in zip(result.materials, cells, strict=True):
            row_cells.append(labels.CHECK_LABELS.get(material.governed_by or ""))
    return _table("Materials", units, columns, cells)


def material_figures(
    one: SingleResult, resized: bool
) -> dict[str, tuple[float | None, Kind | None]]:
    """What materials are compared and ranked by."""

    def per_mass(value: float | None) -> float | None:
        return value / one.mass if value and one.mass else None

    figures: dict[str, tuple[float | None, Kind | None]] = {"Mass": (one.mass, kinds.MASS)}
    if resized:
        size = labels.rounded_up(one.section.size, one.design.units)
        figures[labels.size_label(one.section)] = (size, kinds.SIZE)
    figures |= {
        "Stiffness": (one.stiffness, kinds.STIFFNESS),
        "Twist": (one.twist, kinds.ANGLE),
        "Safety factor": (one.safety_factor, None),
    }
    if not resized:
        figures["Stiffness/mass"] = (per_mass(one.stiffness), kinds.STIFFNESS_PER_MASS)
        figures["Capacity/mass"] = (per_mass(one.capacity), kinds.TORQUE_PER_MASS)
    return figures


def detail_tables(result: Result) -> list[Table]:
    """Those with a row for each segment, shoulder, mode or material."""
    if isinstance(result, ComparisonResult):
        return [materials_table(result)]
    if not isinstance(result, SteppedResult):
        return []
    tables = [segments_table(result), shoulders_table(result)]
    if result.design.discs or result.design.excitation:
        tables += [frequencies_table(result), critical_speeds_table(result)]
    return [table for table in tables if table.rows]


def critical_and_softest(result: SteppedResult) -> str:
    design, softest, critical = result.design, result.softest_segment, result.critical_segment
    share = labels.percent(result.stiffness / result.segments[softest].stiffness)
    sentence = f"Softest: {design.segment_label(softest)}, with {share} of the flexibility."
    return (
        sentence if critical is None else f"Critical: {design.segment_label(critical)}. {sentence}"
    )
