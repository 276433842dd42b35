"""The Format and Insert commands, once for rich documents and once for Markdown."""
