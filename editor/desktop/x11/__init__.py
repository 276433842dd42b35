"""Other programs on X11."""
