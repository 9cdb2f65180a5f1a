"""CoolProp's `PropsSI`, so that a script need change only its import."""

import functools
import re
import warnings
from typing import Any, Dict, Optional, Sequence, Tuple, Union, overload

import numpy as np
from numpy.typing import ArrayLike

from ._coolprop_keys import COMBINED, CONSTANTS, key_of
from ._errors import InputError, IsochorWarning
from ._fluid import Fluid, fluid, reference_state
from ._java import api, translated
from ._properties import variable
from ._state import State
from ._states import Array, States

_BACKENDS = {"HEOS": "reference", "PR": "peng-robinson", "SRK": "soave-redlich-kwong"}
_BRANCHES = {"liquid": "liquid", "supercritical_liquid": "liquid", "gas": "vapour"}
_UNIMPOSED = ("", "not_imposed", "twophase", "supercritical", "supercritical_gas")

# CoolProp treats these blends as pure fluids, whose zeros of h and s are not their components'.
_BLENDS_ON_IIR = ("r404a", "r407c", "r410a", "r507a")
_AIR_ANCHOR = (300.0, 101325.0, 12347.9111322, 112.580463136)
"""T, p, and the molar h and s that CoolProp 8.0 gives air there."""

_DILUTE = (500.0, 1e-3)
"""A T and p at which every model is its ideal gas."""

_references: Dict[str, str] = {}


@overload
def PropsSI(output: str, fluid_name: str, /) -> float:
    ...


@overload
def PropsSI(  # type: ignore[misc]
    output: str, name1: str, value1: float, name2: str, value2: float, fluid_name: str, /
) -> float:
    ...


@overload
def PropsSI(
    output: Union[str, Sequence[str]],
    name1: str,
    value1: ArrayLike,
    name2: str,
    value2: ArrayLike,
    fluid_name: str,
    /,
) -> Array:
    ...


def PropsSI(output: Any, /, *given: Any) -> Any:
    """Returns a property under CoolProp's key, in its unit and on its reference state."""
    if len(given) == 1:
        swapped = given[0] in CONSTANTS and output not in CONSTANTS
        return _constant(given[0], output) if swapped else _constant(output, given[0])
    if len(given) != 5:
        raise InputError("PropsSI takes an output, two names each with its value, and a fluid")
    outputs = [output] if isinstance(output, str) else list(output)
    state = None if all(name in CONSTANTS for name in outputs) else _state(*given)
    values = [
        _constant(name, given[4]) if state is None or name in CONSTANTS else _value(state, name)
        for name in outputs
    ]
    return values[0] if isinstance(output, str) else np.stack(np.broadcast_arrays(*values), -1)


def set_reference_state(fluid_name: str, reference: str) -> None:
    """Sets the zero of h and s in later calls of `PropsSI`: IIR, ASHRAE, NBP, or DEF to undo it."""
    name = _bound(fluid_name, None).name
    if reference in ("DEF", "RESET"):
        _references.pop(name, None)
    else:
        _bound(fluid_name, reference)
        _references[name] = reference


def _constant(name: str, fluid_name: str) -> float:
    if name not in CONSTANTS:
        key_of(name)
        raise InputError(f"'{name}' depends on the state: give two properties, as in 'T', 300")
    with translated:
        return CONSTANTS[name](_bound(fluid_name, None)._bound)


def _state(name1: str, value1: Any, name2: str, value2: Any, name: str) -> Union[State, States]:
    given: Dict[str, Any] = {}
    branch = "stable"
    for written, value in ((name1, value1), (name2, value2)):
        text, _, phase = written.partition("|")
        phase = phase.replace("phase_", "")
        if phase not in _BRANCHES and phase not in _UNIMPOSED:
            raise InputError(f"PropsSI does not support the phase '{phase}'")
        branch = _BRANCHES.get(phase, branch)
        key, unit = key_of(text)
        given[key] = value if unit is None else (value, unit)
    found: Union[State, States] = _bound(name, _references.get(_bound(name, None).name)).state(
        branch=branch, **given
    )
    return found


def _value(state: Union[State, States], name: str) -> Any:
    if name == "Q":
        return _quality(state)
    value = COMBINED[name](state) if name in COMBINED else state.get(*key_of(name))
    # CoolProp marks a failure in an array by infinity.
    return np.where(np.isnan(value), np.inf, value) if isinstance(state, States) else value


def _quality(state: Union[State, States]) -> Any:
    """One phase has no quality, which CoolProp gives as -1."""
    if isinstance(state, State):
        return float(state._java.find(variable("quality")).orElse(-1.0))
    failed = state.phase == ""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", IsochorWarning)
        return np.where(failed, np.inf, np.nan_to_num(state.quality, nan=-1))


@functools.lru_cache(maxsize=256)
def _bound(name: str, reference: Optional[str]) -> Fluid:
    backend, _, text = name.rpartition("::")
    if backend and backend not in _BACKENDS:
        raise InputError(f"PropsSI has the backends {', '.join(_BACKENDS)}, and not {backend}")
    substance = re.sub(r"\[([^\]]*)\]", r":\1", re.sub(r"(?i)\.mix$", "", text)).replace("&", ",")
    bound = fluid(substance, _BACKENDS[backend or "HEOS"])
    with translated:
        if reference is not None:
            return Fluid(bound._bound.with_(reference_state(reference)))
        if text.lower() in _BLENDS_ON_IIR:
            return Fluid(bound._bound.with_(reference_state("IIR")))
        if text.lower() == "air":
            return _anchored(bound, _AIR_ANCHOR)
        if backend in ("", "HEOS"):
            return bound
        ideal = _raw_state(_bound(text, None), *_DILUTE)
        return _anchored(bound, (*_DILUTE, ideal.get(variable("h")), ideal.get(variable("s"))))


def _raw_state(bound: Fluid, temperature: float, pressure: float) -> Any:
    vapour = api("thermo.Branch").VAPOUR
    return bound._bound.state(variable("T"), temperature, variable("p"), pressure, vapour)


def _anchored(bound: Fluid, anchor: Tuple[float, float, float, float]) -> Fluid:
    state = _raw_state(bound, *anchor[:2])
    return Fluid(bound._bound.with_(api("thermo.ReferenceState").at(state, *anchor[2:])))
