"""Whether each clause's words say what its logic does. These checks read language, so what they find is a warning."""
