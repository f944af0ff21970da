"""Puts each guarantee to the proof and to generated requests."""
