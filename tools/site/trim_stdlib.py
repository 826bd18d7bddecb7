"""Runs inside Pyodide, so that the bytecode it writes is the browser's own."""

import importlib
import importlib.util
import json
import marshal
import sys
from types import CodeType

# Loaded on demand, where no import statement of ours shows it.
_ON_DEMAND = ("traceback", "encodings.ascii", "encodings.latin_1")


def without_positions(code: CodeType) -> CodeType:
    """Every instruction on its function's first line: the table of lines and columns is a quarter of the download."""
    same_line, units = 0b1110_1000, len(code.co_code) // 2
    table = b"".join(bytes([same_line | min(8, units - done) - 1, 0]) for done in range(0, units, 8))
    constants = tuple(without_positions(each) if isinstance(each, CodeType) else each for each in code.co_consts)
    return code.replace(co_linetable=table, co_consts=constants)


def pack(imports: str, archive: str) -> None:
    """Write every module loaded so far, and those in `imports`, as bytecode without docstrings."""
    for name in (*json.loads(imports), *_ON_DEMAND):
        importlib.import_module(name)
    files = {getattr(module.__spec__, "origin", None) for module in list(sys.modules.values())}
    import zipfile  # Only now, or it would count as needed.

    stdlib = next(path for path in sys.path if path.endswith(".zip"))
    # An unchecked hash-based header: there is no source to compare with.
    header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
    with zipfile.ZipFile(stdlib) as whole, zipfile.ZipFile(archive, "w") as trimmed:
        for name in (name for name in whole.namelist() if f"{stdlib}/{name}" in files):
            code = compile(whole.read(name), name, "exec", dont_inherit=True, optimize=2)
            trimmed.writestr(f"{name}c", header + marshal.dumps(without_positions(code)))
