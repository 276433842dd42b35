"""The user's own words: their vocabulary, and completions learned from what they write."""
