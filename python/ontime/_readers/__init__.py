"""Reads the caller's jobs and schedules. An answer is about what this folder has read."""
