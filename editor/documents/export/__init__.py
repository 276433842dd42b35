"""A document as pages, PDF, ODT or DOCX."""
