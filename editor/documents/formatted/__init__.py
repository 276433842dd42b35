"""Formatted text: lists, tables, pictures, equations, and its HTML."""
