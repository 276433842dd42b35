"""The Qt side of the controller's targets: the document, text field, dialog or menu in which a phrase acts."""
