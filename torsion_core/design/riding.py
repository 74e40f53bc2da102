"""Whatever sits on a segment rides with it when segments are resized, added, moved or removed."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from torsion_core.design.base import Document
from torsion_core.design.matching import match_rows
from torsion_core.design.mounted import Mounted
from torsion_core.design.placing import AT_A_JOINT
from torsion_core.design.segments import ShaftSegment, segment_sort
from torsion_core.design.stepped import MOUNTED
from torsion_core.errors import InputError
from torsion_core.inputs import inputs_of
from torsion_core.units.kinds import LENGTH
from torsion_core.units.quantity import Quantity, readable

Segments = Sequence[Document]


def segment_ends(segments: Segments) -> list[float] | None:
    """From 0 to the shaft's length. None while a length is missing or wrong."""
    ends = [0.0]
    for segment in segments:
        length = readable(segment.get("length"), LENGTH)
        if length and LENGTH.smallest <= length.si <= LENGTH.largest:
            ends.append(ends[-1] + length.si)
        elif segment.get("length") is None and segment_sort(segment) is not ShaftSegment:
            ends.append(ends[-1])
        else:
            return None
    return ends if segments else None


def placed_at(ends: list[float], station: int, unit: str) -> Document:
    """The key that puts a part at this joint: its x, or its station where others share that x."""
    if _shares_its_x(ends, station):
        return {"station": station}
    return {"at": _written(ends[station], unit)}


def _shares_its_x(ends: list[float], station: int) -> bool:
    return ends[max(station - 1, 0) : station + 2].count(ends[station]) > 1


def _written(x: float, unit: str) -> str:
    return str(Quantity(float(f"{x / LENGTH.factor(unit):.7g}"), unit, LENGTH))


@dataclass(frozen=True)
class _Relaid:
    old_ends: list[float]
    new_ends: list[float]
    new_index: dict[int, int]
    """Of each old segment that is still there."""

    def station(self, old: int, starts: bool = False) -> int:
        """A joint belongs to the segment on its left, unless something `starts` there."""
        at_start = not old or (starts and old < len(self.old_ends) - 1)
        owner = old if at_start else old - 1
        if owner in self.new_index:
            return self.new_index[owner] + (not at_start)
        # It drops to where its segment was.
        before = next((n for n in range(owner, -1, -1) if n in self.new_index), None)
        return 0 if before is None else self.new_index[before] + 1

    def place(self, x: float, starts: bool = False) -> tuple[float, int | None] | None:
        """The new x, and the station if it is at one. None if it was off the shaft."""
        ends, slack = self.old_ends, AT_A_JOINT * abs(x)
        if not 0 <= x <= ends[-1] + slack:
            return None
        after = bisect_left(ends, x - slack)
        if ends[after] <= x + slack:
            station = self.station(bisect_right(ends, x + slack) - 1 if starts else after, starts)
        elif after - 1 not in self.new_index:
            station = self.station(after)
        else:
            start, end = (self.new_ends[self.new_index[after - 1] + side] for side in (0, 1))
            if end > start:
                old_start, old_end = ends[after - 1 : after + 1]
                return start + (end - start) * (x - old_start) / (old_end - old_start), None
            station = self.station(after)
        return self.new_ends[station], station


def carried(
    document: Document, laid_out: Segments, origins: Sequence[int | None] | None = None
) -> Document:
    """`document` with its positions moved, which were given for the segments `laid_out`.

    `origins` has each segment's index there, and is recognised from the rows if left out.
    """
    segments = document.get("segments") or []
    old_ends, new_ends = segment_ends(laid_out), segment_ends(segments)
    if not (old_ends and new_ends):
        return document
    origins = origins or match_rows(laid_out, segments).origins
    if old_ends == new_ends and list(origins) == list(range(len(segments))):
        return document
    relaid = _Relaid(
        old_ends, new_ends, {old: n for n, old in enumerate(origins) if old is not None}
    )
    moved = {
        key: [kept for row in rows if (kept := _carried_row(row, relaid)) is not None]
        for key in MOUNTED
        if (rows := document.get(key))
    }
    return document | moved


def _station_of(row: Document) -> int | None:
    """As the reader takes it, which is from 2, 2.0 or "2"."""
    if row.get("station") is None:
        return None
    try:
        return int(inputs_of(Mounted)["station"].read(row["station"], "", {}))
    except InputError:
        return None


def _carried_row(row: Document, relaid: _Relaid) -> Document | None:
    """None for a distributed load that lay wholly on segments that are gone."""
    if (station := _station_of(row)) is not None and station < len(relaid.old_ends):
        return row | {"station": relaid.station(station)}
    moved: dict[str, tuple[float, str]] = {}
    for key in ("at", "from", "to"):
        given = readable(row.get(key), LENGTH)
        if given and (found := relaid.place(given.si, key == "from")):
            x, station = found
            if key == "at" and station is not None and _shares_its_x(relaid.new_ends, station):
                return {name: row[name] for name in row if name != "at"} | {"station": station}
            same = math.isclose(x, given.si, rel_tol=1e-6)
            moved[key] = x, row[key] if same else _written(x, given.unit)
    if {"from", "to"} <= moved.keys():
        if moved["from"][0] == moved["to"][0] and row["from"] != row["to"]:
            return None
        moved["from"], moved["to"] = sorted((moved["from"], moved["to"]))
    return row | {key: text for key, (_, text) in moved.items()}
