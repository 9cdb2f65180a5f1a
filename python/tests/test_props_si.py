from pathlib import Path

import numpy as np
import pytest

from isochor import InputError, IsochorWarning, PropsSI, set_reference_state

# What each kind of difference from CoolProp amounts to; docs/python.md gives the causes.
TOLERANCES = {
    "same": 1e-10,
    "constants": 1e-8,
    "gas-constant": 2e-5,
    "pseudo-pure": 5e-4,
    "transport": 0.025,
}
CASES = (Path(__file__).parent / "coolprop-values.txt").read_text().splitlines()[2:]


@pytest.mark.filterwarnings("ignore:The liquid is metastable")
@pytest.mark.parametrize("case", CASES)
def test_coolprops_values(case):
    output, name1, value1, name2, value2, fluid, expected, kind = case.split()
    value = PropsSI(output, name1, float(value1), name2, float(value2), fluid)
    assert value == pytest.approx(float(expected), rel=TOLERANCES[kind], abs=0)


def test_constants_in_both_forms():
    assert PropsSI("Tcrit", "Water") == pytest.approx(647.096, abs=1e-3)
    assert PropsSI("Water", "M") == PropsSI("M", "T", 0, "P", 0, "Water") == 0.018015268
    assert PropsSI("ptriple", "Water") == pytest.approx(611.655, abs=1e-3)


def test_arrays_mark_a_failure_by_infinity():
    with pytest.warns(IsochorWarning, match="1 of 2 states failed"):
        values = PropsSI(["D", "Q"], "T", np.array([300, -1]), "P", 1e5, "Water")
    assert values.tolist() == [[PropsSI("D", "T", 300, "P", 1e5, "Water"), -1], [np.inf, np.inf]]


def test_a_reference_state_holds_until_it_is_undone():
    own = PropsSI("H", "P", 101325, "Q", 0, "Propane")
    set_reference_state("R290", "NBP")
    assert PropsSI("H", "P", 101325, "Q", 0, "Propane") == pytest.approx(0, abs=1e-6)
    set_reference_state("Propane", "DEF")
    assert PropsSI("H", "P", 101325, "Q", 0, "Propane") == own > 1e5


@pytest.mark.parametrize(
    "output, name1, fluid, cause",
    [
        ("GWP100", "T", "Water", "does not support the key 'GWP100'"),
        ("Hmas", "T", "Water", "Did you mean: Hmass"),
        ("D", "T", "INCOMP::MEG-20%", "not INCOMP"),
        ("D", "T|solid", "Water", "the phase 'solid'"),
        ("D", "P", "Water", "Give two"),
    ],
)
def test_what_is_not_supported_is_a_value_error_that_says_so(output, name1, fluid, cause):
    with pytest.raises(InputError, match=cause) as raised:
        PropsSI(output, name1, 300, "P", 1e5, fluid)
    assert isinstance(raised.value, ValueError)
