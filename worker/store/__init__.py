"""The database, which is the truth about every submission and every job."""
