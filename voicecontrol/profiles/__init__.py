"""What a user has taught: takes, typed phrases and settings, in one file."""
