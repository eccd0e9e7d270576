"""From a model to the steps that solve it. One file a method."""
