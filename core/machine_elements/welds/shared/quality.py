"""The quality factor of a weld, from how it was inspected or typed. Calculators inherit these inputs."""

from ...sheet import Inputs, Maybe, MaybeChoice, Sheet, Term, Text
from ...standards.welds import QUALITY


class QualityInputs(Inputs):
    """Its fields stand in the form's ``material`` group."""

    inspection: MaybeChoice = MaybeChoice(*QUALITY, group="material")
    quality: Maybe = Maybe(low=0.1, high=1, group="material", rare=True)

    def quality_factor(self, sheet: Sheet) -> Term | None:
        """The typed factor, else the table's, or None if neither input was given."""
        if self.quality is not None or self.inspection is None:
            return self.quality
        note = Text("quality_of", inspection=Text(f"choices.inspection.{self.inspection}"))
        return sheet.lookup("quality", sheet.quantity(QUALITY[self.inspection], ""), note, source="moschidis (5-4)")
