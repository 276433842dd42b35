"""Voice activity detection and endpointing: cuts streams and recordings into utterances."""
