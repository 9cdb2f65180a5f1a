"""Equations of state of pure fluids and mixtures. Values are SI and molar unless a unit is given.

>>> import isochor
>>> water = isochor.fluid("water")
>>> round(water.state(T=300, p=1e5).get("rho", "kg/m3"), 1)
996.6
"""

from ._engine import add_plugins, fluids, models
from ._errors import (
    CalculationError,
    InputError,
    IsochorError,
    IsochorWarning,
    JavaNotFoundError,
    UnavailableError,
)
from ._fluid import Envelope, Fluid, Point, Saturation, fluid
from ._model import Model, formula
from ._props_si import PropsSI, set_reference_state
from ._state import Phase, State
from ._states import States
from ._studies import Comparison, Fit, compare, fit

__all__ = [
    "CalculationError",
    "Comparison",
    "Envelope",
    "Fit",
    "Fluid",
    "InputError",
    "IsochorError",
    "IsochorWarning",
    "JavaNotFoundError",
    "Model",
    "Phase",
    "Point",
    "PropsSI",
    "Saturation",
    "State",
    "States",
    "UnavailableError",
    "add_plugins",
    "compare",
    "fit",
    "fluid",
    "fluids",
    "formula",
    "models",
    "set_reference_state",
]
