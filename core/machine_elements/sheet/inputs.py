"""A class whose attributes declare inputs, and the reading of all of them together."""

from collections.abc import Mapping
from functools import lru_cache
from numbers import Real
from typing import Any, ClassVar, Self, dataclass_transform

from ..mistakes import AuthorError
from .fields import LONGEST_TEXT, Choice, Context, Field
from .record import Given
from .text import Missing, Refusal, Text, UnknownName, blame

_OF_LINKS = ("lock", "hide", "steps", "exercise", "typed", "guessed")
RESERVED = ("lang", "conventions", "units", "digits", "find", "format", "seed", *_OF_LINKS)


def is_empty(typed: object) -> bool:
    if isinstance(typed, str):
        return not typed.strip()
    if typed is None or type(typed) is list:
        return not typed
    if isinstance(typed, (int, float)):
        return typed != typed
    # The empty cells of a data frame.
    return (isinstance(typed, Real) and typed != typed) or type(typed).__name__ == "NAType"


def lacking(**inputs: object) -> list[str]:
    """The names of those that are None, for `Sheet.not_checked`."""
    return [name for name, value in inputs.items() if value is None]


def nearest(name: str, known: list[str]) -> list[str]:
    from difflib import get_close_matches  # Only a slip pays for this import.

    return get_close_matches(name[:100].lower(), known, n=1, cutoff=0.5)


@dataclass_transform(kw_only_default=True, eq_default=False)
class Inputs:
    """Base of calculators, of table rows, and of groups of inputs that calculators share."""

    inputs: ClassVar[Mapping[str, Field[Any]]] = {}
    """The declarations by name, in the order in which they are read and shown."""
    order: ClassVar[tuple["str | type[Inputs]", ...]] = ()
    """Names, or classes of inputs, that come first. The rest follow: those of each base in turn, then its own."""

    def __init_subclass__(cls) -> None:
        inherited = [base for base in cls.__bases__ if issubclass(base, Inputs)]
        listed = (*vars(cls).get("order", ()), *inherited, *vars(cls))
        names = dict.fromkeys(name for each in listed for name in ([each] if isinstance(each, str) else each.inputs))
        own = {name for name, field in vars(cls).items() if isinstance(field, Field)}
        ours = (name for base in inherited for name in dir(base) if name not in base.inputs)
        if taken := own & {*RESERVED, "values", *ours}:
            raise AuthorError(f"{cls.__name__} cannot have an input called {min(taken)}. Give it another name.")
        cls.inputs = {name: field for name in names if isinstance(field := getattr(cls, name, None), Field)}

    def __init__(self, /, **typed: object) -> None:
        self.typed = typed
        self.values: dict[str, Any] = {}
        """What was read from it."""

    @classmethod
    def from_typed(cls, typed: Mapping[str, object], context: Context) -> tuple[Self, list[Given]]:
        """An instance whose attributes are the values read, and the record of that reading."""
        for name in typed:
            if name not in cls.inputs:
                raise _unknown(str(name), list(cls.inputs))
        instance, given = cls(), []
        typed = instance.typed = {name: value for name, value in typed.items() if not is_empty(value)}
        values, name = instance.values, ""
        try:
            for name, field in cls.inputs.items():
                if field.optional and field.default is None and name not in typed:
                    values[name] = None
                elif read := instance._read_field(field, typed, context):
                    given.append(read._replace(guessed=True) if name in context.guessed and not read.assumed else read)
                    if read.implied:
                        cls._take_implied(read, typed, context)
        except Refusal as refusal:
            refusal.field = refusal.field or name
            raise
        return instance, given

    def _read_field(self, field: Field[Any], typed: Mapping[str, object], context: Context) -> Given | None:
        name = field.name
        value = typed.get(name)
        for choice, options in field.when.items():
            if self.values.get(choice) not in options:
                if value is not None:
                    raise Refusal(self._does_not_apply(choice))
                # Any other field that does not apply stays unread, so that using it fails in the tests.
                if field.optional:
                    self.values[name] = None
                return None
        if value is not None and field.needs and not any(other in typed for other in field.needs):
            raise Refusal(Text("only_beside", inputs=[Text(f"terms.{other}.label") for other in field.needs]))
        if isinstance(field, Choice) and field.inferred:
            self.values[name] = self.infer(field, typed) if value is None else field.read(value, context).value
            return None
        if value is None and field.default_text(context.conventions) is None:
            if not field.optional:
                raise Missing(Text("missing"))
            self.values[name] = None
            return None
        is_small = value is None or type(value) in (int, float) or (type(value) is str and len(value) <= LONGEST_TEXT)
        self.values[name], given = (_read_again if is_small else _read)(field, value, context)
        return given

    @classmethod
    def _take_implied(cls, read: Given, typed: dict[str, object], context: Context) -> None:
        for name, text in read.implied:
            if name in cls.inputs and _contradicts(cls.inputs[name], typed.setdefault(name, text), text, context):
                raise Refusal(Text("implied_otherwise", input=Text(f"terms.{read.name}.label"), value=text), name)

    def is_typed(self, name: str) -> bool:
        """Whether the caller gave it, and it is no default."""
        return name in self.typed

    def _does_not_apply(self, obstacle: str) -> Text:
        field, chosen = self.inputs[obstacle], self.values.get(obstacle)
        label = Text(f"terms.{obstacle}.label")
        if chosen is None or not isinstance(field, Choice):
            return Text("applies_only_with", choice=label)
        return Text("does_not_apply", choice=label, value=field.label(chosen))

    @classmethod
    def is_open(cls, name: str, typed: Mapping[str, object]) -> bool:
        """False if the same thing is given in another way, as a weld's throat is by its leg."""
        given = {each: value for each, value in typed.items() if not is_empty(value)}
        switches = [(cls.inputs[choice], options) for choice, options in cls.inputs[name].when.items()]
        return all(
            (given.get(switch.name) or cls.infer(switch, given)) in options
            for switch, options in switches
            if isinstance(switch, Choice) and switch.inferred
        )

    @classmethod
    def infer(cls, choice: Choice, typed: Mapping[str, object]) -> str:
        """The first option that admits all the inputs given, or as many of the first ones as any does."""
        options = list(choice.choices)
        for name, field in cls.inputs.items():
            if name in typed and choice.name in field.when:
                options = [option for option in options if option in field.when[choice.name]] or options
        return options[0]


def _read(field: Field[Any], typed: object, context: Context) -> tuple[Any, Given]:
    """The value for the calculator's body, and its record. If nothing is `typed`, of the default."""
    if typed is None:
        reading = field.read(field.default_text(context.conventions), context._replace(lang="en"))
        return reading.value, Given(field.name, "", reading.canonical, reading.shown, True, field.typical)
    reading = field.read(typed, context)
    echo = " ".join(typed.split()) if isinstance(typed, str) else ""
    value, canonical, shown, doubt, implied = reading
    return value, Given(field.name, echo, canonical, shown, doubt=doubt, implied=implied)


def _contradicts(field: Field[Any], typed: object, implied: str, context: Context) -> bool:
    with blame(field.name):
        return field.read(typed, context).canonical != implied


_read_again = lru_cache(maxsize=256, typed=True)(_read)
"""A keystroke, or a step of a search, changes one field of many."""


def _unknown(name: str, known: list[str]) -> Refusal:
    if close := nearest(name, known):
        return UnknownName(Text("unknown_input_near", nearest=close[0]), name)
    return UnknownName(Text("unknown_input", known=known), name)
