"""Turns the words that a speech model heard into written text: punctuation, numbers, disfluencies and capitals."""
