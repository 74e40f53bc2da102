"""What the figures of a stepped shaft leave out, in words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from torsion_core.analysis.bending.checks import slopes
from torsion_core.analysis.bending.spans import Run
from torsion_core.analysis.torsion.sections import section_notes
from torsion_core.analysis.wheels import bare_wheels, wheels_without_inertia
from torsion_core.design.mounted import PointLoad
from torsion_core.design.segments import Coupling, GearStage, Segment, ShaftSegment
from torsion_core.design.stepped import SteppedDesign
from torsion_core.sections.shapes.machined import CutBar
from torsion_core.units.kinds import ANGLE, SHARE, SIZE, SPEED

if TYPE_CHECKING:
    from torsion_core.analysis.stepped import SteppedResult

_MOST_NAMED = 6
_SOFTER_WORTH_A_NOTE, _SOFTER_WORTH_A_CAVEAT = 0.05, 0.1
_FAR_FROM_WHIRLING = 0.05
"""Below this utilisation it would take 400 times the moving mass to matter."""


def segments_phrase(indices: Sequence[int]) -> str:
    """Such as "segments 1, 2 and 5"."""
    numbers = [str(index + 1) for index in indices[:_MOST_NAMED]]
    if len(indices) > _MOST_NAMED:
        numbers.append(f"{len(indices) - _MOST_NAMED:,} more")
    if len(numbers) == 1:
        return f"segment {numbers[0]}"
    return f"segments {', '.join(numbers[:-1])} and {numbers[-1]}"


def stepped_notes(shaft: "SteppedResult") -> tuple[str, ...]:
    design = shaft.design
    segments_by_note: defaultdict[str, dict[int, None]] = defaultdict(dict)
    for segment, note in (*_notch_notes(shaft), *_segment_notes(design)):
        segments_by_note[note][segment.index] = None
    notes = [
        f"{segments_phrase(list(indices)).capitalize()}: {note[0].lower()}{note[1:]}"
        for note, indices in segments_by_note.items()
    ]
    if shaft.notches.all and not design.notch_peaks:
        notes.insert(
            0,
            "Notch peaks are left out of the static checks and the safety factor, as is usual for "
            "a ductile shaft.",
        )
    if shaft.extra_flexibility > _SOFTER_WORTH_A_NOTE:
        extras = shaft.notches.extra_flexibilities
        most = design.segments[max(extras, key=extras.__getitem__)]
        notes.append(
            f"The stiffness is that of the segments in series, and is about "
            f"{100 * shaft.extra_flexibility:.0f} % too high here: stress needs some length to "
            f"spread out at each step. The step at the right end of {most.label} adds most."
        )
    notes += dict.fromkeys(note for material in design.materials for note in material.notes)
    if shaft.max_moment or design.bearings:
        notes.append(
            "Bending leaves out shear deformation and the bearings' own give. Both add to the "
            "deflection of a short shaft, and lower its whirling speed."
        )
    if _is_clamped_beside_bearings(shaft):
        notes.append(
            "A fixed end clamps the shaft in bending too, which stiffens it and takes load off "
            "the bearings. If the bearings alone carry it, set Supports to “In bearings”."
        )
    if design.is_geared:
        notes.append(
            "The whole train's stiffness and twist are at its right end, and its speed and orders "
            "at the left. Gear stages have no losses, no backlash and no mesh forces."
        )
    if design.runs_outside_excitation:
        speed = design.units.given(design.speed, SPEED)
        notes.append(f"At the running speed, {speed}, only order 1 is checked for resonance.")
    if any(one.name == "resonance" for one in shaft.checks):
        notes.append("The vibration model is undamped: it gives frequencies, not amplitudes.")
    return tuple(notes)


def stepped_caveats(shaft: "SteppedResult") -> list[str]:
    design, fatigue = shaft.design, shaft.design.fatigue
    unrated = {type(own.segment) for own in shaft.segments if own.max_torque and not own.checks}
    stiff = any(one.check.kind in (ANGLE, SHARE) for one in shaft.checks)
    runs = shaft.bending.runs if design.has_bending else []
    wheels = [(run, load) for run in runs for load in run.loads if load.gear or load.pulley]
    may_whirl = any(
        one.name == "whirl" and (one.utilisation or 0) > _FAR_FROM_WHIRLING for one in shaft.checks
    )
    vibrates = any(one.name in ("resonance", "frequency") for one in shaft.checks)
    on_shafts = {disc.index for run in runs for disc in run.discs}
    caveats = {
        "A fixed end is taken as a clamp, beside the bearings.": _is_clamped_beside_bearings(shaft),
        "Notch peaks are left out.": shaft.loaded and shaft.notches.all and not design.notch_peaks,
        "A coupling has no rating.": Coupling in unrated,
        "A gear stage has no rating.": GearStage in unrated,
        "A slope has no limit.": any(limit is None for *_, limit in slopes(shaft)),
        "Short steps make it softer than shown.": stiff
        and shaft.extra_flexibility > _SOFTER_WORTH_A_CAVEAT,
        "The frequency is that of the bare shaft, with no disc.": vibrates
        and not any(shaft.vibration.line.inertias),
        "A gear or pulley has no inertia for resonance: add a disc.": vibrates
        and wheels_without_inertia(design),
        "A disc has a mass but no inertia for resonance.": vibrates
        and any(one.mass and one.given_inertia is None and not one.inertia for one in design.discs),
        "A gear or pulley has no mass for whirling: add a disc.": may_whirl
        and any(bare_wheels(run.loads, run.discs) for run in runs),
        "A disc on a coupling adds no mass in bending.": (may_whirl or design.self_weight)
        and any(disc.mass and disc.index not in on_shafts for disc in design.discs),
        "A gear or pulley has no keyseat or press fit.": fatigue
        and not all(_has_a_seat(load, run, design) for run, load in wheels),
        "Gear forces are those of the torque as given, not reversed.": fatigue
        and fatigue.torque_ratio < 0
        and any(load.gear for _, load in wheels),
    }
    return [caveat for caveat, applies in caveats.items() if applies]


def _is_clamped_beside_bearings(shaft: "SteppedResult") -> bool:
    return any(one.run.clamps and one.run.bearings for one in shaft.bending.bent)


def _has_a_seat(wheel: PointLoad, run: Run, design: SteppedDesign) -> bool:
    """Whether a segment under it is keyed or the like, or has a notch placed on it."""
    return any(
        isinstance(one.section, CutBar)
        or any(one.start <= notch.at <= one.end for notch in design.notches)
        for one in run.segments
        if one.start <= wheel.at <= one.end
    )


def _notch_notes(shaft: "SteppedResult") -> Iterator[tuple[Segment, str]]:
    for segment in shaft.notches.unused_fillets:
        yield segment, "The fillet is not used, because there is no round step for it to lie in."
    for notch in shaft.notches.all:
        if notch.is_solved and notch.corner and not notch.corner.fits:
            most = shaft.design.units.given(notch.largest_fillet, SIZE)
            yield notch.left, f"The fillet is larger than the {most} that fits, and runs out."
        elif not notch.is_solved and shaft.loaded and shaft.design.notch_peaks:
            yield (
                notch.left,
                (
                    f"{notch.spot.feature.capitalize()} at the right end is not solved, so its "
                    "peak is not in the figures. It is judged at three times the nominal stress."
                ),
            )


def _segment_notes(design: SteppedDesign) -> Iterator[tuple[Segment, str]]:
    for segment in design.segments:
        if isinstance(segment, ShaftSegment):
            yield from ((segment, note) for note in section_notes(segment.section))
            if segment.material.density is None:
                note = (
                    "No density is given, so the mass is unknown and frequencies omit its inertia."
                )
                yield segment, note
        elif design.loads and segment.rated_torque is None:
            yield segment, "It has no rated torque, so it is not checked."
