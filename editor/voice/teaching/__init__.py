"""Teaching the speech model the user's voice: the sentences to read, lessons from corrections, and the learning."""
