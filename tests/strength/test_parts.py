"""Sections made of rectangles, circles and holes."""

import math

import pytest

from machine_elements.sections.parts import disc, is_one_piece, overlap, rectangle, refuse_overlaps
from machine_elements.sections.properties import Section
from machine_elements.sheet import Refusal, Sheet

ANGLE = [rectangle(10, 80, 5, 40), rectangle(50, 10, 35, 5)]
NOTCHED = [rectangle(60, 80, 30, 40), rectangle(50, 70, 35, 45, hole=True)]


@pytest.mark.parametrize("parts", [ANGLE, NOTCHED])
def test_an_angle_by_adding_or_by_cutting_away(parts):
    section = Section(Sheet("standard"), parts, "parts")
    assert float(section.centroid_y) == pytest.approx(26.53846)
    assert float(section.second_moment_x) == pytest.approx(807756.4)
    assert float(section.second_moment_min) == pytest.approx(212427.1)
    assert section.furthest(1, 1) == (10, 80)


@pytest.mark.parametrize(
    ("a", "b", "area"),
    [
        (rectangle(4, 4), rectangle(4, 4, 3, 2), 2),
        (disc(2), rectangle(4, 4, 2, 2), math.pi / 4),
        (disc(2), rectangle(4, 4, 2.5, 0), math.pi / 3 - math.sqrt(3) / 4),
        (disc(2), rectangle(1, 1), 1),
        (disc(2), rectangle(1, 1, 1.3, 1.3), 0),
        (disc(2), disc(2, 1, 0), 2 * math.pi / 3 - math.sqrt(3) / 2),
        (disc(2), disc(2, 1.5, 1.5), 0),
        (disc(2), disc(6, 1, 0), math.pi),
    ],
)
def test_shared_area(a, b, area):
    assert overlap(a, b) == pytest.approx(area, abs=1e-12)


@pytest.mark.parametrize(
    ("parts", "row", "cause"),
    [
        ([rectangle(10, 80, 5, 40), rectangle(60, 10, 30, 5)], 2, "parts_overlap"),
        ([disc(40), disc(10, hole=True), disc(10, 5, hole=True)], 3, "parts_overlap"),
        ([disc(40), disc(10, 16, hole=True)], 2, "hole_outside"),
        ([disc(40, hole=True)], 1, "hole_outside"),
        ([disc(40), disc(40, hole=True)], 1, "part_cut_away"),
    ],
)
def test_impossible_parts_are_refused(parts, row, cause):
    with pytest.raises(Refusal, match=cause) as caught:
        refuse_overlaps(parts, "parts")
    assert caught.value.row == row


def test_a_hole_may_span_two_parts():
    refuse_overlaps([*ANGLE, disc(6, 10, 5, hole=True)], "parts")
    assert is_one_piece([*ANGLE, disc(6, 10, 5, hole=True)])


def test_separate_pieces_are_recognised():
    assert is_one_piece(NOTCHED)
    assert not is_one_piece([rectangle(2, 2), rectangle(2, 2, 2, 2)])
    assert not is_one_piece([rectangle(10, 40), rectangle(10, 8, hole=True)])
