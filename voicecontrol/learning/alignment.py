"""Aligns a known text's tokens with the sound, by the forward-backward algorithm of a token-and-duration transducer.

A cell of the lattice is a step of the sound and a count of the tokens written. From each, the model emits the next
token or a blank, and then moves on by a duration (Xu and others, 2023).
"""

from typing import NamedTuple

import numpy as np

from voicecontrol.signal import Frames
from voicecontrol.speech.parakeet.inputs import DURATIONS


class TokenAlignment(NamedTuple):
    log_probability: float
    """The log probability of the text, summed over all alignments."""
    blanks: np.ndarray
    tokens: np.ndarray
    """The posterior of each token transition, by steps, counts and durations. `blanks` has that of each blank."""


def aligned(blank: Frames, token: Frames, duration: Frames) -> TokenAlignment:
    """Run forward-backward, given each cell's log probabilities of a blank, of the next token and of each duration."""
    steps, counts = blank.shape
    blanks, tokens = (each[..., None].astype(float) + duration for each in (blank, token))
    blanks[..., 1] = np.logaddexp(blanks[..., 0], blanks[..., 1])  # a blank always moves on
    blanks[..., 0] = tokens[:, -1] = -np.inf
    before, after = np.full((2, steps + DURATIONS, counts + 1), -np.inf)
    before[0, 0] = after[steps:, counts - 1] = 0
    for step in range(steps):
        before[step, :-1] = _within_step(before[step, :-1], tokens[step, :-1, 0])
        ahead = slice(step + 1, step + DURATIONS)
        before[ahead, :-1] = np.logaddexp(before[ahead, :-1], before[step, :-1] + blanks[step, :, 1:].T)
        before[ahead, 1:] = np.logaddexp(before[ahead, 1:], before[step, :-1] + tokens[step, :, 1:].T)
    for step in reversed(range(steps)):
        ahead = slice(step + 1, step + DURATIONS)
        moves = np.logaddexp(after[ahead, :-1] + blanks[step, :, 1:].T, after[ahead, 1:] + tokens[step, :, 1:].T)
        after[step, :-1] = _within_step(np.logaddexp.reduce(moves)[::-1], tokens[step, :-1, 0][::-1])[::-1]
    total = after[0, 0]
    reached = before[:steps, :-1, None] - total
    landing = np.stack([after[move : move + steps] for move in range(DURATIONS)], axis=-1)
    return TokenAlignment(total, np.exp(reached + blanks + landing[:, :-1]), np.exp(reached + tokens + landing[:, 1:]))


def _within_step(arrived: np.ndarray, onward: np.ndarray) -> np.ndarray:
    """Add the paths that emit tokens of zero duration, and so go from count to count within one step."""
    travelled = np.concatenate([[0], np.cumsum(onward)])
    return travelled + np.logaddexp.accumulate(arrived - travelled)
