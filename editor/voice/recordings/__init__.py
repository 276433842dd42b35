"""Uses of the sound and confidences behind a document's words: playback, underlines and transcripts."""
