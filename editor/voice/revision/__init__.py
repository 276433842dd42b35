"""Finds the text that a spoken command refers to, and works out the edit to make.

The package does not use Qt. Positions are indexes into Python strings, and not Qt's UTF-16 offsets.
"""
