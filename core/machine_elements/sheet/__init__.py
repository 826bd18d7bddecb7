"""Quantities, formulas, inputs and the record of a solution. Knows no engineering."""

from .expression import Expr, Term
from .fields import Choice, Field, Label, Written, optional
from .inputs import Inputs
from .measure import Measure
from .quantity import Quantity, quantity
from .rows import Rows
from .text import Refusal, Text, blame
from .voice import Designation, Voice
from .worksheet import Sheet

__all__ = [
    "Choice",
    "Designation",
    "Expr",
    "Field",
    "Inputs",
    "Label",
    "Measure",
    "Quantity",
    "Refusal",
    "Rows",
    "Sheet",
    "Term",
    "Text",
    "Voice",
    "Written",
    "blame",
    "optional",
    "quantity",
]
