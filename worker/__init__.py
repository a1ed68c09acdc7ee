"""The queue: Celery tasks, and the store that they and the API share."""
