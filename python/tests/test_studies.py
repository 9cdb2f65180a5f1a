import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import isochor
from isochor._java import JARS

VAN_DER_WAALS = """
param a = 0.1355 [Pa m6/mol2]
param b = 32 [cm3/mol]
rho_max = 1/b
alphar = -ln(1 - b*rho) - a*rho/(R*T)
"""


@pytest.fixture(scope="module")
def table():
    truth = isochor.fluid("argon", isochor.formula(VAN_DER_WAALS), parameters={"a": 0.15})
    temperatures, pressures = np.meshgrid([200, 250, 300, 350], [1e6, 5e6, 1e7, 2e7])
    states = truth.state(T=temperatures.ravel(), p=pressures.ravel())
    return pd.DataFrame({"T (K)": states.T, "p (Pa)": states.p, "rho (mol/m3)": states.rho})


def run(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
    )


def test_a_formula_has_its_critical_point():
    critical = isochor.fluid("argon", isochor.formula(VAN_DER_WAALS)).critical_point()
    assert critical.p == pytest.approx(0.1355 / 27 / 32e-6**2, rel=1e-10)


def test_a_mistake_in_a_formula_is_placed():
    with pytest.raises(isochor.InputError, match=r"(?s)mine\.eos.*5.*rhoo"):
        isochor.formula(VAN_DER_WAALS.replace("a*rho", "a*rhoo"), "mine")


def test_a_fit_to_a_dataframe_finds_the_value_and_is_a_model(table, tmp_path, monkeypatch):
    fit = isochor.fit(isochor.formula(VAN_DER_WAALS), "argon", table, free=["a"], folds=0)
    assert fit.parameters == {"a": pytest.approx(0.15, rel=1e-8)}
    assert any(note.startswith("table-1.csv: Read 16 rows") for note in fit.notes)
    assert fit.notes[0].startswith("formula.eos names no fluid")
    monkeypatch.chdir(tmp_path)
    fit.model.save("saved.json")
    for model in (fit.model, "saved.json", Path("saved.json")):
        assert isochor.fluid("argon", model).parameters["a"] == fit.parameters["a"]


def test_a_comparison_ranks_and_shows_its_report(table, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table.to_csv("data.csv", index=False)
    models = ["goin", isochor.formula(VAN_DER_WAALS, "mine")]
    for data in ("data.csv", table.set_index("T (K)")):
        comparison = isochor.compare("argon", data, models, set={"a": 0.15})
        assert list(pd.DataFrame(comparison.ranking)["model"]) == ["mine.eos", "goin"]
    assert comparison.ranking[0]["score"] < 1e-9
    shown = comparison._repr_html_()
    assert shown.startswith("<iframe") and "<script" not in shown and "<script" in comparison.report


def test_bad_data_are_refused_with_the_cause(table):
    with pytest.raises(isochor.InputError, match="unit"):
        isochor.compare("argon", table.rename(columns={"p (Pa)": "p"}), "goin")
    with pytest.raises(isochor.InputError, match="not ndarray"):
        isochor.compare("argon", table.to_numpy(), "goin")


def test_a_row_that_is_left_out_is_a_warning(table):
    spoilt = table.assign(remark=1.0)
    spoilt.iloc[3, 1] = np.nan
    with pytest.warns(isochor.IsochorWarning, match="Left out 1 point"):
        assert "table-1.csv: Left out 'remark'." in isochor.compare("argon", spoilt, "goin").notes


def test_a_further_plugin_jar_adds_its_models(tmp_path):
    package = shutil.copytree(JARS.parent, tmp_path / "isochor")
    jar = shutil.move(next(package.glob("jars/plugins/*goin*.jar")), tmp_path)
    code = f"""import isochor
print('goin' in isochor.models())
isochor.add_plugins({jar!r})
print('goin' in isochor.models())"""
    assert run(code, PYTHONPATH=str(tmp_path)).stdout.split() == ["False", "True"]


def test_without_java_the_error_says_what_to_install():
    code = """import jpype._jvmfinder, isochor
jpype._jvmfinder.JVMFinder.find_libjvm = lambda self, home: None
jpype._jvmfinder.JVMFinder.find_possible_homes = lambda self, parents: []
isochor.fluid('water')"""
    assert "JavaNotFoundError: No Java was found" in run(code).stderr.splitlines()[-1]


def test_a_jvm_that_is_already_running_is_used():
    code = """import jpype, isochor
jpype.startJVM(classpath=isochor._java.bridge_jar())
print(isochor.fluid('argon').model)"""
    assert run(code).stdout.strip() == "reference"


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_examples_print_what_they_say(page, capsys, monkeypatch):
    root = Path(__file__).parent.parent
    monkeypatch.chdir(root)
    blocks = re.findall(r"(?ms)^( *)```python\n(.*?)^ *```", (root / page).read_text("utf-8"))
    assert blocks
    names = {}
    for indent, block in blocks:
        exec(re.sub(f"(?m)^{indent}", "", block), names)
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", block)
