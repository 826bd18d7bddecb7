"""Quantities, formulas, inputs and the record of a solution. Knows no engineering."""

from .expression import Expr, Term
from .fields import Choice, Field, Label, MaybeChoice, Written, optional
from .inputs import Inputs, lacking
from .measure import Maybe, Measure
from .quantity import Quantity, quantity
from .text import Refusal, Sentences, Text, blame
from .voice import Designation, Voice
from .worksheet import Sheet

__all__ = [
    "Choice",
    "Designation",
    "Expr",
    "Field",
    "Inputs",
    "Label",
    "Maybe",
    "MaybeChoice",
    "Measure",
    "Quantity",
    "Refusal",
    "Sentences",
    "Sheet",
    "Term",
    "Text",
    "Voice",
    "Written",
    "blame",
    "lacking",
    "optional",
    "quantity",
]
