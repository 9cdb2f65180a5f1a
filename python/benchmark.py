"""Times 100,000 states from NumPy against the same Java batch on Java's own arrays."""

import time
from typing import Any, Callable

import jpype
import numpy as np

import isochor

STATES = 100_000
SECONDS = 4.0


def seconds(work: Callable[[], Any]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(model: str) -> None:
    argon = isochor.fluid("argon", model)
    random = np.random.default_rng(1)
    temperatures, pressures = random.uniform(90, 450, STATES), random.uniform(1e5, 2e7, STATES)
    thermo = jpype.JPackage("org").isochor.api.thermo
    given = thermo.Property.TEMPERATURE, thermo.Property.PRESSURE, thermo.Branch.STABLE
    wanted = jpype.JClass("java.util.List").of(thermo.Property.DENSITY)
    batch = argon._bound.batch(*given, wanted)
    arrays = [jpype.JArray(jpype.JDouble)(each) for each in (temperatures, pressures)]
    java, python = [], []
    end = time.perf_counter() + SECONDS
    while time.perf_counter() < end:
        java.append(seconds(lambda: batch.compute(*arrays)))
        python.append(seconds(lambda: argon.state(T=temperatures, p=pressures).rho))
    ours, theirs = np.median(python), np.median(java)
    print(f"{model}: {1e3 * ours:.1f} ms against {1e3 * theirs:.1f} ms, {ours / theirs:.2f} times")


if __name__ == "__main__":
    compare("peng-robinson")
    compare("reference")
