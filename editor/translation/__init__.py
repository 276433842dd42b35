"""The language of the interface: its catalogues, and how they are loaded."""
