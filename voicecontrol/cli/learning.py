"""The `voicecontrol learn` action, which adapts the large speech model to the user's voice."""

from argparse import Namespace
from pathlib import Path

from tqdm import tqdm

from voicecontrol.audio.files import read_audio
from voicecontrol.cli.actions import counted, existing_profile
from voicecontrol.errors import VoiceControlError
from voicecontrol.lab.listings import LISTING, read_transcripts
from voicecontrol.lab.texts import LabError, find_file
from voicecontrol.learning.process import check_model, learn_voice
from voicecontrol.profiles.voice_lessons import VoiceLessons, check_lesson
from voicecontrol.segment.recordings import spoken_part
from voicecontrol.signal import Samples


def learn(args: Namespace) -> None:
    if args.forget and args.folder:
        args.usage_error("--forget takes no FOLDER")
    profile = existing_profile(args.profile)
    lessons = VoiceLessons(profile)
    if args.forget:
        lessons.forget()
        print(f"What was learned is forgotten. The profile keeps its {counted(len(lessons.all()), 'lesson')}.")
        return
    check_model(profile)
    for lesson in _lessons_in(args.folder, args.language) if args.folder else ():
        lessons.add(*lesson)
    with tqdm(total=100, unit="%", leave=False, disable=None) as bar:
        report = learn_voice(profile, lambda done: bar.update(int(100 * done) - bar.n))
    print(
        f"Mistakes in {counted(report.words, 'word')} kept aside: {report.mistakes_before} before, "
        f"{report.mistakes_after} after.",
        "What was learned is now in use." if report.used else "That is no better, so dictation is unchanged.",
    )


def _lessons_in(folder: Path, language: str) -> list[tuple[str, Samples, str]]:
    """The text, sound and language of each recording that a folder lists. All are checked before any is stored."""
    if not (listing := find_file(folder / LISTING)):
        raise LabError(f"There is no {LISTING} in {folder}. Each of its lines has a file's name, a tab, and its words.")
    lessons = []
    for each in read_transcripts(listing, language):
        try:
            check_lesson(each.said, samples := spoken_part(read_audio(each.file)))
        except VoiceControlError as error:
            raise LabError(f"{each.place}: {error}") from error
        lessons.append((each.said, samples, each.language))
    return lessons
