"""The tool that keeps Qt Linguist's catalogues in step with the source. The editor itself never imports it."""
