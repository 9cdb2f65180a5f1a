"""One state, and the phases of a mixture's state."""

from typing import Any, Dict, List, Optional, Sequence

from ._errors import UnavailableError, warn
from ._java import api, translated
from ._properties import Properties, variable


class State(Properties[float]):
    """One equilibrium state. A property that it lacks raises an `UnavailableError`."""

    def __init__(self, java: Any, components: Sequence[str]) -> None:
        self._java = java
        self._components = components

    def get(self, key: str, unit: Optional[str] = None) -> float:
        wanted = variable(key, unit)
        with translated:
            value = float(self._java.get(wanted))
            if isinstance(wanted.si(), api("thermo.Property")):
                warn(self._java.warnings(wanted.si()))
        return value

    @property
    def phase(self) -> str:
        """One of liquid, vapour, supercritical, two-phase and multiphase."""
        return str(self._java.phase().key())

    @property
    def molar_mass(self) -> float:
        return float(self._java.molarMass())

    @property
    def warnings(self) -> List[str]:
        with translated:
            return [str(warning) for warning in self._java.warnings()]

    @property
    def phases(self) -> List["Phase"]:
        """A mixture's phases, by rising molar density."""
        if not isinstance(self._java, api("thermo.MixtureState")):
            raise UnavailableError("Only a mixture's state lists its phases. Use saturation().")
        return [Phase(phase, self._components) for phase in self._java.phases()]

    def to_dict(self) -> Dict[str, float]:
        """Returns every property that the state has."""
        with translated:
            found = {
                str(key.key()): self._java.find(key) for key in api("thermo.Property").values()
            }
        return {key: value.getAsDouble() for key, value in found.items() if value.isPresent()}

    def __repr__(self) -> str:
        values = ", ".join(f"{key}={self.get(key):.6g}" for key in ("T", "p", "rho"))
        return f"<{type(self).__name__} {self.phase}: {values}>"


class Phase(State):
    """One phase of a mixture's state."""

    @property
    def fraction(self) -> float:
        """Its share of the whole, by mole."""
        return float(self._java.fraction())

    @property
    def x(self) -> Dict[str, float]:
        return dict(zip(self._components, map(float, self._java.moleFractions())))

    @property
    def ln_phi(self) -> Dict[str, float]:
        with translated:
            return dict(zip(self._components, map(float, self._java.lnPhi())))


def announced(java: Any, components: Sequence[str]) -> State:
    state = State(java, components)
    warn(state.warnings)
    return state
