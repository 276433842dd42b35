"""The editor among other programs: drafts for them, the tray, log-in, and other running editors."""
