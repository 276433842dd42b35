"""Which phrases go in before the keys that were pressed after them, and which must be refused."""

from editor.registry import Category, CommandInfo, Effect, Registry
from editor.translation.wording import tr
from editor.voice.control.meaning import Items, Meaning
from editor.voice.control.seams import EditsSinceSpeech
from editor.voice.language.intentions import Choose, Count, Run, ShowNumbers, Spell, Write, WriteMark


def concerns_text(meant: Meaning | None, registry: Registry[CommandInfo]) -> bool:
    """Save and the like do not: they take the text as it is now."""
    if not isinstance(meant, Run) or not (info := registry.get(meant.command)):
        return True
    return Effect.AT_CURSOR in info.effects


def objection(
    meant: Meaning | None, since: EditsSinceSpeech, registry: Registry[CommandInfo], *, lost_choices: bool
) -> str:
    """Why it is too late for a phrase; empty if it is not. Words are never given up."""
    if since in (EditsSinceSpeech.NOTHING, EditsSinceSpeech.MOVES) or meant is None:
        return ""
    if lost_choices and isinstance(meant, Count | Choose):
        return tr("Not chosen: the numbers went when you typed")
    if isinstance(meant, Write | Items | Spell | WriteMark | Count | ShowNumbers) or not concerns_text(meant, registry):
        return ""
    info = registry.get(meant.command) if isinstance(meant, Run) else None
    name = info.label if info else tr("Not done")
    if since is EditsSinceSpeech.EDITS:
        return tr("{name}: the text was changed after you spoke. Say it again").format(name=name)
    if info and ((info.asks and info.category is not Category.SEARCH) or Effect.REDOES in info.effects):
        return tr("{name}: you have typed since you spoke. Say it again").format(name=name)
    return ""
