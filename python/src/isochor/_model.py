"""Models that have no id: formulas and fits."""

import contextlib
import os
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from ._engine import FilePath, engine
from ._errors import InputError
from ._java import translated


@dataclass(frozen=True)
class Model:
    """The text of a model file, which serves wherever a model's id does."""

    file_name: str
    text: str

    def save(self, path: FilePath) -> None:
        """Writes the file, which the command line and Java read too."""
        target = Path(path)
        draft = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            draft.write_text(self.text, encoding="utf-8")
            draft.replace(target)
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()

    def __repr__(self) -> str:
        return f"<Model {self.file_name}>"


AnyModel = Union[str, "os.PathLike[str]", Model]


def formula(text: str, name: str = "formula") -> Model:
    """Makes a model from the text of a formula file; a mistake in it raises an `InputError`."""
    if not re.fullmatch(r"[a-z][a-z0-9-]*", name):
        raise InputError(f"A model's name is lower-case letters, digits and hyphens, not '{name}'")
    model = Model(name + ".eos", text)
    choice(model)
    return model


def reference(model: AnyModel, folder: Path) -> str:
    """Returns what -m takes for a model, writing its file into a folder if it needs one."""
    if isinstance(model, Model):
        file = Path(tempfile.mkdtemp(dir=folder)) / model.file_name
        file.write_text(model.text, encoding="utf-8")
        return str(file)
    return located(os.fspath(model))


def located(name: str) -> str:
    """Makes the files in a name absolute, since Java does not follow `os.chdir`."""
    parts = [name] if os.path.isfile(name) else name.split("+")
    is_file = [("." in part or os.sep in part) and os.path.isfile(part) for part in parts]
    return "+".join(os.path.abspath(part) if file else part for part, file in zip(parts, is_file))


def choice(model: AnyModel) -> Any:
    with translated:
        if not isinstance(model, Model):
            return engine().model(located(os.fspath(model)))
        return engine().readModel(model.file_name, model.text)
