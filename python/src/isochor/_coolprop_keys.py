"""CoolProp's names for properties, in our terms."""

import difflib
import re
from typing import Any, Callable, Dict, NamedTuple, Optional

from ._errors import InputError
from ._java import api, translated
from ._properties import variable


class Key(NamedTuple):
    key: str
    unit: Optional[str] = None


def _spelt(table: Dict[str, Any]) -> Dict[str, Any]:
    """CoolProp also takes every name in capitals."""
    names = {name: value for names, value in table.items() for name in names.split()}
    return {**{name.upper(): value for name, value in names.items()}, **names}


_ENERGY, _ENTROPY = "J/kg", "J/(kg K)"

PROPERTIES: Dict[str, Key] = _spelt(
    {
        "T": Key("T"),
        "P": Key("p"),
        "Q": Key("quality"),
        "Z": Key("Z"),
        "D Dmass": Key("rho", "kg/m3"),
        "Dmolar": Key("rho"),
        "H Hmass": Key("h", _ENERGY),
        "Hmolar": Key("h"),
        "S Smass": Key("s", _ENTROPY),
        "Smolar": Key("s"),
        "U Umass": Key("u", _ENERGY),
        "Umolar": Key("u"),
        "G Gmass": Key("g", _ENERGY),
        "Gmolar": Key("g"),
        "Helmholtzmass": Key("a", _ENERGY),
        "Helmholtzmolar": Key("a"),
        "C Cpmass": Key("cp", _ENTROPY),
        "Cpmolar": Key("cp"),
        "O Cvmass": Key("cv", _ENTROPY),
        "Cvmolar": Key("cv"),
        "A speed_of_sound": Key("w"),
        "V viscosity": Key("viscosity"),
        "L conductivity": Key("thermal_conductivity"),
        "I surface_tension": Key("surface_tension"),
        "isothermal_compressibility": Key("compressibility"),
        "isobaric_expansion_coefficient": Key("expansivity"),
        "isentropic_expansion_coefficient": Key("isentropic_exponent"),
        "fundamental_derivative_of_gas_dynamics": Key("fundamental_derivative"),
    }
)

COMBINED: Dict[str, Callable[[Any], Any]] = _spelt(
    {"Prandtl": lambda s: s.get("cp", _ENTROPY) * s.viscosity / s.thermal_conductivity}
)


def _critical(key: str, unit: Optional[str] = None) -> Callable[[Any], float]:
    return lambda bound: float(bound.criticalPoint().get(variable(key, unit)))


def _triple_temperature(bound: Any) -> float:
    known = _pure(bound).fluid().tripleTemperature()
    if known.isEmpty():
        raise InputError(f"The triple point of {bound.fluid().name()} is not known")
    return float(known.getAsDouble())


def _limit(name: str) -> Callable[[Any], float]:
    return lambda bound: float(_pure(bound).range().get(api("model.Bound").valueOf(name)))


def _pure(bound: Any) -> Any:
    if not isinstance(bound, api("thermo.BoundFluid")):
        raise InputError(f"That is a constant of pure fluids, and {bound.substance()} is a mixture")
    return bound


CONSTANTS: Dict[str, Callable[[Any], float]] = _spelt(
    {
        "M molar_mass molarmass molemass": lambda bound: float(bound.molarMass()),
        "gas_constant": lambda bound: float(bound.gasConstant()),
        "Tcrit T_critical": _critical("T"),
        "pcrit Pcrit p_critical": _critical("p"),
        "rhocrit rhomass_critical": _critical("rho", "kg/m3"),
        "rhomolar_critical": _critical("rho"),
        "acentric": lambda bound: float(_pure(bound).acentricFactor()),
        "Ttriple T_triple": _triple_temperature,
        "ptriple p_triple": lambda bound: float(
            _pure(bound).saturationAtTemperature(_triple_temperature(bound)).pressure()
        ),
        "Tmin T_min": _limit("MIN_TEMPERATURE"),
        "Tmax T_max": _limit("MAX_TEMPERATURE"),
        "pmax P_max": _limit("MAX_PRESSURE"),
    }
)


def key_of(name: str) -> Key:
    """Reads a property's name, or a first derivative such as d(Hmass)/d(T)|P."""
    derivative = re.fullmatch(r"d\((\w+)\)/d\((\w+)\)\|(\w+)", name)
    if derivative is not None:
        above, below = key_of(derivative[1]), key_of(derivative[2])
        held = "sat" if derivative[3] == "sigma" else key_of(derivative[3]).key
        key = f"d{above.key}/d{below.key}@{held}"
        with translated:
            converted = variable(key).in_(*(variable(*each).unit() for each in (above, below)))
        return Key(key, str(converted.unit()))
    if name not in PROPERTIES:
        near = difflib.get_close_matches(name, [*PROPERTIES, *COMBINED, *CONSTANTS], 3)
        advice = f" Did you mean: {', '.join(near)}?" if near else ""
        raise InputError(f"PropsSI does not support the key '{name}' here.{advice}")
    return PROPERTIES[name]
