"""Decides whether an utterance is a command, text or a refusal: the matchers, and the arbiter that weighs them."""
