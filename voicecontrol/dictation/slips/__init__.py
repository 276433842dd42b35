"""Disfluency removal: the passes that drop fillers, repeats and self-corrections. They add and move nothing."""
