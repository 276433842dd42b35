"""This package parses spoken words into intentions, using a table of phrases for each language. It uses no Qt."""
