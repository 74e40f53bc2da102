import pytest

from torsion_core.units.formatting import format_number


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (49087.385, "49,090"),
        (2.3, "2.300"),
        (9999.6, "10,000"),
        (-0.0, "0"),
        (-1.5, "−1.500"),
        (0.00012345678, "0.0001235"),
        (1e-7, "1.000×10⁻⁷"),
        (6.136e11, "6.136×10¹¹"),
        (None, "—"),
        (float("nan"), "—"),
    ],
)
def test_four_significant_figures(value, text):
    assert format_number(value) == text
