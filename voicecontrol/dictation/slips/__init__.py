"""The passes that leave out what the speaker did not mean. They add, reword and move nothing."""
