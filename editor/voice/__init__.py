"""From what the recogniser hears to what the editor does, and the windows that teach it."""
