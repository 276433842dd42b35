"""What is done with the sound behind a document's words."""
