"""Fit the weights that decide whether a take of the `robust` features was matched.

python -m training.takes KEYBOARDS WORDS... --others FOLDER... [--unheard FOLDER...]

Each folder of WORDS holds <speaker>/<word>/<take>. The report is on speakers, words and keyboards that were left out
of both the weights and the thresholds. Talk in the `unheard` folders is never fitted on.
"""

import argparse
import zlib
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np

from training import rooms
from training.sessions import CONDITIONS, Session, pairings, record
from training.trials import Phrase
from training.verifier import accepts, fit, log_odds_of, store
from voicecontrol.matching.second_look import SecondLook
from voicecontrol.matching.verifier import case_of, gather_evidence, is_toss_up

FALSE_SHARE = {"several_takes": 0.02, "one_take": 0.01}  # of words that were never taught, in large profiles
_LOST_TO_TALK = 0.001  # the share of obeyed commands that the model against talk may refuse
_SPREAD_PERCENTILE = 90  # takes that differ more than this must not make a command accept still more
_LARGE = 20  # commands
_LONE_WORDS = 120
_FOLDS = 3


class Voice(NamedTuple):
    folder: Path
    fold: int
    """Each fold has its own speakers and its own keyboards."""
    altered: bool


class Trial(NamedTuple):
    evidence: dict[str, float]
    right: bool
    toss_up: bool
    taught: bool
    commands: int
    condition: str
    words: Phrase
    voice: Voice


def trials_of(voice: Voice, session: Session) -> list[Trial]:
    trials = []
    for (phrase, condition, speech), templates in pairings(session):
        if speech:
            match, name = templates.bank.match(speech.frames), " ".join(phrase)
            costs = templates.command_costs(match)
            look = SecondLook(templates, speech, match, costs)
            evidence = gather_evidence(templates, speech, match, costs, look.best)
            evidence |= look.evidence(evidence)
            right, toss_up = look.best == name, is_toss_up(look.costs, look.best)
            trials.append(Trial(evidence, right, toss_up, name in costs, len(costs), condition, phrase, voice))
    return trials


def _record(voice: Voice, keyboards: Path, others: list[Path]) -> Session:
    boards = [rooms.read_keyboard(board) for board in sorted(keyboards.iterdir())[voice.fold :: _FOLDS]]
    return record(voice.folder, boards, others, altered=voice.altered)


def with_lone_words(sessions: list[tuple[Voice, Session]]) -> list[tuple[Voice, Session]]:
    """Adds, for each large vocabulary, the words of the other folders: a lone word is the hardest kind of talk."""
    rng, real = np.random.default_rng(0), [(voice, session) for voice, session in sessions if not voice.altered]
    added = []
    for voice, session in real:
        if len(session.takes) > _LARGE:
            foreign = [each for other, of in real if other.folder.parent != voice.folder.parent for each in of.said]
            words = [each for each in foreign if each.phrase and each.condition == "quiet"]
            said = [words[n]._replace(phrase=(), condition="lone words") for n in rng.permutation(len(words))]
            added.append((voice, Session(session.takes, said[:_LONE_WORDS])))
    return sessions + added


class Table:
    """The trials of one case, as columns."""

    def __init__(self, case: str, trials: list[Trial], unheard: list[str]) -> None:
        self.case = case
        self.names = [name for name in trials[0].evidence if len({trial.evidence[name] for trial in trials}) > 1]
        self.rows = np.array([[trial.evidence[name] for name in self.names] for trial in trials])
        _, right, toss_up, taught, commands, condition, words, voices = zip(*trials, strict=True)
        self.right, self.toss_up, self.taught, self.condition = map(np.array, (right, toss_up, taught, condition))
        self.large, self.length = np.array(commands) > _LARGE, np.array([len(each) for each in words])
        self.real = np.array([not voice.altered for voice in voices])
        self.speaker = np.array([voice.folder.name for voice in voices])
        self.corpus = np.array([voice.folder.parent.name for voice in voices])
        self.voice_fold = np.array([voice.fold for voice in voices])
        self.word_fold = np.array([zlib.crc32(repr(each or n).encode()) % _FOLDS for n, each in enumerate(words)])
        self.heard = ~np.isin(self.condition, unheard)

    def fit(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The model against all that is not the command, and the one against talk alone."""
        used, rows = used & self.heard, self.rows.copy()
        for column, name in enumerate(self.names):
            if "spread" in name and name != "usual_spread":
                limit = np.percentile(rows[used & self.real, column], _SPREAD_PERCENTILE)
                rows[:, column] = np.minimum(rows[:, column], limit)
        guarded = self.real & self.large & ~self.taught & (self.length == 1)
        general = fit(rows[used], self.right[used], guarded[used], FALSE_SHARE[self.case])
        obeyed = self.real & self.right & accepts(general, rows)
        used &= self.right | (self.length == 0)
        emphasis = np.where(self.right, 1, 5)[used]
        return general, fit(rows[used], self.right[used], obeyed[used], 1 - _LOST_TO_TALK, emphasis)

    def left_out(self) -> np.ndarray:
        """Each trial's log odds, by models that know neither its speaker, its keyboard nor its word."""
        odds = np.empty(len(self.rows))
        for voices, words in np.ndindex(_FOLDS, _FOLDS):
            models = self.fit((self.voice_fold != voices) & (self.word_fold != words))
            test = (self.voice_fold == voices) & (self.word_fold == words)
            odds[test] = np.min([log_odds_of(model, self.rows[test]) for model in models], axis=0)
        return odds

    def report(self, odds: np.ndarray) -> None:
        fired = (odds > 0) & ~self.toss_up
        obeyed = fired & self.right
        print(f"{self.case}. Per cent obeyed, mean/worst speaker: {', '.join(CONDITIONS)}; then of other words fired")
        for real, corpus, large in sorted(set(zip(self.real, self.corpus, self.large, strict=True)), reverse=True):
            own = (self.real == real) & (self.corpus == corpus) & (self.large == large) & (self.length == 1)
            cells = []
            for condition in CONDITIONS:
                said = own & self.taught & (self.condition == condition)
                shares = [obeyed[said & (self.speaker == each)].mean() for each in np.unique(self.speaker[said])]
                cells.append(f"{100 * obeyed[said].mean():5.1f}/{100 * min(shares):<3.0f}" if shares else " " * 9)
            title = f"{corpus}, {'many' if large else 'few'}{'' if real else ', altered'}"
            print(f"  {title:26}", *cells, f"{100 * fired[own & ~self.taught].mean():5.1f}")
        if (phrases := self.real & (self.length > 1)).any():
            known, others = obeyed[phrases & self.taught].mean(), fired[phrases & ~self.taught].mean()
            print(f"  phrases obeyed {known:.1%}, others fired {others:.1%}")
        for kind in np.unique(self.condition[self.length == 0]):
            own = self.condition == kind
            print(f"  {kind}: {fired[own].sum()} of {own.sum()} fired, at log odds up to {odds[own].max():.1f}")


def fit_trials(trials: list[Trial], unheard: list[str]) -> None:
    for case in FALSE_SHARE:
        table = Table(case, [trial for trial in trials if case_of(trial.evidence) == case], unheard)
        table.report(table.left_out())
        for name, model in zip((case, f"{case}_or_talk"), table.fit(table.heard), strict=True):
            store("robust", name, table.names, model)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("keyboards", type=Path)
    parser.add_argument("words", type=Path, nargs="+")
    parser.add_argument("--others", type=Path, nargs="+", required=True, help="folders of sounds that are no commands")
    parser.add_argument("--unheard", type=Path, nargs="*", default=[], help="the same, for the report alone")
    args = parser.parse_args()
    voices = [
        Voice(folder, number % _FOLDS, altered)
        for words in args.words
        for number, folder in enumerate(sorted(words.iterdir()))
        for altered in (False, True)
    ]
    with ProcessPoolExecutor() as pool:
        recording = [pool.submit(_record, voice, args.keyboards, args.others + args.unheard) for voice in voices]
        sessions = with_lone_words([(voice, job.result()) for voice, job in zip(voices, recording, strict=True)])
        trials = [trial for found in pool.map(trials_of, *zip(*sessions, strict=True)) for trial in found]
    fit_trials(trials, [folder.name for folder in args.unheard])


if __name__ == "__main__":
    main()
