"""NVIDIA's Parakeet TDT: a large model of 25 European languages, which takes no language and no prompt."""
