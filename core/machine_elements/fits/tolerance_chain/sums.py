"""The worst-case and statistical sums of a chain, and each link's share of them."""

from collections.abc import Sequence
from typing import NamedTuple

from ...sheet import Designation, Expr, Quantity, Sheet, Term, Text, maths
from ...sheet.digits import plain
from ...sheet.kinds import PERCENT, SIZE
from ...sheet.record import Cell
from .links import OFFSET, Limits


class Sums(NamedTuple):
    """What some links come to together."""

    smallest: Term
    largest: Term
    mean: Term
    tolerance: Term
    statistical_tolerance: Term


class Share(NamedTuple):
    link: Limits
    worst_case: Term
    statistical: Term


def _difference(added: Sequence[Term], subtracted: Sequence[Term]) -> Expr:
    if not subtracted:
        return maths.total(added)
    return maths.total(added) - maths.total(subtracted) if added else -maths.total(subtracted)


def _extremes(links: Sequence[Limits]) -> tuple[Expr, Expr]:
    """The smallest and the largest sum."""
    added, subtracted = [link for link in links if link.adds], [link for link in links if not link.adds]
    return (
        _difference([link.smallest for link in added], [link.largest for link in subtracted]),
        _difference([link.largest for link in added], [link.smallest for link in subtracted]),
    )


def _root_sum_square(links: Sequence[Limits]) -> Expr:
    return maths.sqrt(maths.total(link.tolerance**2 for link in links))


def nominal_sum(links: Sequence[Limits]) -> Expr:
    added, subtracted = ([link.nominal for link in links if link.adds is way] for way in (True, False))
    return _difference(added, subtracted)


def work_closing(sheet: Sheet, links: Sequence[Limits]) -> Sums:
    sheet.heading("worst_case")
    nominal = sheet.step("nominal", nominal_sum(links), SIZE)
    low, high = _extremes(links)
    smallest, largest = sheet.step("size_min", low, SIZE), sheet.step("size_max", high, SIZE)
    tolerance = sheet.step("tolerance", maths.total(link.tolerance for link in links), SIZE)
    sheet.step("upper_deviation", largest - nominal, OFFSET)
    sheet.step("lower_deviation", smallest - nominal, OFFSET)
    sheet.heading("statistical_sum")
    mean = sheet.step("size_mean", (largest + smallest) / 2, SIZE)
    return Sums(smallest, largest, mean, tolerance, sheet.step("statistical_tolerance", _root_sum_square(links), SIZE))


def work_known(sheet: Sheet, links: Sequence[Limits], *, statistical: bool) -> Sums:
    """The sums of the known links. Those that the method does not use get no step."""
    sheet.heading("known_links")
    unseen = sheet.scratch()
    for_worst_case, for_statistics = (unseen, sheet) if statistical else (sheet, unseen)
    low, high = _extremes(links)
    smallest, largest = sheet.step("known_min", low, SIZE), sheet.step("known_max", high, SIZE)
    return Sums(
        smallest,
        largest,
        for_statistics.step("known_mean", (largest + smallest) / 2, SIZE),
        for_worst_case.step("known_tolerance", maths.total(link.tolerance for link in links), SIZE),
        for_statistics.step("known_statistical_tolerance", _root_sum_square(links), SIZE),
    )


def shares_of(links: Sequence[Limits], sums: Sums) -> list[Share]:
    """Empty if no link has a tolerance."""
    whole, variance = float(sums.tolerance), float(sums.statistical_tolerance) ** 2
    return [
        Share(
            link,
            Term("shares", Quantity(float(link.tolerance) / whole, PERCENT), given=False),
            Term("statistical_shares", Quantity(float(link.tolerance) ** 2 / variance, PERCENT), given=False),
        )
        for link in (links if whole else ())
    ]


def work_shares(sheet: Sheet, shares: Sequence[Share], sums: Sums) -> None:
    """Publishes every link's shares, and shows the working for the largest."""
    sheet.publish("shares", [share.worst_case for share in shares], listed=False)
    sheet.publish("statistical_shares", [share.statistical for share in shares], listed=False)
    widest = max((share.link for share in shares), key=lambda link: link.tolerance.value)
    sheet.heading("widest_link")
    sheet.step("link_share", widest.tolerance / sums.tolerance, PERCENT, row=widest.row)
    sheet.step("link_statistical_share", (widest.tolerance / sums.statistical_tolerance) ** 2, PERCENT, row=widest.row)


def list_links(sheet: Sheet, links: Sequence[Limits]) -> None:
    columns = [Text(f"column_{name}") for name in ("link", "smallest", "largest", "link_tolerance")]
    rows: list[tuple[Cell, ...]] = [
        (link_title(link, signed=True), *map(_millimetres, (link.smallest, link.largest, link.tolerance)))
        for link in links
    ]
    sheet.table(Text("links_table"), columns, rows)


def list_shares(sheet: Sheet, shares: Sequence[Share]) -> None:
    columns = [Text("column_link"), Text("worst_case"), Text("statistical_sum")]
    rows = [(link_title(link), worst_case, statistical) for link, worst_case, statistical in shares]
    sheet.table(Text("shares_table"), columns, rows)


def link_title(link: Limits, *, signed: bool = False) -> str:
    sign = ("(+) " if link.adds else "(−) ") if signed else ""
    return f"{link.row} {sign}{link.name}".rstrip()


def _millimetres(term: Term) -> Designation:
    return Designation(plain(term.value, 3))
