"""A beam search whose callers say which tokens may follow, and when a hypothesis may end."""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from voicecontrol.signal import Frames
from voicecontrol.speech.search.tokens import TokenTree

State = TypeVar("State")


class Branch(NamedTuple, Generic[State]):
    """A hypothesis in the beam, finished or not."""

    log_probability: float
    tokens: tuple[int, ...]
    state: State
    """The caller's own state for this hypothesis, such as its position in a grammar."""
    node: int
    ended: bool = False

    def followed_by(self, token: int, log_probability: float, state: State) -> "Branch[State]":
        return Branch(self.log_probability + float(log_probability), (*self.tokens, token), state, self.node)

    def ending(self, log_probability: float) -> "Branch[State]":
        return self._replace(log_probability=self.log_probability + float(log_probability), ended=True)


class Beam(NamedTuple):
    """The limits by which a beam search prunes its hypotheses."""

    width: int
    margin: float
    """A branch whose log probability is this far under the best is given up."""
    most_tokens: int
    endings_compete: bool = False
    """Whether an ending must win a place in the beam too. The search then stops after `width` of them."""


Extend = Callable[[Branch[State], Frames], Iterable[Branch[State]]]
"""A function that gives a branch's continuations and endings, from the log probability of every token after it."""


def beam_search(tree: TokenTree, start: Branch[State], extend: Extend[State], beam: Beam) -> list[Branch[State]]:
    """Search the tree from `start`, and return the finished hypotheses in the order in which they were found."""
    branches, ended = [start], list[Branch[State]]()
    for _ in range(beam.most_tokens):
        weighed = zip(branches, tree.weigh([branch.node for branch in branches]), strict=True)
        found = sorted((each for pair in weighed for each in extend(*pair)), key=lambda each: -each.log_probability)
        if not beam.endings_compete:
            ended, found = ended + [each for each in found if each.ended], [each for each in found if not each.ended]
        least = max((each.log_probability for each in (*ended, *found[:1])), default=0) - beam.margin
        hopeful = [each for each in found[: beam.width] if each.log_probability > least]
        ended += [each for each in hopeful if each.ended]
        branches = [each._replace(node=tree.add(each.node, each.tokens[-1])) for each in hopeful if not each.ended]
        if not branches or (beam.endings_compete and len(ended) >= beam.width):
            break
    return ended
