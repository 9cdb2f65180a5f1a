"""The one engine of a process, and what is installed in it."""

import os
import threading
from typing import Any, List, Union

from ._errors import warn
from ._java import JARS, api, java_path, translated

FilePath = Union[str, "os.PathLike[str]"]

_engine: Any = None
_changing = threading.RLock()


def engine() -> Any:
    global _engine
    with _changing:
        if _engine is None:
            listed = os.environ.get("ISOCHOR_PLUGINS", "").split(os.pathsep)
            loaded = api("PropertyEngine").load()
            for place in [JARS / "plugins", *filter(None, listed)]:
                loaded = _with_plugins(loaded, place)
            _engine = loaded
        return _engine


def _with_plugins(base: Any, place: Any) -> Any:
    with translated:
        extended = base.withPlugins(java_path(place))
        known = set(base.pluginProblems())
        warn(problem for problem in extended.pluginProblems() if problem not in known)
    return extended


def add_plugins(jar_or_folder: FilePath) -> None:
    """Adds the models of a plugin jar, or of a folder of jars. A jar is trusted code."""
    global _engine
    with _changing:
        _engine = _with_plugins(engine(), jar_or_folder)


def models() -> List[str]:
    """Returns the ids of the installed models."""
    with translated:
        return [str(choice.label()) for choice in engine().models()]


def fluids() -> List[str]:
    """Returns the names of the bundled pure fluids, then those of the blends."""
    with translated:
        return [str(each.name()) for each in [*engine().fluids(), *engine().blends()]]
