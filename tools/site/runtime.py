"""Builds what the browser runs: the wheel as installed, in pieces, and Pyodide with only what we use of it."""

import ast
import gzip
import json
import marshal
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from collections.abc import Iterable, Mapping
from importlib.metadata import distribution
from pathlib import Path
from typing import Any, NamedTuple

import machine_elements as me
from machine_elements.locale import LANGUAGES

from ..paths import CORE, PYODIDE, ROOT, cached, files_in, fingerprint
from . import needs
from .trim_stdlib import without_positions

_PYC_HEADER = 16
# The page never runs these, so their imports need not be in the standard library it downloads.
_NOT_FOR_THE_BROWSER = {"cli", "batch", "lesson"}
_ONLY_FOR_THE_BUILD = ("formulas", "glossary", "listing")
"""Sections of the words."""
# Pyodide imports an event loop and a package loader as it starts, which takes a third of its imports' time. The page's
# calls are synchronous, and it installs nothing and reads no host's name, so these hold only what the start touches.
_STAND_INS = {
    "asyncio/__init__.py": "",
    "ipaddress.py": "",
    "importlib/resources/__init__.py": "abc = None",
    # These three would import `inspect`, to give Python the signatures of JavaScript functions that it never calls.
    "pyodide/code.py": "from _pyodide._base import eval_code",
    "_pyodide/docstring.py": "def get_cmeth_docstring(method): return ''",
    "_pyodide/jsbind.py": (
        "from _pyodide_core import JsFuncSignature, js2py_default_call_result as back, py2js_default as on\n"
        "no_default = func_to_sig = get_attr_sig = bind_class_sig = object()\n"
        "default_signature = JsFuncSignature(print, False, 0, (), (), on, (), (), (), on, back)"
    ),
    "pyodide/webloop.py": "def _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": (
        "from pathlib import Path\nSITE_PACKAGES = DSO_DIR = Path('/usr/lib')\ndef init_loaded_packages(): pass"
    ),
}
# What the start makes lives for ever. The bridge turns the collector on again.
_AT_START = "import gc; gc.disable()"


class Runtime(NamedTuple):
    files: dict[str, Path]
    """Addresses within the site to their files. An address changes whenever its content does."""
    shortcuts: dict[str, Path]
    """Each calculator's share of the wheel in each language, which a reader who has stored the whole does not need."""
    manifest: dict[str, Any]
    """What the worker needs to know to load them."""


def _run(*command: str | Path) -> None:
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed:\n{done.stdout[-3000:]}{done.stderr[-3000:]}")


def _is_for_the_browser(file: Path) -> bool:
    return _NOT_FOR_THE_BROWSER.isdisjoint(file.with_suffix("").parts)


def _slimmed(folder: Path) -> dict[str, bytes]:
    """The installed files, with only what a page needs."""
    files = {}
    for file in files_in(folder):
        name, content = file.relative_to(folder).as_posix(), file.read_bytes()
        if file.suffix == ".pyc":
            content = content[:_PYC_HEADER] + marshal.dumps(without_positions(marshal.loads(content[_PYC_HEADER:])))
        if file.suffix == ".toml":
            kept = {
                key: part for key, part in tomllib.loads(content.decode()).items() if key not in _ONLY_FOR_THE_BUILD
            }
            content = json.dumps(kept, ensure_ascii=False, separators=(",", ":")).encode()
        if _is_for_the_browser(Path(name)):
            files[name] = content
    return files


def _packed(files: Mapping[str, bytes], absent: Iterable[str] = ()) -> bytes:
    """A line of JSON with each file's name and size, then the files, gzipped as a whole. The absent have no size.

    That is smaller than a zip, and the worker unpacks it far sooner than Python would.
    """
    names = sorted(files, key=lambda name: (Path(name).suffix, name.endswith("el.toml"), name))
    index = json.dumps([*((name, len(files[name])) for name in names), *((name, None) for name in sorted(absent))])
    return gzip.compress(b"".join([f"{index}\n".encode(), *(files[name] for name in names)]), 7, mtime=0)


def _write_pieces(files: Mapping[str, bytes], folder: Path) -> None:
    rest = files.keys() - needs.kernel()
    (folder / "kernel.bin").write_bytes(_packed({name: files[name] for name in needs.kernel()}))
    (folder / "wheel.bin").write_bytes(_packed({name: files[name] for name in rest}))
    for lang in LANGUAGES:
        (shares := folder / "calculators" / lang).mkdir(parents=True)
        for slug in me.calculators():
            own = needs.of_calculator(slug, lang)
            (shares / f"{slug}.bin").write_bytes(_packed({name: files[name] for name in own}, rest - own))


def wheels() -> Path:
    """A folder with the plain wheel, the compiled one, and what that one installs, packed for download."""
    script = Path(__file__).with_name("install_wheel.mjs")

    def make(folder: Path) -> None:
        _run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder)
        plain = next(folder.glob("*.whl"))
        # With -OO the bytecode has no docstrings.
        _run(sys.executable, "-OO", "-m", "pyodide_cli", "py-compile", "--keep", "--silent", plain)
        micropip = str(distribution("micropip").locate_file("micropip"))
        with tempfile.TemporaryDirectory() as installed:
            _run("node", script, next(folder.glob("*-cp3*.whl")), micropip, installed)
            _write_pieces(_slimmed(Path(installed)), folder)

    sources = [ROOT / "pyproject.toml", script, Path(__file__), Path(needs.__file__)]
    return cached("wheel", fingerprint([*files_in(CORE), *sources]), make)


def core_imports() -> list[str]:
    """Every standard module the core imports, also inside functions."""
    names = set()
    for file in CORE.rglob("*.py"):
        if not _is_for_the_browser(file.relative_to(CORE)):
            continue
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                names |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                names.add(node.module)
    return sorted(names)


def _unzipped(archive: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(archive) as source:
        return {name: source.read(name) for name in source.namelist()}


def _interpreter() -> Path:
    script = Path(__file__).with_name("relink.mjs")
    key = fingerprint([script, ROOT / "package-lock.json"])
    return cached("pyodide", key, lambda folder: _run("node", script, PYODIDE, folder))


def _standard_library() -> Path:
    script = Path(__file__).with_name("trim_stdlib.mjs")
    imports = json.dumps(core_imports())

    def make(folder: Path) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            whole, trimmed = Path(scratch, "whole.zip"), Path(scratch, "trimmed.zip")
            with zipfile.ZipFile(whole, "w") as archive:
                for name, source in _unzipped(PYODIDE / "python_stdlib.zip").items():
                    archive.writestr(name, _STAND_INS.get(name, source))
                archive.writestr("sitecustomize.py", _AT_START)
            _run("node", script, whole, imports, trimmed)
            (folder / "stdlib.bin").write_bytes(_packed(_unzipped(trimmed)))

    sources = [script, script.with_suffix(".py"), Path(__file__), PYODIDE / "package.json"]
    return cached("stdlib", fingerprint([*sources, imports.encode()]), make)


def build() -> Runtime:
    packed, interpreter = wheels(), files_in(_interpreter(), _standard_library())
    home = f"runtime/{fingerprint(interpreter)}/"
    kernel, wheel = (f"runtime/{name}-{fingerprint([packed / f'{name}.bin'])}.bin" for name in ("kernel", "wheel"))
    files = {home + file.name: file for file in interpreter} | {
        kernel: packed / "kernel.bin",
        wheel: packed / "wheel.bin",
    }
    shares = files_in(packed / "calculators")
    calculators = f"runtime/calculators-{fingerprint(shares)}/"
    shortcuts = {f"{calculators}{file.parent.name}/{file.name}": file for file in shares}
    manifest = {
        "home": home,
        "kernel": kernel,
        "wheel": wheel,
        "calculators": calculators,
        "sizes": {address: file.stat().st_size for address, file in (files | shortcuts).items()},
        "lock": {"info": json.loads((PYODIDE / "pyodide-lock.json").read_text())["info"], "packages": {}},
    }
    return Runtime(files, shortcuts, manifest)
