"""The pretrained speech models: fetching them, running them, and what is asked of them."""
