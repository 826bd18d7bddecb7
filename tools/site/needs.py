"""Which of the package's files a first answer reads. A page that reads another waits for the whole wheel."""

import ast
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

import machine_elements as me
from machine_elements.locale import LANGUAGES
from machine_elements.registry import CHAPTERS
from machine_elements.spreadsheet.rows import Rows

from ..paths import CORE

# The bridge finds these by name. A link that solves for an input starts with `studies`.
_LOADED_BY_NAME = ("browser", "browser/studies", *CHAPTERS)


@cache
def _sources(module: Path) -> list[Path]:
    """Its file, and those of the packages round it."""
    files = (module.with_suffix(".py"), *(folder / "__init__.py" for folder in (module, *module.parents)))
    return [file for file in files if file.is_relative_to(CORE) and file.exists()]


def _nodes(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    match node:
        case ast.If(test=ast.Name("TYPE_CHECKING")):
            children: Iterable[ast.AST] = node.orelse
        case _:
            children = ast.iter_child_nodes(node)
    for child in children:
        yield from _nodes(child)


@cache
def _named_in(file: Path) -> tuple[frozenset[Path], frozenset[str]]:
    """The files that it imports, also inside functions, and its texts, some of which name a table or a catalog."""
    modules, texts = [], set()
    for node in _nodes(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            module = (file.parents[node.level - 1] if node.level else CORE.parent).joinpath(
                *(node.module or "").split(".")
            )
            modules += [module, *(module / alias.name for alias in node.names)]
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            texts.add(node.value)
    return frozenset(each for module in modules for each in _sources(module)), frozenset(texts)


def _imported_by(*modules: str) -> set[Path]:
    found, waiting = set(), {file for module in modules for file in _sources(CORE / module)}
    while waiting:
        found |= waiting
        waiting = {each for file in waiting for each in _named_in(file)[0]} - found
    return found


def _installed(files: set[Path]) -> set[str]:
    return {file.relative_to(CORE.parent).as_posix() + "c" * (file.suffix == ".py") for file in files}


@cache
def kernel() -> set[str]:
    """The code that every page runs, by the names that the compiled wheel gives its files."""
    return _installed(_imported_by(*_LOADED_BY_NAME))


@cache
def _all(kind: str) -> list[Path]:
    return list(CORE.rglob(f"*.{kind}"))


def of_calculator(slug: str, lang: str) -> set[str]:
    """What it adds to the kernel: its code and that of its parts, with their tables and their words in `lang`.

    One with a table among its inputs gets both languages, since the table's headings are read in either.
    """
    calculator = me.calculators()[slug]
    languages = LANGUAGES if any(isinstance(field, Rows) for field in calculator.inputs.values()) else (lang,)
    module = calculator.__module__.partition(".")[2].replace(".", "/")
    code = _imported_by(module, *_LOADED_BY_NAME)
    texts = {text for file in code for text in _named_in(file)[1]}
    endings = tuple(text for text in texts if text.startswith("_"))  # As in f"{form}_pitches".
    folders = {file.parent for file in code} | {(CORE / module).with_name("shared")}
    tables = {file for file in _all("csv") if file.stem in texts or file.stem.endswith(endings)}
    said = (file for file in _all("toml") if file.stem in languages)
    catalogs = {file for file in said if file.parent in folders or file.parent.relative_to(CORE).as_posix() in texts}
    return _installed(code | tables | catalogs) - kernel()
