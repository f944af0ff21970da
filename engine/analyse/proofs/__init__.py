"""Proofs about every possible request.

A contract is turned into terms for a solver twice. In the open world, lists have any length and hard arithmetic is
left unknown: what is impossible there is impossible in fact. In a small world, lists have a few items: what is
possible there becomes a request, and counts only once the engine itself fails on it.
"""
