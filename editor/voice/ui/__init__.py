"""The widgets of voice control: the voice bar, and the dialogs for set-up, settings, commands and teaching."""
