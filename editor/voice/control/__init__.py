"""The controller, which decides what each recognised phrase does and carries it out. It does not import Qt."""
