"""A continuous recogniser of phone HMMs, trained on the user's own recordings. `recipe.py` is the place to start."""
