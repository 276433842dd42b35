"""The text, controls and windows of other programs, through the accessibility interface of the system."""
