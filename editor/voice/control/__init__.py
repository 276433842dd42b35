"""The state machine that decides what each phrase does. No Qt."""
