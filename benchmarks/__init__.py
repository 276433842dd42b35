"""Speed, each figure beside its yardstick in the same run. See docs/measurements.md."""
