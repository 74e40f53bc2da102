"""A stepped shaft: each segment's figures and checks, and those of the whole."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any

from torsion_core.analysis import checks
from torsion_core.analysis.checks import Check, Status
from torsion_core.analysis.result import Result, pick
from torsion_core.analysis.shoulders import Shoulder, find_shoulders
from torsion_core.analysis.statics import Piece, Reactions, solve_statics
from torsion_core.analysis.stepped_notes import segments_phrase, stepped_notes
from torsion_core.analysis.taper import Taper
from torsion_core.analysis.vibration import REPORTED_MODES, Vibration
from torsion_core.design import Coupling, ShaftSegment, SteppedDesign
from torsion_core.sections.base import ShapeError
from torsion_core.sections.refusal import refusal

_CHECK_ORDER = ("strength", "yield", "twist", "twist_rate", "coupling", "resonance")


@dataclass(frozen=True)
class SegmentResult:
    stiffness: float
    max_torque: float
    twist: float
    max_shear: float | None = None
    max_shear_at: float | None = None
    safety_factor: float | None = None
    """With the peak of any shoulder in this segment's surface, where peaks are counted."""
    mass: float | None = None
    checks: tuple[Check, ...] = ()
    governing_shoulder: Shoulder | None = None
    """Set when its peak is the highest stress that counts in this segment."""

    @property
    def status(self) -> Status:
        return checks.worst_status(self.checks)

    @property
    def utilisation(self) -> float | None:
        used = (check.utilisation for check in self.checks if check.utilisation is not None)
        return max(used, default=None)

    def to_dict(self) -> dict[str, Any]:
        return pick(
            self, "stiffness", "max_torque", "max_shear", "twist", "safety_factor", "mass",
            "utilisation", "status",
        )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class SteppedResult(Result):
    design: SteppedDesign
    stiffness: float
    twist: float
    max_twist: float
    max_shear: float | None
    safety_factor: float | None
    mass: float | None
    reactions: Reactions
    segments: tuple[SegmentResult, ...]
    shoulders: tuple[Shoulder, ...]
    unsolved_steps: tuple[int, ...]
    """The segments that end in a step whose stress concentration is not included."""
    pieces: tuple[Piece, ...]
    vibration: Vibration

    @property
    def frequencies(self) -> tuple[float, ...]:
        return self.vibration.frequencies[:REPORTED_MODES]

    @property
    def softest_segment(self) -> int:
        return min(range(len(self.segments)), key=lambda index: self.segments[index].stiffness)

    @cached_property
    def critical_segment(self) -> int | None:
        """The one with the worst check, or with no checks the highest stress."""

        def rank(index: int) -> tuple[tuple[int, float], float]:
            segment = self.segments[index]
            worst = max(map(checks.urgency, segment.checks), default=(-1, 0.0))
            return worst, segment.max_shear or 0.0

        loaded = (index for index, segment in enumerate(self.segments) if segment.max_torque)
        return max(loaded, key=rank, default=None)

    def smallest_fillet(self, index: int) -> float | None:
        """The radius at which the shoulder that governs this segment just passes, if any does."""
        shoulder, segment = self.segments[index].governing_shoulder, self.design.segments[index]
        if shoulder is None or not isinstance(segment, ShaftSegment):
            return None
        limit = segment.material.shear_limit(self.design.limits.safety_factor)
        return shoulder.smallest_radius_for(limit) if math.isfinite(limit) else None

    def to_dict(self) -> dict[str, Any]:
        figures = pick(
            self, "stiffness", "twist", "max_twist", "max_shear", "safety_factor", "mass",
            "governed_by", "critical_segment", "softest_segment",
        )  # fmt: skip
        return (
            super().to_dict()
            | figures
            | {
                "reactions": asdict(self.reactions),
                "segments": [segment.to_dict() for segment in self.segments],
                "shoulders": [shoulder.to_dict() for shoulder in self.shoulders],
                "frequencies": list(self.frequencies),
                "critical_speeds": [asdict(speed) for speed in self.vibration.critical_speeds],
            }
        )


def analyze_stepped(design: SteppedDesign) -> SteppedResult:
    _solve_sections(design)
    pieces, reactions = solve_statics(design)
    by_segment = [list(group) for _, group in groupby(pieces, lambda piece: piece.stretch.index)]
    shoulders, unsolved_steps = find_shoulders(design, by_segment)
    counted: defaultdict[int, list[Shoulder]] = defaultdict(list)
    for shoulder in shoulders if design.notch_peaks else ():
        counted[shoulder.segment].append(shoulder)
    segments = [
        _analyze_segment(design, index, own, counted[index]) for index, own in enumerate(by_segment)
    ]
    shafts = [
        result
        for result, segment in zip(segments, design.segments, strict=True)
        if isinstance(segment, ShaftSegment)
    ]
    twists = [piece.twist(s) for piece in pieces for s in piece.peak_positions]
    max_twist = max(map(abs, twists))
    end_twist = pieces[-1].twist(1)
    masses = [shaft.mass for shaft in shafts]
    vibration = Vibration(design)
    return SteppedResult(
        design=design,
        checks=_shaft_checks(design, segments, twists, vibration),
        notes=(*design.reading_notes, *stepped_notes(design, shoulders, unsolved_steps)),
        stiffness=1 / math.fsum(1 / segment.stiffness for segment in segments),
        twist=0.0 if design.right_fixed or abs(end_twist) < 1e-12 * max_twist else end_twist,
        max_twist=max_twist,
        max_shear=max((shaft.max_shear or 0.0 for shaft in shafts), default=None),
        safety_factor=min((one.safety_factor for one in shafts if one.safety_factor), default=None),
        mass=None if None in masses or not masses else math.fsum(mass or 0.0 for mass in masses),
        reactions=reactions,
        segments=tuple(segments),
        shoulders=tuple(shoulders),
        unsolved_steps=tuple(unsolved_steps),
        pieces=tuple(pieces),
        vibration=vibration,
    )


def _solve_sections(design: SteppedDesign) -> None:
    """Solve each section now, while a failure can still be put down to its segment."""
    for index, segment in enumerate(design.segments):
        try:
            _ = isinstance(segment, ShaftSegment) and segment.section.torsion_constant
        except ShapeError as error:
            raise refusal(error, f"segments.{index}.section", design.units) from None


def _analyze_segment(
    design: SteppedDesign, index: int, pieces: Sequence[Piece], shoulders: Sequence[Shoulder]
) -> SegmentResult:
    segment, where, limits = design.segments[index], design.segment_label(index), design.limits
    stiffness = 1 / math.fsum(piece.stretch.flexibility for piece in pieces)
    torque = max(abs(piece.torque(s)) for piece in pieces for s in (0, 1))
    twist = math.fsum(
        piece.stretch.twist_under(piece.start_torque, piece.end_torque) for piece in pieces
    )
    if isinstance(segment, Coupling):
        rating = segment.rated_torque
        if rating is None or not design.loads:
            return SegmentResult(stiffness, torque, twist)
        check = checks.upper_limit_check("coupling", torque, rating, where)
        factor = rating / torque if torque else None
        return SegmentResult(stiffness, torque, twist, safety_factor=factor, checks=(check,))

    places = [(piece, s) for piece in pieces for s in piece.peak_positions]
    shear, at = max((piece.shear(s) or 0.0, piece.stretch.x(s)) for piece, s in places)
    notches = (shoulder for shoulder in shoulders if shoulder.peak_shear > shear)
    shoulder = max(notches, key=lambda shoulder: shoulder.peak_shear, default=None)
    peak = shoulder.peak_shear if shoulder else shear
    found = []
    if design.loads:
        place = f"the shoulder of {where}" if shoulder else where
        found = checks.stress_checks(peak, segment.material, limits, place)
        if limits.twist_rate:
            rate = max(piece.twist_rate(s) or 0.0 for piece, s in places)
            found.append(checks.upper_limit_check("twist_rate", rate, limits.twist_rate, where))
        if torque and (found or limits.twist):
            found += checks.section_checks(segment.section, where)
    area = Taper(*segment.taper).mean_area() if segment.taper else segment.section.area
    density = segment.material.density
    return SegmentResult(
        stiffness,
        torque,
        twist,
        max_shear=shear,
        max_shear_at=at,
        safety_factor=checks.safety_factor(peak, segment.material),
        mass=None if density is None else density * area * segment.length,
        checks=tuple(found),
        governing_shoulder=shoulder,
    )


def _shaft_checks(
    design: SteppedDesign, segments: list[SegmentResult], twists: list[float], vibration: Vibration
) -> tuple[Check, ...]:
    """Of each kind of check, the worst along the shaft."""
    every = [check for segment in segments for check in segment.checks]
    worst = {check.name: check for check in sorted(every, key=checks.urgency)}
    if design.loads and design.limits.twist:
        # In bearings neither end is a datum, so the limit holds between any two sections.
        twist = max(map(abs, twists)) if design.left_fixed else max(twists) - min(twists)
        worst["twist"] = checks.upper_limit_check("twist", twist, design.limits.twist)
    if resonance := vibration.check():
        worst["resonance"] = resonance

    # A pass for some segments is no pass for a shaft whose others carry an unchecked stress.
    uncovered = [
        index
        for index, segment in enumerate(segments)
        if segment.max_shear and not any(c.name in ("strength", "yield") for c in segment.checks)
    ]
    for name in ("strength", "yield") if uncovered else ():
        if name in worst and worst[name].status == "pass":
            worst[name] = replace(worst[name], status="unchecked", where=segments_phrase(uncovered))
    return (*(worst.pop(name) for name in _CHECK_ORDER if name in worst), *worst.values())
