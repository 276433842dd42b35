"""Speaker adaptation: fits the large speech model to one person's voice, from sentences that they have said."""
