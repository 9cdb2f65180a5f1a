import math
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import isochor
from isochor._java import api
from isochor._properties import Properties

pytestmark = pytest.mark.filterwarnings("error::isochor.IsochorWarning")

GAS = {"methane": 0.9, "propane": 0.1}


@pytest.fixture(scope="module")
def water():
    return isochor.fluid("water")


@pytest.fixture(scope="module")
def gas():
    return isochor.fluid(GAS, model="peng-robinson", parameters={"kij": 0})


def test_the_default_model_is_the_reference_equation(water):
    state = water.state(T=300, p=1e5)
    assert (water.model, state.phase) == ("reference", "liquid")
    assert state.get("rho", "kg/m3") == pytest.approx(996.556, abs=1e-3)


def test_every_property_of_the_engine_is_a_typed_attribute():
    keys = {str(each.key()) for each in api("thermo.Property").values()}
    assert keys == set(Properties.__annotations__)


@pytest.mark.parametrize("pair", ["p h", "p s", "rho u", "h s", "T v"])
def test_any_pair_gives_the_state_back(water, pair):
    start = water.state(T=700, p=5e6)
    again = water.state(**{key: start.get(key) for key in pair.split()})
    assert (again.T, again.p) == pytest.approx((700, 5e6), rel=1e-9)


def test_values_take_units_and_derivatives(water):
    state = water.state(T=(25, "degC"), p=(1, "bar"))
    assert (state.T, state.p) == pytest.approx((298.15, 1e5))
    assert state.get("dh/dT@p") == pytest.approx(state.cp, rel=1e-12)


def test_errors_carry_the_engines_message(water):
    with pytest.raises(isochor.InputError, match="Did you mean: argon"):
        isochor.fluid("argonn")
    with pytest.raises(isochor.UnavailableError, match="two"):
        water.state(T=400, quality=0.5).cp
    with pytest.raises(isochor.CalculationError, match="critical"):
        water.state(T=700, quality=0)
    with pytest.raises(AttributeError, match="Did you mean: rho"):
        water.state(T=300, p=1e5).rhoo
    with pytest.raises(isochor.InputError, match="Give two"):
        water.state(T=300)
    with pytest.raises(isochor.InputError, match="must be numbers"):
        water.state(T="warm", p=1e5)
    with pytest.raises(isochor.InputError, match="broadcast"):
        water.state(T=[300, 310], p=[1e5, 2e5, 3e5])


def test_a_warning_points_to_the_users_line():
    with pytest.warns(isochor.IsochorWarning, match="63.15") as seen:
        isochor.fluid("nitrogen").state(T=50, p=1e5)
    assert seen[0].filename == __file__


def test_arrays_broadcast_and_equal_single_states(water):
    temperatures = np.arange(300, 900, 50)[::2, np.newaxis]
    states = water.state(T=temperatures, p=[1e5, 1e7])
    single = [[water.state(T=t, p=p).h for p in (1e5, 1e7)] for t in temperatures[:, 0]]
    assert np.array_equal(states.h, single)
    assert states.phase[[0, 2, -1], 0].tolist() == ["liquid", "vapour", "supercritical"]
    assert states[2, 1].h == single[2][1]
    assert water.state(T=[], p=1e5).rho.shape == (0,)


def test_changing_an_array_afterwards_changes_no_result(water):
    temperatures = np.array([300.0, 320.0])
    states = water.state(T=temperatures, p=1e5)
    temperatures += 10
    first = states.T
    first += 5
    assert states.table("T", "p", units={"p": "bar"})["T"].tolist() == [300, 320]


def test_a_failed_point_is_nan_and_named(water):
    states = water.state(T=[300, -1, math.nan], p=1e5)
    with pytest.warns(isochor.IsochorWarning, match=r"2 of 3 states failed.*\(1,\)"):
        assert np.isnan(states.rho).tolist() == [False, True, True]
    assert list(states.failures) == [(1,), (2,)]
    assert isinstance(states.failures[(1,)], isochor.InputError)


def test_an_absent_property_is_nan_with_the_reason(water):
    with pytest.warns(isochor.IsochorWarning, match="cp is NaN at 1 of 2 states.*two"):
        assert np.isnan(water.state(T=400, rho=[1, 1000]).cp).tolist() == [False, True]


def test_an_array_that_leaves_the_range_warns():
    with pytest.warns(isochor.IsochorWarning, match="63.15"):
        isochor.fluid("nitrogen").state(T=[100, 50, 200], p=1e5).rho


def test_saturation(water):
    assert water.saturation(p=101325).liquid.T == pytest.approx(373.124, abs=1e-3)
    both = water.saturation(T=[300, 400])
    assert both.liquid.g == pytest.approx(both.vapour.g, abs=1e-6)
    assert water.critical_point().T == pytest.approx(647.096, abs=1e-3)


def test_a_mixtures_phases_hold_the_feed(gas):
    phases = gas.state(T=220, p=4e6).phases
    assert [phase.phase for phase in phases] == ["vapour", "liquid"]
    assert sum(phase.fraction * phase.x["methane"] for phase in phases) == pytest.approx(0.9)
    assert gas.parameters["kij.methane.propane"] == 0


def test_amounts_may_be_arrays(gas):
    x = np.array([0.9, 0.5])
    states = gas.state(T=300, p=1e6, x={"propane": 1 - x, "methane": x})
    assert states.rho[0] == pytest.approx(gas.state(T=300, p=1e6).rho, rel=1e-14)
    assert states.rho[1] == gas.state(T=300, p=1e6, x={"methane": 1, "propane": 1}).rho


def test_an_envelope_and_both_dew_points(gas):
    envelope = gas.envelope()
    assert envelope.cricondentherm.T == max(point.T for point in envelope.points)
    between = (envelope.critical[0].T + envelope.cricondentherm.T) / 2
    assert len(gas.solutions(T=between, quality=1)) == 2


def test_amounts_by_mass():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        blend = isochor.fluid({"r32": 50, "r125": 50}, basis="mass", reference="IIR")
    assert blend.molar_mass == pytest.approx(isochor.fluid("R410A").molar_mass, rel=1e-5)
    assert blend.state(T=273.15, quality=0).get("h", "kJ/kg") == pytest.approx(200)


def test_a_pair_without_parameters_warns():
    with pytest.warns(isochor.IsochorWarning, match="xenon"):
        isochor.fluid({"xenon": 0.5, "benzene": 0.5}, "peng-robinson").state(T=600, p=1e5)


def test_threads_share_a_fluid(water):
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda t: water.state(T=t, p=1e5).rho, range(300, 340)))
    assert found == water.state(T=np.arange(300, 340), p=1e5).rho.tolist()


def test_a_tolerance_reads_arrays_from_tables_that_the_fluid_keeps(water):
    given = {"p": ([[1], [50]], "bar"), "h": (np.linspace(200, 3400, 9), "kJ/kg")}
    exact = water.state(**given)
    for _ in range(2):
        fast = water.state(**given, tolerance=1e-6)
        np.testing.assert_allclose(fast.get("rho", "kg/m3"), exact.get("rho", "kg/m3"), rtol=1e-6)
    assert water._tables.cache_info().misses == 1
    assert (fast.T != exact.T).any()
    assert (fast.phase == exact.phase).all()
    with pytest.raises(isochor.InputError, match="p, rho or v with u, h or s"):
        water.state(T=[300], p=1e5, tolerance=1e-6).get("rho")
    with pytest.raises(isochor.InputError, match="for arrays"):
        water.state(p=1e5, h=1e4, tolerance=1e-6)
