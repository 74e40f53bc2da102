"""The verdict: a status, the check that governs, and what would fix it."""

from dataclasses import dataclass

from torsion_core.analysis.checks import Check, Status, governing
from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.analysis.result import Result
from torsion_core.analysis.single import SingleResult
from torsion_core.analysis.stepped import SteppedResult
from torsion_core.design import ShaftSegment
from torsion_core.presentation.labels import (
    CHECK_LABELS,
    STATUS_WORDS,
    check_sentence,
    rounded_up,
    size_phrase,
)
from torsion_core.units.kinds import ANGLE, MASS, SIZE, SPEED, TORQUE

_SECTION_ADVICE = {
    "sharp_corner": "Give each marked corner a radius.",
    "facets": "Draw the curves as arcs, or divide them more finely.",
    "thin_wall": "Choose the rectangular tube, which solves the true peak.",
}


@dataclass(frozen=True)
class Verdict:
    status: Status
    reason: str
    advice: str = ""

    @property
    def word(self) -> str:
        return STATUS_WORDS[self.status]

    def __str__(self) -> str:
        return f"{self.word}. {self.reason} {self.advice}".strip()


def verdict(result: Result) -> Verdict:
    if isinstance(result, ComparisonResult):
        return _comparison_verdict(result)
    check = governing(result.checks)
    if check is None:
        return Verdict("unchecked", _why_unchecked(result))
    where = f" at {check.where}" if check.where else ""
    verb = "is not checked" if check.status == "unchecked" else "governs"
    sentence = check_sentence(check, result.design.units)
    reason = f"{CHECK_LABELS[check.name]} {verb}{where}: {sentence}."
    if isinstance(result, SingleResult):
        return Verdict(result.status, reason, _single_advice(result, check))
    assert isinstance(result, SteppedResult)
    advice = f"{_stepped_advice(result, check)} {_caveats(result)}"
    return Verdict(result.status, reason, advice.strip())


def size_to_adopt(result: SingleResult) -> float | None:
    """The stock size on offer: when sizing, or when the given size is too small for its load."""
    mode, needed = result.design.solve_for, result.required_size
    too_small = needed is not None and needed > result.section.size * (1 + 1e-9)
    return (
        result.stock_size
        if mode == "size" or (too_small and mode in ("twist", "stiffness"))
        else None
    )


def _why_unchecked(result: Result) -> str:
    if isinstance(result, SingleResult):
        loaded = result.torque is not None
    else:
        loaded = isinstance(result, SteppedResult) and bool(result.design.loads)
    if not loaded:
        return "There is no load. Enter one to check strength and twist."
    return "There is nothing to check against. Give an allowable shear stress or a twist limit."


def _single_advice(result: SingleResult, check: Check) -> str:
    units, advice = result.design.units, []
    stock, needed = size_to_adopt(result), result.required_size
    if stock and needed:
        size = size_phrase(result.section, units.show(rounded_up(needed, units), SIZE))
        same = " at these proportions" if len(result.section.dimensions()) != 1 else ""
        advice.append(f"Needs {size}{same}; next stock size {units.given(stock, SIZE)}.")
    elif check.status != "pass" and check.utilisation and result.capacity:
        twist = result.stiffness and result.capacity / result.stiffness
        advice.append(
            f"This shaft is inside its limits up to {units.show(result.capacity, TORQUE)} "
            f"and {units.show(twist, ANGLE)}."
        )
    advice += [_SECTION_ADVICE[one.name] for one in result.checks if one.name in _SECTION_ADVICE]
    return " ".join(advice)


def _stepped_advice(result: SteppedResult, check: Check) -> str:
    design, units = result.design, result.design.units
    if check.status in ("pass", "unchecked"):
        return ""
    if check.name in _SECTION_ADVICE:
        return _SECTION_ADVICE[check.name]
    if check.name == "coupling":
        return f"Needs a coupling rated for {units.show(check.value, TORQUE)} or more."
    if check.name == "resonance" and (closest := result.vibration.closest):
        index = result.vibration.most_strained_segment(closest.mode)
        return (
            f"Keep clear of {units.show(closest.speed, SPEED)}, or change the stiffness of "
            f"{design.segment_label(index)}, which flexes most in that mode."
        )
    excess = check.utilisation or 1.0
    if check.name == "twist":
        index = max(range(len(result.segments)), key=lambda i: abs(result.segments[i].twist))
        return (
            f"Needs {units.show(excess, None)} times the stiffness; "
            f"{design.segment_label(index)} twists most."
        )
    index = next(i for i, segment in enumerate(result.segments) if check in segment.checks)
    return _segment_advice(result, index, check)


def _segment_advice(result: SteppedResult, index: int, check: Check) -> str:
    units, segment, own = result.design.units, result.design.segments[index], result.segments[index]
    assert isinstance(segment, ShaftSegment)
    prefix = ""
    if check.name != "twist_rate" and own.governing_shoulder:
        if radius := result.smallest_fillet(index):
            least = units.show(rounded_up(radius, units), SIZE)
            return f"The shoulder passes with a fillet of {least} or more."
        prefix = "No fillet is enough. "
    factor = max(
        one.utilisation ** (1 / 4 if one.name == "twist_rate" else 1 / 3)
        for one in own.checks
        if one.utilisation
    )
    if segment.taper:
        return f"{prefix}That segment needs about {units.show(factor, None)} times its diameters."
    size = units.show(rounded_up(segment.section.size * factor, units), SIZE)
    # A new size changes the notch factor, and between two fixed ends the torque as well.
    about = "about " if result.shoulders or result.design.right_fixed else ""
    same = " at these proportions" if len(segment.section.dimensions()) != 1 else ""
    return f"{prefix}That segment needs {about}{size_phrase(segment.section, size)}{same}."


def _caveats(result: SteppedResult) -> str:
    """What the badge does not cover, which is too important to leave to the notes."""
    design, caveats = result.design, []
    if design.loads and result.shoulders and not design.notch_peaks:
        caveats.append("Notch peaks are left out.")
    elif design.loads and result.unsolved_steps and design.notch_peaks:
        caveats.append("A step without a fillet has a higher peak, which is not included.")
    if design.runs_outside_excitation:
        caveats.append("Resonance is not checked at the running speed.")
    return " ".join(caveats)


def _comparison_verdict(result: ComparisonResult) -> Verdict:
    """The badge is that of the material to choose; the table gives every other its own."""
    units, count, lightest = result.design.units, len(result.materials), result.lightest
    tally = f"{len(result.passing)} of {count} pass."
    if lightest:
        size = size_phrase(
            lightest.section, units.show(rounded_up(lightest.section.size, units), SIZE)
        )
        at = f" and {size}" if result.resized else ""
        mass = units.show(lightest.mass, MASS)
        reason = f"{lightest.name} is the lightest that passes, at {mass}{at}."
        return Verdict("pass", reason, " ".join([tally, lightest.design.material.caution]).strip())
    if result.passing:
        return Verdict(
            "pass", f"{result.passing[0].name} passes.", "Give densities to rank by mass."
        )
    statuses = {material.status for material in result.materials}
    best: Status = "warn" if "warn" in statuses else "fail" if "fail" in statuses else "unchecked"
    if best == "unchecked":
        return Verdict(best, "No material has an allowable stress.", "Give one, or a twist limit.")
    doubts = {_SECTION_ADVICE[c.name] for c in result.checks if c.name in _SECTION_ADVICE}
    advice = " ".join(doubts) or "Enlarge the shaft, or compare each at its own smallest size."
    return Verdict(best, "No material passes.", advice)
