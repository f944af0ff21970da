not_valid: is not valid
key: "'{key}'"
whole_rulebook: the rulebook
bad_name: "'{written}' must be {form}."
unknown_key: "'{key}' is not a key here."
missing_key: "'{key}' is missing here."
not_an_option: "{name} must be one of {options}."
wrong_shape: "{name} must be {shapes:or}."
wrong_format: this release reads format {format}, not {written}.
bound: " (the bound is {bound})"
out_of_bounds: "{name} {fault}{bound}."
bound_minItems: has too few items
bound_minProperties: has too few keys
bound_minLength: is too short
bound_maxItems: has too many items
bound_maxLength: is too long
bound_minimum: is too small
bound_uniqueItems: lists the same item twice
shape_object: a mapping of keys
shape_array: a list
shape_string: text
shape_boolean: true or false
shape_number: a number
shape_integer: a whole number
shape_null: empty
form_date: a date such as 2025-01-31
form_currency: a currency code such as EUR
form_name: a name of letters, digits and underscores that starts with a letter
form_id: an id of small letters, digits and hyphens
