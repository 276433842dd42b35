"""Disfluency removal: drops fillers and "slips", which are repeats and self-corrections. No word is added or moved."""
