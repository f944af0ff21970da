"""The pages for whole portfolios: the upload, a run's progress and results, and a version's impact."""
