"""Reading aloud, with the system's voices."""
