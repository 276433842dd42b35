"""From an utterance to a command, text or a refusal: the matchers, and the arbiter that weighs them."""
