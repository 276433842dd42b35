"""From what a speech model wrote to what a person would write: numbers, dates, addresses, and no fillers."""

from voicecontrol.text.forms import written_form
from voicecontrol.text.numbers import digits_of, whole_number

__all__ = ["digits_of", "whole_number", "written_form"]
