"""Prints the reference of the library's public names, from their signatures and docstrings.

python -m scripts.library_reference > docs/api.md
"""

import ast
import importlib.util
import sys
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path

_INTRODUCTION = """# Look up a name in the library

Import each of these from `voicecontrol`. They are the whole public API: members that are not listed, and the
submodules, may change. [Use the library](library.md) has examples.
`python -m scripts.library_reference` generates this page."""

# Each public name, followed by the methods and attributes that programs may rely on. `*` stands for all the fields or
# an enumeration's values, and a trailing `()` says that programs may call the class's constructor.
_PUBLIC = {
    "Recognising": (
        "Recognizer() profile enroll enroll_text remove recognize recognize_chain prepare correct undo_correction"
        " learn_confirmed check weak_over_typing enroll_name name_takes explain missing_model check_settings"
        " engine_warning",
        "Result command best confidence cost refusal problem ranking origin text alternatives words doubtful unheard"
        " language quotation join audio start end decided offset feed near_miss first_try accepted refused_text",
        *("SECOND_TRY_SECONDS", "Word *", "Refusal *", "Origin *", "Enrolment *", "PhraseEnrolment *", "Lesson"),
        *("Finding *", "Vocabulary() *", "Phrase() *", "Dictation() *"),
    ),
    "Listening and transcribing": (
        "Listener() set_mode expect time_of wait close",
        *("Mode *", "Status *", "State * flowing", "Utterance"),
        "Transcriber() phrase transcribe results",
        "use_one_blas_thread",
    ),
    "Sound": (
        *("Samples", "RATE", "Microphone()", "microphones", "Device *", "FileSource() warning", "Feed"),
        *("read_audio", "read_part", "is_recording", "play", "level_flaw"),
    ),
    "Profiles": (
        "Profile() commands takes audio remove_takes phrases remove_phrases settings configure to_bytes extras"
        " set_extra",
        *("Take *", "Settings allowed"),
        "ProfileFolder() saved default path_for make_default delete erase_caches",
        "VoiceLessons() add all audio remove learned undo forget",
        *("VoiceLesson *", "learn_voice", "LearningReport *"),
    ),
    "Speech models": (
        "SPEECH_MODELS",
        "SpeechModel name repository family languages abilities megabytes description beside stored fetch"
        " missing_megabytes megabytes_on_disk delete",
        *("stored_models", "speech_languages", "large_model_drawback", "model_loss", "ModelLoss *"),
    ),
    "Writing what was heard": (
        *("dictate", "dictate_mark", "prepare_dictation", "heard_tokens"),
        *("Token text heard pause kind attach case span", "TokenKind *", "Attach *", "Case *"),
        *("Place() *", "Layout *", "Slot *", "Style() options", "WritingOptions() * of"),
        "Edit text remove_before remove_after style tokens left_out corrects_last",
        *("RecordingWriter() write write_all", "written_form", "fluent_form"),
        *("Terms() hints", "VocabularyEntry() *", "parse_word_list", "format_word_list"),
        *("marks", "wording", "Mark command", "Role *", "is_instruction", "SURE_INSTRUCTION"),
    ),
    "Words and text": (
        *("sentence_ends", "begins_sentence", "spaced", "raised", "in_small_letters", "first_word", "LIST_ITEM"),
        *("word_class", "WordClass *", "CONTENT_CLASSES", "whole_number", "digits_of", "without_accents"),
        *("sound_alike", "homophones", "likeness", "similar_words", "commonness"),
        *("decode_text", "guess_encoding", "EncodingGuess *"),
        "NGram() learn probability backoff contexts followers",
    ),
    "Parts that you can replace": (
        *("Source open read close", "Features metric extract", "Speech() frames start end"),
        *("Metric() distances", "Engine train costs"),
    ),
    "Errors": ("VoiceControlError message code values", "Message *"),
}

Definition = tuple[ast.stmt, str]
"""A statement that defines a name, and its docstring."""


def reference_page() -> str:
    blocks = [_INTRODUCTION]
    for heading, entries in _PUBLIC.items():
        blocks.append(f"## {heading}")
        for name, *members in map(str.split, entries):
            blocks += _entry(name.removesuffix("()"), members, constructed=name.endswith("()"))
    return "\n\n".join(filter(None, blocks)) + "\n"


def _entry(name: str, promised: list[str], *, constructed: bool) -> Iterator[str]:
    node, docstring = _find(name, "voicecontrol.api")
    yield f"### {name}"
    if not isinstance(node, ast.ClassDef):
        signature = _signature(name, node)
        yield f"`{signature}`" if signature != name else ""
        yield docstring
        return
    members = _definitions(node.body)
    fields = [
        key for key, (each, _) in members.items() if not isinstance(each, ast.FunctionDef) and not key.startswith("_")
    ]
    if "__init__" in members:
        constructor, notes = members["__init__"]
        assert isinstance(constructor, ast.FunctionDef)
        members = _definitions(constructor.body) | members
        yield f"`{_signature(name, constructor).removesuffix(' -> None')}`" if constructed else ""
        docstring = f"{docstring}\n\n{notes}".strip()
    elif constructed:
        yield f"`{name}({', '.join(key for key in fields if key in promised or '*' in promised)})`"
    yield docstring
    names = [key for each in promised for key in (fields if each == "*" else [each])]
    yield "\n".join(_bullet(key, *members[key]) for key in names)


def _bullet(name: str, node: ast.stmt, docstring: str) -> str:
    return f"- `{_signature(name, node)}`" + (f": {' '.join(docstring.split())}" if docstring else "")


def _signature(name: str, node: ast.stmt) -> str:
    match node:
        case ast.FunctionDef(returns=ast.expr() as returns):
            if any("property" in ast.unparse(decorator) for decorator in node.decorator_list):
                return f"{name}: {_annotation(returns)}"
            parameters = [each for each in ast.unparse(node.args).split(", ") if each not in ("self", "cls")]
            return f"{name}({', '.join(parameters)}) -> {_annotation(returns)}"
        case ast.AnnAssign(value=None):
            return f"{name}: {_annotation(node.annotation)}"
        case ast.AnnAssign(value=ast.expr() as value):
            default = ast.unparse(value) if isinstance(value, ast.Constant | ast.Tuple | ast.Attribute) else "..."
            return f"{name}: {_annotation(node.annotation)} = {default}"
        case ast.Assign(value=ast.Constant() as value):
            return f"{name} = {ast.unparse(value)}"
    return name


def _annotation(node: ast.expr) -> str:
    return ast.unparse(node).strip("'")


def _find(name: str, module: str) -> Definition:
    """Follow a name's imports to the statement that defines it."""
    node, docstring = _module_definitions(module)[name]
    return _find(name, node.module or module) if isinstance(node, ast.ImportFrom) else (node, docstring)


@cache
def _module_definitions(module: str) -> dict[str, Definition]:
    spec = importlib.util.find_spec(module)
    assert spec and spec.origin
    return _definitions(ast.parse(Path(spec.origin).read_text("utf-8")).body)


def _definitions(body: list[ast.stmt]) -> dict[str, Definition]:
    """The names that these statements define. The source is read because Python discards attributes' docstrings."""
    found: dict[str, Definition] = {}
    for node, following in pairwise([*body, ast.Pass()]):
        match node:
            case ast.ClassDef() | ast.FunctionDef():
                found[node.name] = node, ast.get_docstring(node) or ""
            case ast.ImportFrom():
                found |= {alias.name: (node, "") for alias in node.names}
            case ast.AnnAssign(target=target) | ast.Assign(targets=[target]):
                docstring = ast.get_docstring(ast.Module([following], [])) or ""
                for each in target.elts if isinstance(target, ast.Tuple) else [target]:
                    found[ast.unparse(each).removeprefix("self.")] = node, docstring
    return found


if __name__ == "__main__":
    sys.stdout.buffer.write(reference_page().encode())
