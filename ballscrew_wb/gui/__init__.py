"""Commands, the task panel and the objects' looks. Engineering stays in the layers below."""
