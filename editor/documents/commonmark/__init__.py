"""Markdown source: finding its markup, editing its lists, and rendering it."""
