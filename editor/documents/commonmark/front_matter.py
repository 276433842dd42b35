"""Tells the YAML front matter of Markdown source from prose between two rules."""

import re

_KEY_LINE = r"""[\w"'][\w."'-]*(?: [\w."'-]+){0,2}:(?:[ \t].*)?\n"""
_OTHER_YAML_LINE = r"(?:[ \t#\]}-].*)?\n"
FRONT_MATTER = re.compile(
    rf"---\n((?:(?:#.*\n){{0,20}}{_KEY_LINE}(?:{_KEY_LINE}|{_OTHER_YAML_LINE}){{0,200}}?)??)---(?:\n|$)"
)
"""A YAML mapping between two lines of dashes, as group 1. Any other text between two such lines is prose."""
