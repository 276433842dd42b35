"""Reading, writing and searching documents. No widgets."""
