"""Experiments on recordings, through the editor's own pipeline. It needs the `lab` extra."""
