"""A page downloads one calculator's share of the wheel. If it read any other file, it would wait for them all."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import machine_elements as me
from tools.paths import CORE
from tools.site import needs
from tools.site.examples import example

# In a new process, since this one has loaded everything.
_WATCHED = """
import json, sys
opened = set()
sys.addaudithook(lambda event, details: event == "open" and opened.add(str(details[0])))
from machine_elements.browser import answer
states = {json.loads(answer(request))["state"] for request in sys.stdin}
modules = [str(getattr(module, "__file__", "")) + "c" for module in sys.modules.values()]
print(json.dumps([sorted(states), [*modules, *(name for name in opened if ".py" not in name[-4:])]]))
"""


@pytest.mark.parametrize("lang", ["en", "el"])
@pytest.mark.parametrize("slug", me.calculators())
def test_its_examples_and_an_empty_form_read_only_the_kernel_and_its_share(slug, lang):
    cases = [dict(example(slug, name).solution.inputs) for name in me.calculators()[slug].examples]
    page = {"action": "solve", "calculator": slug, "lang": lang, "conventions": "standard", "units": "si", "pages": ""}
    requests = "\n".join(json.dumps(page | {"inputs": case, "linked": list(case)}) for case in (*cases, {}))
    watched = [sys.executable, "-B", "-c", _WATCHED]
    done = subprocess.run(watched, input=requests, cwd=CORE.parent, capture_output=True, text=True, check=True)
    states, files = json.loads(done.stdout)
    read = {Path(name).relative_to(CORE.parent).as_posix() for name in files if name.startswith(str(CORE))}
    assert "solved" in states
    assert any(name.endswith(f"{slug.replace('-', '_')}/{lang}.toml") for name in read)
    assert read - needs.kernel() - needs.of_calculator(slug, lang) == set()


def test_a_share_holds_one_language():
    assert {Path(name).name for name in needs.of_calculator("bolted-joint", "el") if ".toml" in name} == {"el.toml"}
