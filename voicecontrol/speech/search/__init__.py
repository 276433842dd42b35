"""Searches over tokens, for every family whose decoder can say which token comes next."""
