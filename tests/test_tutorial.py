"""The tutorial's files, written into a copy of the project, do what it says."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from tools.paths import ROOT

TUTORIAL = (ROOT / "docs/adding-a-calculator.md").read_text("utf-8")
SHOWN = "\n".join(re.findall(r"^```pycon\n(.*?)^```", TUTORIAL, re.MULTILINE | re.DOTALL))
PAGES = """
from tools.paths import ROOT
from tools.site.macros import Macros

for page in ("index", "calculators/pin-shear", "formulas/bolts", "glossary", "checked"):
    macros = Macros(f"{page}/", "en", "release")
    html = macros.restore(macros.expand((ROOT / f"site/{page}.en.md").read_text("utf-8")))
    assert "pin-shear" in html, page
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    for folder in ("core", "tools", "site"):
        shutil.copytree(ROOT / folder, project / folder)
    for name, content in re.findall(r'^```\w+ title="(.+?)"\n(.*?)^```', TUTORIAL, re.MULTILINE | re.DOTALL):
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text(content, "utf-8")
    folder = project / "core/machine_elements/bolts"
    shutil.copy(folder / "pin_shear/en.toml", folder / "pin_shear/el.toml")
    chapter = folder / "__init__.py"
    chapter.write_text(chapter.read_text("utf-8").replace("\n)", '\n    "pin-shear",\n)'), "utf-8")
    (project / "shown.txt").write_text(SHOWN, "utf-8")

    def run(*arguments):
        settings = os.environ | {"PYTHONPATH": os.pathsep.join(["core", "."]), "PYTHONUTF8": "1"}
        done = subprocess.run([sys.executable, *arguments], cwd=project, env=settings, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


def test_its_calls_give_what_it_prints(run):
    assert f"{SHOWN.count('>>> ')} passed" in run("-m", "doctest", "-v", "shown.txt")


def test_one_folder_one_lesson_and_one_line_reach_every_page(run):
    run("-c", PAGES)


def test_its_folder_passes_strict_typing(run):
    run("-m", "mypy", "--strict", "core/machine_elements/bolts/pin_shear")
