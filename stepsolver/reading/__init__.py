"""From the bytes of a file to the model. Nothing a user types is evaluated as Python."""
