"""The language of the interface: loading its catalogues, and the tool that keeps them in step with the source."""
