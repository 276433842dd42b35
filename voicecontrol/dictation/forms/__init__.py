"""From what a speech model wrote to what a person would write: numbers, dates, addresses, and no fillers."""

from voicecontrol.dictation.forms.forms import Replacement, replacements, written_form
from voicecontrol.dictation.forms.numbers import digits_of, whole_number

__all__ = ["Replacement", "digits_of", "replacements", "whole_number", "written_form"]
