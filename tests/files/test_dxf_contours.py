"""Untidy contours are mended and said to be; doubtful ones are refused with their place."""

import math
import pickle
from itertools import pairwise

import numpy as np
import pytest
from ezdxf.math import Vec2, bulge_to_arc
from hypothesis import given
from hypothesis import strategies as st

from tests.files.dxf_files import PLATE, area, corners, new, plate, read, refusal
from torsion_core.files.dxf import DrawingError


def lines(*paths):
    document, space = new()
    for path in paths:
        for start, end in pairwise(path):
            space.add_line(start, end)
    return document


@pytest.mark.parametrize(
    ("first", "last", "repair"),
    [
        ((0.04, 0), (0, 0.03), "closed 1 gap of up to 0.05"),
        ((-0.04, 0), (0, -0.03), "closed 1 gap of up to 0.05"),
        ((-0.04, 0), (0, 0), "trimmed 1 overshoot"),
    ],
)
def test_a_corner_is_closed_without_moving_its_sides(first, last, repair):
    drawing = read(lines([first, *PLATE[1:], last]))
    assert drawing.repairs == (repair,)
    assert area(drawing) == pytest.approx(5000, rel=1e-9)


def test_sides_that_overlap_at_a_shallow_corner_meet_in_one_vertex():
    drawing = read(lines([(49.998, 55), (100, 50), (100, 0), (0, 0), (0, 50), (50.002, 55)]))
    assert len(drawing.outline.outer) == 5
    assert area(drawing) == pytest.approx(5250, rel=1e-5)


def test_a_wide_gap_is_shown():
    error = refusal(lines([(-2, 0), *PLATE[1:], (0, 0.5)]), r"open.*\(−2, 0\), \(0, 0.5\)")
    assert error.marks == ((-2, 0), (0, 0.5))
    assert error.paths[1] == ((100, 0), (100, 50))
    assert pickle.loads(pickle.dumps(error)).marks == error.marks


def test_a_gap_that_is_large_beside_a_thin_wall_is_not_closed():
    refusal(
        lines([(0, 0), (100, 0), (100, 0.5), (50, 0.5)], [(50, 0.58), (0, 0.5), (0, 0)]), "thin"
    )


def test_a_slit_narrower_than_a_gap_stays_open():
    outside = [(50, 0.01), (50, 50), (-50, 50), (-50, -50), (50, -50), (50, -0.01)]
    inside = [(0.9 * x, y if abs(y) < 1 else 0.9 * y) for x, y in reversed(outside)]
    drawing = read(lines([*outside, *inside, outside[0]]))
    assert (drawing.outline.holes, drawing.repairs) == ((), ())
    assert area(drawing) == pytest.approx(1900 - 0.1)


def test_reversed_and_overlapping_duplicates():
    document, space = plate()
    space.add_line((100, 0), (0, 0))
    assert read(document).repairs == ("dropped 1 duplicate edge",)
    space.add_line((10, 50), (70, 50))
    space.add_line((90, 50), (40, 50))
    space.add_circle((50, 25), 10)
    space.add_arc((50, 25), 10, 100, 10)
    drawing = read(document)
    assert area(drawing) == pytest.approx(5000 - 100 * math.pi, rel=1e-6)
    assert len(drawing.outline.outer) == 4


def test_a_speck_is_reported():
    document, space = plate()
    space.add_circle((50, 25), 1e-4)
    space.add_line((7, 7), (7, 7))
    assert read(document).repairs == ("dropped 2 vanishingly short edges",)


@pytest.mark.parametrize(
    ("centre", "radius", "words", "mark"),
    [
        ((200, 0), 10, "2 separate bodies", (210, 0)),
        ((100, 25), 10, "cross or touch", (100, 35)),
        ((50, 10), 10, "cross or touch", (50, 0)),
        ((90, 25), 10, "touch or branch", (100, 25)),
    ],
)
def test_a_circle_that_is_no_hole(centre, radius, words, mark):
    document, space = plate()
    space.add_circle(centre, radius)
    assert min(math.dist(mark, found) for found in refusal(document, words).marks) < 0.2


def test_an_island_in_a_hole_is_another_body():
    document, space = plate()
    space.add_circle((50, 25), 20)
    space.add_circle((50, 25), 5)
    assert refusal(document, "2 separate bodies").marks == ((0, 0), (55, 25))


def test_a_contour_that_crosses_itself():
    bow_tie = lines([(0, 0), (100, 50), (100, 0), (0, 50), (0, 0)])
    assert refusal(bow_tie, r"crosses itself at \(50, 25\)").marks == ((50, 25),)


def test_a_stray_line_is_never_passed_over():
    refusal(lines([*PLATE, PLATE[0]], [(-5, 25), (105, 25)]), r"open.*\(−5, 25\)")
    refusal(lines([*PLATE, PLATE[0]], [(50, 0), (50, 50)]), r"branch at \(50, 0\), \(50, 50\)")
    refusal(lines([*PLATE, PLATE[0]], [(1e8, 0), (1e8, 1)]), "specks far apart")


@given(st.integers(0, 10**6))
def test_a_scattered_drawing_keeps_its_area(seed):
    """A polygon with bulging sides: exploded, shuffled, partly doubled, nudged and moved away."""
    random = np.random.default_rng(seed)
    sides, radius = int(random.integers(3, 12)), 10 ** random.uniform(-2, 3)
    centre, start = Vec2(random.uniform(-1e4, 1e4, 2) * radius), random.uniform(0, 7)
    vertices = [
        centre + Vec2.from_angle(start + math.tau * i / sides, radius) for i in range(sides)
    ]
    expected = sides * radius**2 * math.sin(math.tau / sides) / 2
    document, space = new()
    for index in random.permutation(sides):
        bulge = random.choice([0, 0.3, -0.1])
        a, b = (
            vertices[i] + Vec2(random.uniform(-1e-4, 1e-4, 2) * radius) for i in (index - 1, index)
        )
        for _ in range(random.integers(1, 3)):
            if bulge:
                middle, first, last, size = bulge_to_arc(a, b, bulge)
                space.add_arc(middle, size, math.degrees(first), math.degrees(last))
            else:
                space.add_line(*((a, b) if random.random() < 0.5 else (b, a)))
        if bulge:
            sweep = 4 * math.atan(bulge)
            expected += size**2 * (sweep - math.sin(sweep)) / 2
    drawing = read(document)
    assert area(drawing) == pytest.approx(expected, rel=1e-3)
    assert len(corners(drawing.outline.outer)) <= sides


grid_points = st.tuples(*[st.sampled_from([0, 0.001, 0.02, 10, 20, 30])] * 2)
scribbles = st.lists(
    st.tuples(grid_points, st.sampled_from([0, 0, 1, -1, 1e-12, 0.4, 1e4])), max_size=6
)


@given(st.lists(st.tuples(scribbles, st.booleans()), min_size=1, max_size=3))
def test_any_scribble_is_a_body_or_a_refusal(polylines):
    document, space = new()
    for vertices, closed in polylines:
        space.add_polyline2d([(*point, bulge) for point, bulge in vertices], "xyb", close=closed)
    try:
        outcome = area(read(document)) > 0
    except DrawingError as error:
        outcome = np.isfinite(error.marks).all() and "{" not in str(error)
    assert outcome
