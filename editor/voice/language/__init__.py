"""From words to intentions. What can be said is data, a table for each language. No Qt."""
