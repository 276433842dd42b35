"""From the words that a speech model heard to the text that is written."""
