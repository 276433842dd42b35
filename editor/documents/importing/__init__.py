"""Word and OpenDocument files as new rich documents."""
