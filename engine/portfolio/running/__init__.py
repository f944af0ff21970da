"""Where the work is done: in this process, on every core, or on a Dask cluster."""
