"""Where a phrase acts: a document, a text field, or a dialog or menu."""
