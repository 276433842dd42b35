"""Plumbing that every part uses: threads, progress, folders, the log and small helpers for Qt."""
