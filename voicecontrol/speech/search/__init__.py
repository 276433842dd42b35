"""Decoding: beam searches over tokens, for every model family that gives next-token probabilities."""
