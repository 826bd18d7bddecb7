"""The stress in an M12 bolt, from inputs to an HTML report with steps: here, in the release, efficalc and handcalcs."""

import statistics
import subprocess
import sys
import tempfile
import timeit
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import module_from_spec, spec_from_file_location
from itertools import count
from math import pi, sqrt
from types import ModuleType
from typing import Any

from efficalc import PI, Calculation, Comparison, Input
from efficalc import sqrt as root
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc

import machine_elements as me

from ..paths import CORE
from . import release

ROUNDS = 64


def _released() -> ModuleType:
    """Under another name, so that both run in one process."""
    spec = spec_from_file_location("released", release.package() / "machine_elements/__init__.py")
    if spec is None or spec.loader is None:
        sys.exit("The release has no package.")
    module = sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _ours(package: ModuleType, force: float) -> str:
    inputs = {"thread_torque": "25 N*m", "loading": "static", "property_class": "8.8", "safety": 1.4}
    return str(package.solve("bolt-stress", thread="M12", force=force, **inputs).html())


def _efficalc(force: float) -> str:
    def working() -> None:
        d, p, f = Input("d", 12, "mm"), Input("P", 1.75, "mm"), Input("F", force, "N")
        t, re, s = Input("T", 25_000, "Nmm"), Input("R_e", 640, "MPa"), Input("S", 1.4)
        d2, d3 = Calculation("d_2", d - 0.649519 * p, "mm"), Calculation("d_3", d - 1.226869 * p, "mm")
        area = Calculation("A_s", PI / 4 * ((d2 + d3) / 2) ** 2, "mm^2")
        sigma, tau = Calculation(r"\sigma", f / area, "MPa"), Calculation(r"\tau", 16 * t / (PI * d3**3), "MPa")
        equivalent = Calculation(r"\sigma_v", root(sigma**2 + 3 * tau**2), "MPa")
        Comparison(equivalent, "<=", Calculation(r"\sigma_a", re / s, "MPa"))

    return str(ReportBuilder(working).get_html_as_str())


def _by_hand(d: float, P: float, F: float, T: float, R_e: float, S: float) -> Any:
    d_2 = d - 0.649519 * P
    d_3 = d - 1.226869 * P
    A_s = pi / 4 * ((d_2 + d_3) / 2) ** 2
    sigma = F / A_s
    tau = 16 * T / (pi * d_3**3)
    sigma_v = sqrt(sigma**2 + 3 * tau**2)
    sigma_a = R_e / S
    return sigma_v, sigma_a


def _handcalcs(force: float) -> str:
    return f"<html><body>$${handcalc()(_by_hand)(12, 1.75, force, 25_000, 640, 1.4)[0]}$$</body></html>"


def _reports(in_a_row: int, forces: Iterator[float], released: ModuleType) -> list[str]:
    """Each report has a new force, so that no cache of ours holds the answer."""

    def seconds(job: Callable[[float], str]) -> float:
        return timeit.timeit(lambda: job(next(forces)), number=in_a_row) / in_a_row

    # Each of ours follows each of theirs equally often, since those leave the processor's caches cold.
    ours = [("machine_elements", partial(_ours, me)), (f"release {release.COMMIT}", partial(_ours, released))]
    samples: dict[str, list[float]] = defaultdict(list)
    for _ in range(ROUNDS):
        for name, job in (ours[0], ("efficalc", _efficalc), ours[1], ("handcalcs", _handcalcs)):
            samples[name].append(seconds(job))
        ours.reverse()
    times = {name: statistics.median(each) for name, each in samples.items()}
    mine = times.pop("machine_elements")
    return [
        f"report, {in_a_row} at a turn, machine_elements: {1000 * mine:.2f} ms",
        *(
            f"report, {in_a_row} at a turn, {name}: {1000 * each:.2f} ms, {each / mine:.2f} times ours; "
            f"ours takes {mine / each:.3f} of it"
            for name, each in times.items()
        ),
    ]


def _import_seconds(module: str, bytecode: str) -> float:
    """With cached bytecode, as an installed package has, whatever this shell's settings."""
    script = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    command = [sys.executable, "-E", "-W", "ignore", "-X", f"pycache_prefix={bytecode}", "-c", script]
    return float(subprocess.check_output(command, cwd=CORE.parent))


def run() -> list[str]:
    forces, released = count(25_000, 3), _released()
    lines = [*_reports(1, forces, released), *_reports(10, forces, released)]
    modules = ("machine_elements", "efficalc.report_builder")
    with tempfile.TemporaryDirectory() as bytecode:
        imports = [[_import_seconds(module, bytecode) for module in modules] for _ in range(ROUNDS)]
    mine, theirs = map(statistics.median, zip(*imports, strict=True))
    return [
        *lines,
        f"import: {1000 * mine:.0f} ms against {1000 * theirs:.0f} ms for {modules[1]}, {mine / theirs:.2f}",
    ]
