"""The columns of a pasted tolerance chain: which is which, and how deviations join their size."""

import re
from collections.abc import Mapping, Sequence

from ...sheet import Refusal, Text
from ...spreadsheet.rows import Folded
from ...typography import tidy

DIRECTION_ALIASES = dict.fromkeys(("+1", "1", "plus", "add", "positive", "συν"), "+") | dict.fromkeys(
    ("-1", "minus", "subtract", "negative", "πλην", "μείον"), "-"
)
_TRAILING_UNIT = re.compile(r'(.*[0-9]) ?([µumcd]?m|in|")')
_DIRECTION = re.compile("|".join(map(re.escape, ("+", "-", *DIRECTION_ALIASES))), re.IGNORECASE)
_UNSIGNED_SIZE = re.compile(r"[Øø⌀Φφ]? ?[.,]?[0-9].*")
_SIZE = re.compile(rf"[-+]? ?{_UNSIGNED_SIZE.pattern}")
_BARE_SIZE = re.compile(r"[Øø⌀Φφ]? ?[0-9.,]+(?: ?mm)?")
_DEVIATION = re.compile(r"[-+]? ?[0-9.,]+(?: ?[µum]m)?")
# Grades under 4 are left to names such as A1 and L2, and whole numbers to item numbers.
_TOLERANCE = re.compile(r"[-+±].*[0-9].*|0(?:[ /].*)?|[0-9]*[.,][0-9]+.*|[A-Za-zΗΚΜΝΡ]{1,2}(?:[4-9]|1[0-8])")


def _mostly(pattern: re.Pattern[str], cells: Sequence[str]) -> bool:
    """One slip in a column does not change what it is."""
    filled = [cell for cell in cells if cell]
    return 2 * sum(bool(pattern.fullmatch(cell)) for cell in filled) > len(filled)


def _recognise(pasted: Sequence[Sequence[str]]) -> list[str]:
    columns = [[tidy(cell[:200]) for cell in column] for column in pasted]
    names = [""] * len(columns)

    def first(pattern: re.Pattern[str]) -> int | None:
        return next((n for n, cells in enumerate(columns) if not names[n] and _mostly(pattern, cells)), None)

    def size_follows(place: int) -> bool:
        return any(_mostly(_UNSIGNED_SIZE, cells) for cells in columns[place + 1 :])

    count = len(columns[0]) if columns else 0
    if count > 1 and columns[0] == [str(row + 1) for row in range(count)] and size_follows(0):
        names[0] = "#"
    direction = first(_DIRECTION)
    # 1 and -1 are directions only before a size.
    if direction is not None and (not _mostly(_SIZE, columns[direction]) or size_follows(direction)):
        names[direction] = "direction"
    size = first(_SIZE)
    if size is None:
        return ["direction", "size", "name"] if len(columns) > 1 or "direction" in names else ["size"]
    names[size] = "size"
    beside = [cells for n, cells in enumerate(columns) if size < n <= size + 2 and not names[n]]
    if beside and not names[size + 1] and _lacks_tolerance(columns[size], beside[0]):
        if len(beside) == 2 and all(_mostly(_DEVIATION, cells) for cells in beside):
            names[size + 1 : size + 3] = "upper", "lower"
        elif _mostly(_TOLERANCE, beside[0]):
            names[size + 1] = "tolerance"
    left = [n for n, cells in enumerate(columns) if not names[n] and any(cells)]
    if left:
        names[left[0]] = "name"
    # A second column of text is cut off, so that its cells are refused and not dropped.
    return [name.strip("#") for name in names[: left[1] if len(left) > 1 else None]]


def _lacks_tolerance(sizes: Sequence[str], beside: Sequence[str]) -> bool:
    """Or the cells beside them are unmistakably tolerances, and the size's reader is to say that there are two."""
    return all(_BARE_SIZE.fullmatch(size) or cell[0] in "±+-" for size, cell in zip(sizes, beside, strict=True) if cell)


def _is_unsigned(cell: str) -> bool:
    return bool(re.match(r"[0.,]*[1-9]", tidy(cell)))


def _fold_tolerance(cells: dict[str, str], table: Sequence[Mapping[str, str]]) -> dict[str, str]:
    """A spreadsheet keeps the nominal size and its deviations in cells of their own."""
    upper, lower, tolerance, either_way = (cells.get(name, "") for name in PASTED.names)
    cells = {name: cell for name, cell in cells.items() if name not in PASTED.names}
    if bool(upper or lower) + bool(tolerance) + bool(either_way) > 1:
        raise Refusal(Text("link_tolerance_twice"))
    if upper or lower:
        # A sheet may write 0.1 under "lower" for −0.1, so an empty cell beside it cannot be taken for zero.
        if not (upper and lower):
            raise Refusal(Text("link_one_deviation"))
        # Only a minus somewhere in the column shows that its signs are written.
        if _is_unsigned(lower) and not any(tidy(row.get("lower", "")).startswith("-") for row in table):
            raise Refusal(Text("lower_needs_sign", text=lower[:30]))
        if tidy(upper).startswith("-") and not tidy(lower).startswith("-"):
            raise Refusal(Text("deviations_swapped"))
        tolerance = "/".join(each if tidy(each).startswith(("+", "-")) else f"+{each}" for each in (upper, lower))
    elif either_way:
        tolerance = f"±{tidy(either_way).lstrip('±+/- ')}"
    if tolerance and "size" in cells:
        # Said outright, so that deviations in µm or inches do not lend their unit to a size in mm.
        in_mm = _TRAILING_UNIT.fullmatch(tidy(tolerance)) and cells["size"][-1].isdigit()
        cells["size"] += f"{' mm' if in_mm else ''} {tolerance}"
    return cells


PASTED = Folded(("upper", "lower", "tolerance", "either_way"), _fold_tolerance, _recognise)
