"""The mistakes of a calculator's author. Each says what to add. A reader's are `InputError`s."""

_HOW_TO_ADD = {
    "terms": ('{name}=("symbol", "Label")', '{name} = {{ symbol = "…", label = "…" }} under [terms]'),
    "checks": ('{name}="Label"', '{name} = {{ label = "…" }} under [checks]'),
    "choices": ('{name}=("Label", {{"{rest}": "Label"}})', '{name} = {{ {rest} = "…" }} under [choices]'),
}
_ANY_OTHER = ('{name}="Text"', '{name} = "…" under [{section}]')


class AuthorError(TypeError):
    pass


class MissingWords(AuthorError, LookupError):
    def __init__(self, key: str) -> None:
        section, name, rest = [*key.split(".", 2), "", ""][:3]
        in_code, in_file = (
            each.format(section=section, name=name, rest=rest) for each in _HOW_TO_ADD.get(section, _ANY_OTHER)
        )
        if name:
            cure = f"Add {in_code} to the calculator's Words, or {in_file} in its en.toml and el.toml."
        else:
            cure = f'Add words = Words("Title", …) to the calculator, or {key} = "…" to an en.toml in its folder.'
        super().__init__(f"There are no words for {key}. {cure}")
