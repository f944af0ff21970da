not_valid: non è valido
key: «{key}»
whole_rulebook: il contratto
bad_name: «{written}» deve essere {form}.
unknown_key: qui «{key}» non è una chiave ammessa.
missing_key: qui manca «{key}».
not_an_option: "{name} deve essere uno tra: {options}."
wrong_shape: "{name} deve essere {shapes:or}."
wrong_format: questa versione legge il formato {format}, non {written}.
bound: " (il limite è {bound})"
out_of_bounds: "{name} {fault}{bound}."
bound_minItems: ha troppo poche voci
bound_minProperties: ha troppo poche chiavi
bound_minLength: è troppo breve
bound_maxItems: ha troppe voci
bound_maxLength: è troppo lungo
bound_minimum: è troppo piccolo
bound_uniqueItems: elenca due volte la stessa voce
shape_object: un elenco di chiavi
shape_array: un elenco
shape_string: un testo
shape_boolean: true o false
shape_number: un numero
shape_integer: un numero intero
shape_null: vuoto
form_date: una data come 2025-01-31
form_currency: il codice di una valuta, come EUR
form_name: un nome di lettere, cifre e trattini bassi che comincia con una lettera
form_id: un codice di lettere minuscole, cifre e trattini
