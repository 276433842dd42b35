"""Uses the audio and confidences of a document's dictated words for playback, underlines and transcripts."""
