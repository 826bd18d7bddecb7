"""The package away from this checkout, as a user gets it."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import SLUGS
from tools.paths import ROOT

RUN_EVERYTHING = """
import importlib.metadata, pathlib, sys
import machine_elements as me
assert "site-packages" in me.__file__ and pathlib.Path(me.__file__).with_name("py.typed").exists()
for slug, calculator in me.calculators().items():
    for call in calculator.examples.values():
        solution = me.solve(slug, **{name: value for name, value in call.items() if name != "units"})
        for lang in ("en", "el"):
            assert all(write(lang) for write in (solution.html, solution.text, solution.latex, solution.json))
    print(slug)
assert "chardet" not in sys.modules
"""


def run(*command, cwd=None):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.check_output(command, cwd=cwd, env=environment, encoding="utf-8")


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    """The working tree as a git repository of its own, and the wheel built from it."""
    folder = tmp_path_factory.mktemp("repository")
    shutil.copytree(ROOT / "core", folder / "core")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Copy", cwd=folder)
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", cwd=folder)
    return {"wheel": next(folder.glob("dist/*.whl")), "git": f"git+{folder.as_uri()}"}


# dev.py names the Python that started it, which on CI is the oldest we support.
@pytest.mark.parametrize("python", [sys.executable, os.environ.get("HOST_PYTHON", "python3")], ids=["build", "host"])
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_runs_every_calculator_in_both_languages_and_reads_a_file(sources, tmp_path, source, python):
    scripts = tmp_path / ("Scripts" if os.name == "nt" else "bin")
    run(python, "-m", "venv", "--without-pip", tmp_path)
    run(sys.executable, "-m", "pip", "--python", scripts / "python", "install", "-qq", sources[source])
    assert run(scripts / "python", "-c", RUN_EVERYTHING, cwd=tmp_path).split() == SLUGS
    assert "108 µm" in run(scripts / "machine-elements", "solve", "fit", "designation=140 H7/f6", cwd=tmp_path)
    (tmp_path / "cases.csv").write_text("name;size\nΠείρος;40 h7\n", "cp1253")
    assert "Πείρος" in run(scripts / "machine-elements", "batch", "limits", "cases.csv", cwd=tmp_path)
