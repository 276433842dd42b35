"""Errors, warnings and statuses carry a code and values."""

import ast
import copy
import queue
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from string import Formatter

import pytest

import voicecontrol
from tests.speech import clip
from voicecontrol import (
    Dictation,
    FileSource,
    Listener,
    Message,
    Settings,
    State,
    Vocabulary,
    VoiceControlError,
    errors,
)
from voicecontrol.messages import ENGLISH

LIBRARY = Path(voicecontrol.__file__).parent


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def calls(*names):
    for path in LIBRARY.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in names:
                yield path.relative_to(LIBRARY), node


def test_every_message_is_given_the_values_of_its_code():
    made = [call for _, call in calls("Message", "UnavailableError") if isinstance(call.args[0], ast.Constant)]
    assert len(made) > 50
    for call in made:
        assert {each.arg for each in call.keywords} == fields(ENGLISH[call.args[0].value]), ast.unparse(call)


def test_only_the_command_line_and_the_lab_raise_errors_without_a_code():
    raised = calls(*(name for name in vars(errors) if name.endswith("Error")))
    plain = {path.parts[0] for path, call in raised if isinstance(call.args[0], ast.Constant | ast.JoinedStr)}
    assert plain <= {"cli", "lab"}


def test_an_error_keeps_its_code_from_another_process():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        error = pool.submit(Settings().changed, {"vote": "{0}"}).exception()
    assert isinstance(error, VoiceControlError)
    assert (type(str(error)), str(error)) == (str, "vote cannot be “{0}”. It takes: 1 to 100")
    assert (error.code, error.values) == ("setting_value", {"key": "vote", "value": "{0}", "allowed": "1 to 100"})


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_keeps_its_code(duplicate):
    message = duplicate(Message("model_path", path=Path("here")))
    assert (message, message.code) == ("There is no model folder or file here.", "model_path")
    assert message.values == {"path": "here"}


def test_a_status_has_a_code(recognizer, tmp_path):
    statuses = queue.SimpleQueue()
    with Listener(recognizer, print, source=FileSource(tmp_path / "absent.wav"), on_status=statuses.put):
        while (status := statuses.get(timeout=20)).state is not State.FAULT:
            pass
    assert (status.message.code, status.message.values["path"]) == ("audio_unreadable", str(tmp_path / "absent.wav"))


def test_a_warning_and_a_results_problem_have_codes(hub, recognizer):
    assert [warning.code for warning in recognizer.enroll("redo", clip("paste")).warnings] == ["take_confusable"]
    assert recognizer.recognize(clip("lights on"), Vocabulary(dictation=Dictation())).problem.code == "model_missing"
