"""Imports DOCX and ODT files as new rich documents."""
