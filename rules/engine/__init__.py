"""How rule sets are declared, composed and evaluated. No specification's content lives here."""
