"""Starts Java on first use, and turns its exceptions into ours."""

import functools
import os
import shlex
import threading
from pathlib import Path
from types import TracebackType
from typing import Any, List, Optional, Type

import jpype

from ._errors import (
    CalculationError,
    InputError,
    IsochorError,
    JavaNotFoundError,
    UnavailableError,
)

JARS = Path(__file__).parent / "jars"

_REMEDY = "Isochor needs a Java runtime, version 17 or later. Install one, or set JAVA_HOME to it."
_LEAST_JAVA = 17
_ERRORS = {
    "InvalidInputException": InputError,
    "UnavailableException": UnavailableError,
    "CalculationException": CalculationError,
    "IsochorException": IsochorError,
}
_starting = threading.Lock()


def bridge_jar() -> List[str]:
    """Debian moves JPype's own jar to where JPype does not look for it."""
    beside = Path(jpype.__file__).parent.parent / "org.jpype.jar"
    moved = Path(f"/usr/share/java/org.jpype-{jpype.__version__}.jar")
    return [str(moved)] if moved.exists() and not beside.exists() else []


@functools.lru_cache(maxsize=None)
def _start() -> None:
    libraries = [str(jar) for jar in sorted((JARS / "lib").glob("*.jar"))]
    if not libraries:
        raise ImportError("This copy of isochor has no jars. Install the wheel, not the sources.")
    if jpype.isJVMStarted():
        for jar in libraries:
            jpype.addClassPath(jar)
    else:
        options = shlex.split(os.environ.get("JAVA_OPTS", ""))
        try:
            # Python keeps Ctrl-C, which would otherwise shut Java down for good.
            jpype.startJVM(*options, classpath=[*libraries, *bridge_jar()], interrupt=False)
        except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as cause:
            raise JavaNotFoundError(f"No Java was found. {_REMEDY}") from cause
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if int(version.split(".")[0]) < _LEAST_JAVA:
        raise JavaNotFoundError(f"The Java that was found is version {version}. {_REMEDY}")


@functools.lru_cache(maxsize=None)
def java_class(name: str) -> Any:
    with _starting:
        _start()
    return jpype.JClass(name)


def api(name: str) -> Any:
    return java_class("org.isochor.api." + name)


def java_list(items: Any) -> Any:
    return java_class("java.util.ArrayList")(list(items))


def java_path(path: Any) -> Any:
    # Java keeps the folder in which it started, while Python may have left it.
    return java_class("java.io.File")(os.path.abspath(path)).toPath()


def as_python(failure: Any) -> Optional[IsochorError]:
    for name, kind in _ERRORS.items():
        if isinstance(failure, api("error." + name)):
            return kind(str(failure.getMessage()))
    return None


class _Translated:
    def __enter__(self) -> None:
        pass

    def __exit__(
        self,
        kind: Optional[Type[BaseException]],
        failure: Optional[BaseException],
        trace: Optional[TracebackType],
    ) -> None:
        ours = as_python(failure) if isinstance(failure, jpype.JException) else None
        if ours is not None:
            raise ours from None


translated = _Translated()
"""Every call into the engine is made within `with translated:`."""
