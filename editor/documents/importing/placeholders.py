"""The words that stand where a file has something that cannot be shown."""

from enum import StrEnum

from editor.translation.wording import later, tr


class Missing(StrEnum):
    CHART = later("Chart")
    DIAGRAM = later("Diagram")
    SHAPE = later("Shape")
    OBJECT = later("Embedded object")
    CONTROL = later("Form control")
    FIELD = later("Field")
    EQUATION = later("Equation")


def placeholder(kind: Missing, description: str = "") -> str:
    description = " ".join(description.split())
    return f"[{tr(kind)}: {description}]" if description else f"[{tr(kind)}]"
