"""The rows on which provisions are evaluated. `rules.inputs` says what each column means."""
