"""A model bound to a pure fluid or a mixture."""

import os
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import (
    Any,
    Dict,
    Generic,
    List,
    Mapping,
    NamedTuple,
    Optional,
    Sequence,
    Tuple,
    TypeVar,
    Union,
    overload,
)

import numpy as np
from numpy.typing import ArrayLike

from ._engine import engine
from ._errors import InputError, warn
from ._java import api, java_list, translated
from ._model import AnyModel, choice, located
from ._properties import variable
from ._state import State, announced
from ._states import States

AnySubstance = Union[str, "os.PathLike[str]", Sequence[str], Mapping[str, float]]
One = Union[float, Tuple[float, str]]
Many = Union[ArrayLike, Tuple[ArrayLike, str]]
S = TypeVar("S", State, States)

MAX_TABLES = 16


@dataclass(frozen=True)
class Saturation(Generic[S]):
    """The saturated liquid and vapour; for a mixture, its bubble point and its dew point."""

    liquid: S
    vapour: S


class Point(NamedTuple):
    """A point of an envelope. Its kind is bubble, dew, liquid-split or critical."""

    T: float
    p: float
    rho: float
    kind: str
    stable: bool


@dataclass(frozen=True)
class Envelope:
    """Where a mixture starts to split. Most mixtures have one curve."""

    curves: List[List[Point]]
    critical: List[Point]
    cricondentherm: Optional[Point]
    cricondenbar: Optional[Point]

    @property
    def points(self) -> List[Point]:
        """The points of all the curves, as `pandas.DataFrame` takes them."""
        return [point for curve in self.curves for point in curve]


class Fluid:
    """What `isochor.fluid` returns. Keep it: it learns its phase diagram as it is used."""

    def __init__(self, bound: Any) -> None:
        self._bound = bound
        self._is_mixture = isinstance(bound, api("thermo.BoundMixture"))
        self.name: str = str(bound.substance().name())
        self.model: str = str(bound.choice().label())
        self.components: List[str] = [str(each.name()) for each in bound.substance().components()]
        self._tables = lru_cache(MAX_TABLES)(partial(_table, bound))

    @property
    def molar_mass(self) -> float:
        with translated:
            return float(self._bound.molarMass())

    @property
    def parameters(self) -> Dict[str, float]:
        """The values in force, in SI units, under the keys that `isochor.fluid` takes."""
        if not self._is_mixture:
            return _floats("{}", self._bound.parameters())
        values: Dict[str, float] = {}
        for i, name in enumerate(self.components):
            values.update(_floats(name + ".{}", self._bound.components().get(i).parameters()))
            for j, other in enumerate(self.components[:i]):
                values.update(_floats(f"{{}}.{other}.{name}", self._bound.binarySet(j, i).values()))
        return values

    @overload
    def state(  # type: ignore[misc]
        self, *, branch: str = ..., x: None = ..., tolerance: None = ..., **given: One
    ) -> State:
        ...

    @overload
    def state(
        self,
        *,
        branch: str = ...,
        x: Optional[Mapping[str, ArrayLike]] = ...,
        tolerance: Optional[float] = ...,
        **given: Many,
    ) -> States:
        ...

    def state(
        self,
        *,
        branch: str = "stable",
        x: Optional[Mapping[str, ArrayLike]] = None,
        tolerance: Optional[float] = None,
        **given: Many,
    ) -> Union[State, States]:
        """Returns the state with two of T, p, rho, v, h, s, u and quality given.

        A value may have a unit, as in `T=(25, "degC")`. Arrays broadcast, and give `States`.
        `branch` may be liquid or vapour, for metastable states. `x` gives a mixture's amounts by
        mole, which may be arrays too. With a `tolerance`, such as 1e-6, a pure fluid's arrays of p
        or rho with u, h or s are interpolated in tables, which the fluid keeps.
        """
        pair = _pair(given)
        side = _pick("branch", branch, {str(b).lower(): b for b in api("thermo.Branch").values()})
        amounts = self._amounts(x)
        if any(np.ndim(value) > 0 for value in [pair[0][1], pair[1][1], *amounts]):
            tables = None if tolerance is None else partial(self._tables, float(tolerance))
            return States(self._bound, pair, side, self.components, amounts, tables)
        if tolerance is not None:
            raise InputError("A tolerance is for arrays; a single state is always exact")
        with translated:
            bound = self._bound.withComposition(*map(float, amounts)) if amounts else self._bound
            return announced(bound.state(*_scalars(pair), side), self.components)

    def solutions(self, **given: One) -> List[State]:
        """Returns every state with two given values, such as both dew points of a gas."""
        with translated:
            found = self._bound.states(*_scalars(_pair(given)))
            return [announced(state, self.components) for state in found]

    @overload
    def saturation(self, **given: One) -> Saturation[State]:  # type: ignore[misc]
        ...

    @overload
    def saturation(self, **given: Many) -> Saturation[States]:
        ...

    def saturation(self, **given: Any) -> Saturation[Any]:
        """Returns the states of quality 0 and 1 at a given T or p."""
        if list(given) not in (["T"], ["p"]):
            raise InputError("Give saturation either T or p")
        return Saturation[Any](self.state(quality=0, **given), self.state(quality=1, **given))

    def critical_point(self) -> State:
        """Returns the model's own critical point."""
        with translated:
            return announced(self._bound.criticalPoint(), self.components)

    def envelope(self) -> Envelope:
        """Traces a mixture's bubble and dew lines."""
        if not self._is_mixture:
            raise InputError(f"{self.name} is a pure fluid. Give saturation() an array of T.")
        with translated:
            traced = self._bound.envelope()
        warn(traced.warnings())
        peaks = [traced.cricondentherm(), traced.cricondenbar()]
        return Envelope(
            [[_point(each) for each in curve] for curve in traced.curves()],
            [_point(each) for each in traced.critical()],
            *(_point(peak.get()) if peak.isPresent() else None for peak in peaks),
        )

    def __repr__(self) -> str:
        return f"<Fluid {self.name}, by {self.model}>"

    def _amounts(self, x: Optional[Mapping[str, ArrayLike]]) -> List[Any]:
        if x is None:
            return []
        if not self._is_mixture or sorted(x) != sorted(self.components):
            raise InputError(
                f"x needs an amount for each component of a mixture: {self.components}"
            )
        return [x[name] for name in self.components]


def fluid(
    substance: AnySubstance,
    model: Optional[AnyModel] = None,
    *,
    parameters: Optional[Mapping[str, float]] = None,
    basis: Optional[str] = None,
    reference: Optional[str] = None,
) -> Fluid:
    """Binds a model, by default the best one installed, to a fluid or a mixture.

    `substance` is what -f takes, a mapping of names to amounts, or a list of names. `model` is
    what -m takes, or a `Model`. `parameters` overrides values in SI units, as in `{"kij": 0.01}`.
    `basis` is mole or mass. `reference` is the zero of h and s: ideal-gas, IIR, ASHRAE or NBP.
    """
    with translated:
        chosen = None if model is None else choice(model)
        knowing = engine()
        if chosen is not None and chosen.source().isPresent():
            knowing = knowing.withFluids(chosen.source().get().fluids())
        bases = {str(each).lower(): each for each in api("model.Basis").values()}
        counted = [] if basis is None else [_pick("basis", basis, bases)]
        found = knowing.substance(substance_text(substance), *counted)
        chosen = knowing.defaultModel(found) if chosen is None else chosen
        for key, value in (parameters or {}).items():
            chosen = chosen.with_(key, float(value))
        bound = knowing.bindSubstance(chosen, found)
        if reference is not None:
            bound = bound.with_(reference_state(reference))
        warn(bound.choice().notes())
        if isinstance(bound, api("thermo.BoundMixture")):
            warn(found.notes())
        return Fluid(bound)


def reference_state(name: str) -> Any:
    states = api("thermo.ReferenceState")
    named = [states.IDEAL_GAS, states.IIR, states.ASHRAE, states.NBP]
    return _pick("reference state", name, {str(each).lower(): each for each in named})


def substance_text(substance: AnySubstance) -> str:
    if isinstance(substance, (str, os.PathLike)):
        return located(os.fspath(substance))
    if isinstance(substance, Mapping):
        return ",".join(f"{name}:{float(amount)!r}" for name, amount in substance.items())
    return ",".join(substance)


def _table(bound: Any, tolerance: float, first: Any, second: Any, branch: Any, wanted: Any) -> Any:
    return bound.batch(first, second, branch, java_list([wanted])).tabulated(tolerance)


def _pick(kind: str, name: str, known: Mapping[str, Any]) -> Any:
    if name.lower() not in known:
        raise InputError(f"Unknown {kind} '{name}'. Known: {', '.join(known)}.")
    return known[name.lower()]


def _pair(given: Mapping[str, Any]) -> List[Tuple[Any, Any]]:
    if len(given) != 2:
        raise InputError(f"Give two of T, p, rho, v, h, s, u and quality, not {len(given)}")
    pair = []
    for key, value in given.items():
        has_unit = isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str)
        pair.append((variable(key, value[1]), value[0]) if has_unit else (variable(key), value))
    return pair


def _scalars(pair: Sequence[Tuple[Any, Any]]) -> List[Any]:
    try:
        return [item for key, value in pair for item in (key, float(value))]
    except (TypeError, ValueError):
        given = " and ".join(f"{key.key()}={value!r}" for key, value in pair)
        raise InputError(f"{given} must be numbers, or have units as in T=(25, 'degC')") from None


def _floats(pattern: str, values: Any) -> Dict[str, float]:
    return {pattern.format(key): float(values[key]) for key in values}


def _point(java: Any) -> Point:
    numbers = float(java.temperature()), float(java.pressure()), float(java.density())
    return Point(*numbers, str(java.kind().key()), bool(java.stable()))
