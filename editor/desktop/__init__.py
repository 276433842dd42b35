"""The editor among other programs: dictating into them, drafts, global keys, the tray, log-in and other editors."""
