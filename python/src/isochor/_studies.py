"""Comparing and fitting. Both run the command line's own code, and return its JSON."""

import html
import json
import os
import re
import tempfile
from pathlib import Path
from typing import Any, Dict, List, Mapping, NamedTuple, Optional, Sequence, Union

from ._engine import FilePath, engine
from ._errors import CalculationError, InputError, warn
from ._fluid import AnySubstance, substance_text
from ._java import java_class
from ._model import AnyModel, Model, reference

Data = Any
"""A file, a pandas DataFrame whose headings hold the units, or a list of these."""

Option = Union[str, float, bool, Sequence[str], Mapping[str, Union[str, float]], None]

_BAD_INPUT = 2
_REPORT_HEIGHT = 900


class _Output(NamedTuple):
    results: Dict[str, Any]
    notes: List[str]


class _Study:
    def __init__(self, output: _Output) -> None:
        self.results = output.results
        """What the command prints with `--format json`."""
        self.notes = output.notes
        """How the data were read, and what of them was left out."""


class Comparison(_Study):
    """A ranking of models. In a notebook it shows as the report."""

    def __init__(self, output: _Output, report: str) -> None:
        super().__init__(output)
        self.report = report
        """The report, as one HTML page that works offline."""

    @property
    def ranking(self) -> List[Dict[str, Any]]:
        """A row for each model, the best first, as `pandas.DataFrame` takes them."""
        return [
            {key: value for key, value in row.items() if not isinstance(value, (dict, list))}
            for row in self.results["ranking"]
        ]

    def save_report(self, path: FilePath) -> None:
        Path(path).write_text(self.report, encoding="utf-8")

    def _repr_html_(self) -> str:
        # A frame keeps the report's styles and scripts apart from the notebook's.
        return (
            f'<iframe title="Comparison of models" sandbox="allow-scripts allow-downloads" '
            f'style="width:100%;height:{_REPORT_HEIGHT}px;border:0" '
            f'srcdoc="{html.escape(self.report)}"></iframe>'
        )

    def __repr__(self) -> str:
        best = ", ".join(str(row["model"]) for row in self.ranking[:3])
        return f"<Comparison of {len(self.ranking)} models by {self.results['ranked_by']}: {best}>"


class Fit(_Study):
    """Fitted parameters, with their errors."""

    def __init__(self, output: _Output, model: Model) -> None:
        super().__init__(output)
        self.model = model
        """The fitted model, for `isochor.fluid` and `isochor.compare`; it can be saved."""

    @property
    def parameters(self) -> Dict[str, float]:
        """The fitted values, in SI units."""
        return {name: each["value"] for name, each in self.results["parameters"].items()}

    @property
    def std_errors(self) -> Dict[str, Optional[float]]:
        return {name: each["std_error"] for name, each in self.results["parameters"].items()}

    def __repr__(self) -> str:
        return "<Fit " + ", ".join(f"{k}={v:.6g}" for k, v in self.parameters.items()) + ">"


def compare(
    substance: AnySubstance,
    data: Data = None,
    models: Union[AnyModel, Sequence[AnyModel], None] = None,
    **options: Option,
) -> Comparison:
    """Ranks models, by default all, on data, by default the bundled tables.

    Further keywords are options of `isochor compare`, as in `refit=True` or `set={"kij": 0}`.
    """
    listed = [models] if isinstance(models, (str, os.PathLike, Model)) else models or []
    with tempfile.TemporaryDirectory() as name:
        report = Path(name) / "report.html"
        output = _run("compare", substance, data, listed, options, "--report", report)
        return Comparison(output, report.read_text(encoding="utf-8"))


def fit(model: AnyModel, substance: AnySubstance, data: Data = None, **options: Option) -> Fit:
    """Fits a model's parameters to data, by default the bundled tables.

    Further keywords are options of `isochor fit`, as in `free=["kij"]` or `loss="huber"`.
    """
    with tempfile.TemporaryDirectory() as name:
        saved = Path(name) / "fit.json"
        output = _run("fit", substance, data, [model], options, "--out", saved)
        return Fit(output, Model(saved.name, saved.read_text(encoding="utf-8")))


def _run(
    command: str,
    substance: AnySubstance,
    data: Data,
    models: Sequence[AnyModel],
    options: Mapping[str, Option],
    output_option: str,
    output: Path,
) -> _Output:
    folder = output.parent
    words = [command, "--format=json", f"{output_option}={output}"]
    words.append("--fluid=" + substance_text(substance))
    words += ["--model=" + reference(model, folder) for model in models]
    tables = [] if data is None else data if isinstance(data, (list, tuple)) else [data]
    words += ["--data=" + _file(table, folder, number) for number, table in enumerate(tables, 1)]
    words += [word for key, value in options.items() for word in _option(key, value)]

    out, err = java_class("java.io.StringWriter")(), java_class("java.io.StringWriter")()
    no_input = java_class("java.io.InputStream").nullInputStream()
    code = java_class("org.isochor.app.cli.Cli").run(engine(), words, no_input, out, err)
    printed = re.sub(re.escape(str(folder)) + r"[/\\](\w+[/\\])?", "", str(err.toString()))
    said, failed, cause = printed.partition("error: ")
    warn(line[len("warning: ") :] for line in said.splitlines() if line.startswith("warning: "))
    if failed or code != 0:
        raise (InputError if code == _BAD_INPUT else CalculationError)((cause or said).strip())
    notes = [line for line in said.splitlines() if not line.startswith(("warning: ", "progress: "))]
    return _Output(json.loads(str(out.toString())), notes)


def _file(table: Any, folder: Path, number: int) -> str:
    if isinstance(table, (str, os.PathLike)):
        return os.path.abspath(table)
    if not hasattr(table, "to_csv"):
        raise InputError(f"Data must be a file or a pandas DataFrame, not {type(table).__name__}")
    file = folder / f"table-{number}.csv"
    table.to_csv(file, index=any(name is not None for name in table.index.names))
    return str(file)


def _option(key: str, value: Option) -> List[str]:
    name = "--" + key.replace("_", "-")
    if value is None or isinstance(value, bool):
        return [name] if value else []
    if isinstance(value, Mapping):
        return [f"{name}={inner}={each}" for inner, each in value.items()]
    if isinstance(value, (list, tuple)):
        return [f"{name}={','.join(value)}"]
    return [f"{name}={os.path.abspath(str(value)) if key == 'binary' else value}"]
