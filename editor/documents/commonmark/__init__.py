"""Markdown source: its marks and lists, and rendering it."""
