"""Exports a document to PDF, ODT, DOCX or HTML, and paints its pages for printing."""
