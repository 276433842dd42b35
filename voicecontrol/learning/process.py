"""Runs voice adaptation in a subprocess, which has a low priority, can be killed, and gives its memory back."""

import json
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from voicecontrol.dictation.forms.comparing import normalised
from voicecontrol.errors import ModelError, ProfileError
from voicecontrol.messages import Message
from voicecontrol.profiles.profile import Profile
from voicecontrol.profiles.voice_lessons import LearningReport, VoiceLesson, VoiceLessons
from voicecontrol.speech.catalog import Ability, SpeechModel, first_with, learning_model

LEAST_SENTENCES = 3
_POLL_SECONDS = 0.2


def words_of(lesson: VoiceLesson) -> tuple[str, ...]:
    """A lesson's normalised words, which are the same for every reading of one sentence."""
    return tuple(normalised(lesson.text, lesson.language))


def check_model(profile: Profile) -> SpeechModel:
    """Return the profile's speech model. Raises `ModelError` unless it is downloaded and can learn a voice."""
    if (model := learning_model(profile.settings())) and model.stored():
        return model
    name = (model or first_with(Ability.LEARNS_VOICE)).name
    raise ModelError(Message("learning_needs_large", command=f"voicecontrol config dictation_model={name}"))


def learn_voice(profile: Profile, on_progress: Callable[[float], object] = lambda _: None) -> LearningReport:
    """Adapt the speech model to the profile's lessons, and use the result if it does better on some held-out ones.

    `on_progress` is told several times a second how much is done, from 0 to 1. It can stop the learning by raising.
    """
    check_model(profile)
    found = len(set(map(words_of, VoiceLessons(profile).all())))
    if found < LEAST_SENTENCES:
        raise ProfileError(Message("too_few_lessons", least=LEAST_SENTENCES, found=found))
    news = _run_worker(profile, on_progress)
    if "report" not in news:
        raise ModelError(Message(news["error"], **news["values"]))
    return LearningReport(**news["report"])


def _run_worker(profile: Profile, on_progress: Callable[[float], object]) -> dict[str, Any]:
    """Run `worker.py` to its end, and return its merged messages. They hold an `error` unless it sent a `report`."""
    command, pipe = [sys.executable, "-m", "voicecontrol.learning.worker", str(profile.path)], subprocess.PIPE
    news: dict[str, Any] = {"progress": 0.0}
    with (
        tempfile.TemporaryFile() as errors,
        subprocess.Popen(command, cwd=Path(__file__).parents[2], stdin=pipe, stdout=pipe, stderr=errors) as worker,
    ):

        def read() -> None:
            for line in worker.stdout or ():
                news.update(json.loads(line))

        (reader := threading.Thread(target=read, daemon=True)).start()
        try:
            while reader.is_alive():
                on_progress(news["progress"])
                reader.join(_POLL_SECONDS)
        finally:
            worker.kill()
            reader.join()
        errors.seek(0)
        cause = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
    return {"error": "learning_stopped", "values": {"cause": cause or "perhaps memory ran out"}} | news
