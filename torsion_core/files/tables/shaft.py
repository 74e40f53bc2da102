"""The rows -> the segments, loads, discs and speed of a stepped design."""

import math
from itertools import accumulate
from typing import Any

from torsion_core import progress
from torsion_core.files.tables.segments import read_segment
from torsion_core.files.tables.values import Values
from torsion_core.files.tables.vocabulary import POSITION_ROLES, POWER_ROLES, TORQUE_ROLES
from torsion_core.units.kinds import LENGTH, TORQUE
from torsion_core.units.quantity import Quantity, require_range


def read_shaft(rows: list[Values]) -> dict[str, Any]:
    lengths = _lengths(rows)
    has_materials = any(values.filled("material", "shear_modulus") for values in rows)
    pairs = zip(progress.counted(rows, "Reading row"), lengths, strict=True)
    segments = [read_segment(*pair, has_materials) for pair in pairs]
    ends = accumulate((length.to(lengths[0].unit).number for length in lengths), initial=0.0)
    stations = [str(_tidy(end, lengths[0])) for end in ends]
    speed = _speed(rows)
    inertias = zip(stations[1:], (values.nonzero("disc_inertia") for values in rows), strict=True)
    discs = [{"at": at, "inertia": str(inertia)} for at, inertia in inertias if inertia]
    parts = {"segments": segments, "loads": _loads(rows, stations, speed), "discs": discs}
    # A torque that a segment carries says nothing of the supports, and holds only with these.
    is_carried = any(values.filled("carried_torque", "carried_power") for values in rows)
    return parts | {"speed": str(speed or ""), "supports": "fixed-free" if is_carried else ""}


def read_mass_elastic(rows: list[Values]) -> dict[str, Any]:
    """A line that is free at both ends. A row's stiffness leads to the next inertia, or, where
    the first row has none and the last has one, from the inertia before."""
    springs, discs = list[dict[str, str]](), list[dict[str, Any]]()
    leads_back = rows[-1].nonzero("stiffness") and not rows[0].nonzero("stiffness")
    for values in rows:
        stiffness, inertia = values.nonzero("stiffness"), values.nonzero("disc_inertia")
        station = len(springs) + bool(stiffness and leads_back)
        named = {"name": name} if (name := values.text("name")) else {}
        if inertia and discs and discs[-1]["station"] == station:
            raise values.error("no stiffness joins this inertia to the one above.", "disc_inertia")
        if inertia:
            discs.append(named | {"station": station, "inertia": str(inertia)})
        if stiffness:
            springs.append(({} if inertia else named) | {"stiffness": str(stiffness)})
    if discs and discs[0]["station"]:
        problem = "the line must start with an inertia. Its ends are free, not tied to the ground."
        raise rows[0].error(problem, "stiffness")
    if not discs or discs[-1]["station"] < len(springs) or not springs:
        problem = "the line must have a stiffness, and end in an inertia. Its ends are free."
        raise rows[-1].error(problem, "stiffness")
    speed = str(_speed(rows) or "")
    return {"supports": "free-free", "segments": springs, "discs": discs, "speed": speed}


def _speed(rows: list[Values]) -> Quantity | None:
    given = [(values, speed) for values in rows if (speed := values.nonzero("speed"))]
    for values, speed in given:
        if not math.isclose(speed.si, given[0][1].si, rel_tol=1e-6):
            raise values.error(f"differs from {given[0][1]}, but a shaft has one speed.", "speed")
    return given[0][1] if given else None


def _lengths(rows: list[Values]) -> list[Quantity]:
    """As given, or else between the positions. What is given twice must agree."""
    lengths: list[Quantity] = []
    reached = None
    for values in rows:
        length, start, end = map(values.quantity, ("length", *POSITION_ROLES))
        left = start.si if start else reached or 0.0
        if end and not length:
            length = _tidy(end.number - left / LENGTH.factor(end.unit), end)
        if length is None:
            raise values.error("is empty. Enter the segment's length.", "length", "end_position")
        right = left + require_range(length, values.place("length", "end_position"))
        for role, given, due in zip(POSITION_ROLES, (start, end), (reached, right), strict=True):
            if given and due is not None and not abs(given.si - due) <= 1e-3 * length.si:
                due_here = Quantity.from_si(due, given.unit, LENGTH)
                raise values.error(f"should be {due_here}: segments must follow on.", role)
        lengths.append(length)
        reached = right
    return lengths


def _loads(rows: list[Values], stations: list[str], speed: Quantity | None) -> list[dict[str, str]]:
    """What a segment carries becomes a load at its right end: its own torque less the next's."""
    loads = []
    for key, (start, end, carried) in (("torque", TORQUE_ROLES), ("power", POWER_ROLES)):
        along = [*(_load(values, carried, speed) for values in rows), None]
        is_applied = any(values.filled(start, end) for values in rows)
        for index, values in enumerate(rows):
            own, onward = along[index : index + 2]
            if own and is_applied:
                raise values.error("stands beside applied loads. Keep one of the two.", carried)
            if onward:
                own = _tidy((own.to(onward.unit).number if own else 0) - onward.number, onward)
            at_ends = _load(values, start, speed), own or _load(values, end, speed)
            for at, load in zip(stations[index : index + 2], at_ends, strict=True):
                if load and load.number:
                    loads.append({"at": at, key: str(load)})
    return loads


def _load(values: Values, role: str, speed: Quantity | None) -> Quantity | None:
    load = values.nonzero(role, "any")
    if not load or load.kind is TORQUE:
        return load
    if not speed:
        raise values.error("a power needs a speed. Add a column “Speed (rpm)”.", role)
    beside = (one for one in TORQUE_ROLES if not _at_opposite_ends(values, one, role))
    torques = [torque for one in beside if (torque := values.nonzero(one, "any"))]
    if torques and not math.isclose(abs(torques[0].si) * speed.si, abs(load.si), rel_tol=0.02):
        raise values.error(f"does not give {torques[0]} at {speed}. Mend one of them.", role)
    return None if torques else load


def _at_opposite_ends(values: Values, torque: str, power: str) -> bool:
    """Then they are two loads, and not one load that is given twice."""
    is_opposite = (torque, power) in (("start_torque", "power"), ("torque", "start_power"))
    return is_opposite and all(column.says_where for column, _ in values.filled(torque, power))


def _tidy(number: float, like: Quantity) -> Quantity:
    """Twelve figures shed the dust of sums and differences."""
    return Quantity(float(f"{number:.12g}"), like.unit, like.kind)
