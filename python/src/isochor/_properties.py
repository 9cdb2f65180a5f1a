"""The names of properties, shared by one state and by arrays of them."""

import abc
import functools
from typing import TYPE_CHECKING, Any, Generic, Optional, TypeVar

from ._errors import InputError
from ._java import api, translated

V = TypeVar("V")


@functools.lru_cache(maxsize=1024)
def variable(key: str, unit: Optional[str] = None) -> Any:
    with translated:
        found = api("thermo.Variable").ofKey(key)
        return found if unit is None else found.in_(unit)


class Properties(abc.ABC, Generic[V]):
    """Each attribute is a property under its key in the command line's JSON, SI and molar."""

    T: V
    p: V
    rho: V
    v: V
    quality: V
    Z: V
    u: V
    h: V
    s: V
    g: V
    a: V
    cv: V
    cp: V
    w: V
    joule_thomson: V
    compressibility: V
    bulk_modulus: V
    expansivity: V
    thermal_pressure_coefficient: V
    fugacity: V
    fugacity_coefficient: V
    u_residual: V
    h_residual: V
    s_residual: V
    g_residual: V
    a_residual: V
    cv_residual: V
    cp_residual: V
    isentropic_exponent: V
    grueneisen: V
    fundamental_derivative: V
    viscosity: V
    thermal_conductivity: V
    surface_tension: V

    @abc.abstractmethod
    def get(self, key: str, unit: Optional[str] = None) -> V:
        """Returns a property, or a derivative such as "dh/dp@rho", in any unit of its kind."""

    def _attribute(self, key: str) -> V:
        if key.startswith("_"):
            raise AttributeError(key)
        try:
            variable(key)
        except InputError as unknown:
            raise AttributeError(str(unknown)) from None
        return self.get(key)

    # Hidden from type checkers, so that they report a misspelt property.
    if not TYPE_CHECKING:
        __getattr__ = _attribute

    def __dir__(self) -> "list[str]":
        return [*super().__dir__(), *Properties.__annotations__]
