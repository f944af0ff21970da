"""Whole portfolios: files of requests in, files of answers out, and what a change of rulebook costs.

`reading` cuts the files into parcels of whole requests, `running` hands each parcel to a core or a cluster, where it is
parsed, answered and serialised, and `writing` puts the parts together in order. `batch` and `impact` join the three;
`jobs` runs them for the server.
"""
