"""Finds targets in text, and works out the edits that actions make. No Qt: positions are Python's."""
