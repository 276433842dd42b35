"""Plain text: its positions, lines, units and structure, and searching it."""
