"""Arrays of states, computed by the engine's batches."""

from typing import Any, Callable, Dict, List, Mapping, Optional, Sequence, Tuple, Union

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError, IsochorError, warn
from ._java import api, as_python, java_list, translated
from ._properties import Properties, variable
from ._state import State, announced

Array = NDArray[np.float64]
Index = Tuple[int, ...]


def _java_array(values: Array) -> Any:
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values).reshape(-1))


class States(Properties[Array]):
    """States in the shape to which the inputs broadcast.

    A property is computed when it is first read; `table` computes several in one pass. It is NaN,
    with a warning, where a state failed or lacks it.
    """

    def __init__(
        self,
        bound: Any,
        given: Sequence[Tuple[Any, ArrayLike]],
        branch: Any,
        components: Sequence[str],
        amounts: Sequence[ArrayLike] = (),
        tables: Optional[Callable[..., Any]] = None,
    ) -> None:
        try:
            columns = [np.asarray(each, dtype=float) for each in [*(v for _, v in given), *amounts]]
            columns = np.broadcast_arrays(*columns)
        except (TypeError, ValueError) as cause:
            raise InputError(
                f"The inputs must be numbers in shapes that broadcast: {cause}"
            ) from None
        self.shape: Index = columns[0].shape
        self._bound = bound
        self._given = [key for key, _ in given]
        self._branch = branch
        self._components = components
        self._tables = tables
        self._columns = [_java_array(column) for column in columns]
        self._corners = _corners(columns[:2])
        self._result: Any = None
        self._known: Dict[Any, Array] = {}

    def get(self, key: str, unit: Optional[str] = None) -> Array:
        return self._values([variable(key, unit)])[0]

    def table(self, *keys: str, units: Optional[Mapping[str, str]] = None) -> Dict[str, Array]:
        """Returns several properties by key, as `pandas.DataFrame` takes them."""
        unused = sorted(set(units or {}) - set(keys))
        if unused:
            raise InputError(f"A unit is given for {unused[0]}, which is not among the keys")
        wanted = [variable(key, (units or {}).get(key)) for key in keys]
        return dict(zip(keys, self._values(wanted)))

    @property
    def phase(self) -> NDArray[np.str_]:
        """Each state's phase; an empty string where it failed."""
        names = np.array([*(str(each.key()) for each in api("thermo.Phase").values()), ""])
        with translated:
            ordinals = np.array(memoryview(self._solved().phaseOrdinals()), dtype=np.int8)
        found: NDArray[np.str_] = names[ordinals].reshape(self.shape)
        return found

    @property
    def failures(self) -> Dict[Index, Optional[IsochorError]]:
        """Why each failed state failed, by its index."""
        failed = self._solved().failures().entrySet()
        return {self._index(int(each.getKey())): as_python(each.getValue()) for each in failed}

    def __getitem__(self, index: Union[int, Index]) -> State:
        """Solves one state again, with all its warnings and phases; or raises its failure."""
        flat = np.arange(len(self._columns[0])).reshape(self.shape)[index]
        if np.ndim(flat) > 0:
            raise IndexError(f"Give one number for each axis of the shape {self.shape}")
        with translated:
            return announced(self._solved().state(int(flat)), self._components)

    def __len__(self) -> int:
        return self.shape[0] if self.shape else 1

    def __repr__(self) -> str:
        return f"<States of shape {self.shape}>"

    def _solved(self) -> Any:
        if self._result is None:
            self.get("T")
        return self._result

    def _values(self, wanted: List[Any]) -> List[Array]:
        new = [each for each in dict.fromkeys(wanted) if each not in self._known]
        with translated:
            if self._tables is not None:
                # A table for each, so that no value depends on what else was read before.
                for each in new:
                    self._compute(self._tables(*self._given, self._branch, each), [each])
            elif new:
                self._compute(self._bound.batch(*self._given, self._branch, java_list(new)), new)
        # A copy, so that changing it in place leaves the next reading right.
        return [self._known[each].copy() for each in wanted]

    def _compute(self, batch: Any, wanted: List[Any]) -> None:
        if len(self._columns) > 2:
            batch = batch.withComposition(*self._columns[2:])
        result = batch.compute(*self._columns[:2])
        if self._result is None:
            self._result = result
            self._announce()
        for each in wanted:
            self._known[each] = self._read(result, each)

    def _read(self, result: Any, wanted: Any) -> Array:
        values: Array = np.asarray(memoryview(result.values(wanted)), dtype=float)
        failed = result.failures()
        missing = np.flatnonzero(np.isnan(values))
        if len(missing) > failed.size():
            first = next(int(i) for i in missing if not failed.containsKey(jpype.JInt(i)))
            why = result.state(first).whyAbsent(wanted).orElse("it is not finite")
            count = self._count(len(missing) - failed.size())
            warn([f"{wanted.key()} is NaN at {count}. At {self._index(first)}: {why}"])
        if isinstance(wanted.si(), api("thermo.Property")):
            self._warn_of_corners(lambda state: state.warnings(wanted.si()))
        return values.reshape(self.shape)

    def _announce(self) -> None:
        failed = self._result.failures()
        if not failed.isEmpty():
            first = failed.firstKey()
            where = self._index(int(first))
            message = failed.get(first).getMessage()
            warn([f"{self._count(failed.size())} failed, and are NaN. At {where}: {message}"])
        failures = self._result.failures()
        solved = [i for i in self._corners if not failures.containsKey(jpype.JInt(i))]
        self._corner_states = {i: self._result.state(i) for i in solved}
        self._warn_of_corners(lambda state: state.warnings())

    def _warn_of_corners(self, warnings_of: Any) -> None:
        found: Dict[str, int] = {}
        for i, state in self._corner_states.items():
            for warning in warnings_of(state):
                found.setdefault(str(warning), i)
        warn(f"At {self._index(i)}, and perhaps elsewhere: {text}" for text, i in found.items())

    def _count(self, number: int) -> str:
        return f"{number} of {len(self._columns[0])} states"

    def _index(self, flat: int) -> Index:
        return tuple(int(i) for i in np.unravel_index(flat, self.shape))


def _corners(inputs: Sequence[Array]) -> List[int]:
    """A batch gives no warnings, so they are sought where each input is least and greatest."""
    found: List[int] = []
    for values in inputs:
        if values.size > 0:
            ends = [int(values.argmin()), int(values.argmax())]
            if np.isnan(values.flat[ends[0]]) and not np.isnan(values).all():
                ends = [int(np.nanargmin(values)), int(np.nanargmax(values))]
            found += ends
    return sorted(set(found))
