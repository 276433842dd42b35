"""Speech recognition with pretrained models: downloading them, running them, and decoding their output."""
