"""Inverse text normalisation: numbers, dates, times and addresses as people write them."""
