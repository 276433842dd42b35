"""Files as bytes: reading, safe writing, encodings and line endings."""
