"""Research proposals. None has been adopted in the form given here."""
