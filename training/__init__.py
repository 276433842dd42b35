"""The scripts that made the weights and starter phrases. See docs/training.md."""
