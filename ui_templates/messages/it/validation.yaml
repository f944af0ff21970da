other: Il valore non è valido ({english})
missing: Questo campo è obbligatorio
extra: Questo campo non è previsto
int: Serve un numero intero
bool: Serve true o false
datetime: Serve una data con l'ora, come 2025-03-31T16:30:00Z
timezone: Serve un'ora con il fuso
date: Serve una data, come 2025-03-31
list: Serve un elenco
dict: Serve un oggetto
model: Serve un oggetto
enum: I valori ammessi sono {bound}
literal: I valori ammessi sono {bound}
greater_than_equal: Il minimo è {bound}
less_than_equal: Il massimo è {bound}
string_too_long: Il testo ha al massimo {bound} caratteri
string_too_short: Il testo ha almeno {bound} caratteri
string_type: Serve un testo
