# The words in which the engine writes figures and formulas. {0}, {1} are the arguments.
decimal_mark: ","
thousands_mark: "."
months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
units:
  EUR: [euro, euro]
  days: [giorno, giorni]
  working days: [giorno lavorativo, giorni lavorativi]
  non-holiday days: [giorno non festivo, giorni non festivi]
  months: [mese, mesi]
  years: [anno, anni]
  hours: [ora, ore]
  working hours: [ora di giorni lavorativi, ore di giorni lavorativi]
# The first entry whose pattern matches a figure says how the word before it changes.
agreements:
  - figure: '(8|8\d|8\d\d|11|1)(?![\d°/]|\.\d)'
    words: {"il ": "l'", "Il ": "L'", "del ": "dell'", "al ": "all'", "dal ": "dall'", "nel ": "nell'", "sul ": "sull'"}
  - figure: '0(?!\d)'
    words: {"il ": "lo ", "Il ": "Lo ", "del ": "dello ", "al ": "allo ", "dal ": "dallo ", "l'": "lo ", "dell'": "dello "}
  - figure: '\d'
    words: {"l'": "il ", "L'": "Il ", "dell'": "del ", "all'": "al ", "dall'": "dal ", "dello ": "del ", "allo ": "al "}
euphony: {" e E": " ed E", " e e": " ed e"}
words:
  "true": sì
  "false": "no"
  never: mai
  long_ago: da sempre
  nothing: nessuno
  first_of_month: 1°
  time: "{0}, ore {1}"
  list: "{0} e {1}"
  and: e
  or: oppure
  conditional: "se {0}, {1}; altrimenti {2}"
  holds: "risulta «{0}»"
  given: "è indicato il dato «{0}»"
  entry: "{0} per {1}"
  lookup: "valore della tabella «{0}» per {1}"
  listed: "la tabella «{0}» prevede {1}"
  undecided: il contratto non lo stabilisce
  where: "{0} in cui {1}"
  otherwise: "{0} (in mancanza, {1})"
  options_of: "voce di {0}"
  variable: la voce
  assumed: "{0} non risulta dalla richiesta: si assume {1}."
  sum: "somma di {0} per ogni {1}"
  product: "prodotto di {0} per ogni {1}"
  min_over: "minimo di {0} per ogni {1}"
  max_over: "massimo di {0} per ogni {1}"
  count: "numero dei casi di {1}"
  any: "in almeno un caso di {1}, {0}"
  all: "in ogni caso di {1}, {0}"
  not: "non è vero che {0}"
  negative: "−{0}"
  min: "il minore tra {0}"
  max: "il maggiore tra {0}"
  abs: "valore assoluto di {0}"
  round: "{0}, arrotondando a {1} decimali"
  round_cents: "{0}, arrotondando al centesimo"
  round_whole: "{0}, arrotondando all'unità"
  if_positive: "{0}, se positivo"
  since: "{0}, poiché {1}"
  floor: "{0}, per difetto all'unità"
  ceil: "{0}, per eccesso all'unità"
  at: "{0} alle ore {1}"
  of: "{0} dell'anno {1}"
  year: "anno di {0}"
  non_holiday: "{0} o, se è festivo, il primo giorno non festivo che segue"
  none_of: nessun rilievo lo impedisce
  well_formed: "{0} è formalmente corretto"
  "<": "{0} è minore di {1}"
  "<=": "{0} non supera {1}"
  ">": "{0} supera {1}"
  ">=": "{0} è almeno {1}"
  "==": "{0} è {1}"
  "!=": "{0} non è {1}"
  in: "{0} è tra {1}"
  earlier: "{0} precede {1}"
  not_later: "{0} non è oltre {1}"
  later: "{0} è dopo {1}"
  not_earlier: "{0} non precede {1}"
  floor_to: "{0}, per difetto a {1} decimali"
  ceil_to: "{0}, per eccesso a {1} decimali"
  clamp: "{0}, col minimo di {1} e il massimo di {2}"
  earlier_items: "{0} precedente"
  within: "{0} nell'arco di {1} a ritroso"
  first: "{0} nel primo caso di {1}"
  last: "{0} nell'ultimo caso di {1}"
  largest: "{0} nel caso di {1} con il massimo di {2}"
  smallest: "{0} nel caso di {1} con il minimo di {2}"
  longest_run: "la più lunga serie ininterrotta di casi di {1}"
  for_want_of: "{0}, in mancanza di {1}"
  share: "la sua quota di {0}, ripartendo in proporzione a {1} per ogni {2}"
  portion: "{0} su {1}, per difetto"
  portion_and_odd_unit: "{0} su {1}, per eccesso perché la somma torni"
  progressive: "la tabella «{0}», scaglione per scaglione, su {1}"
  named: "«{0}» di {1}"
  as_defined: "{0} ({1})"
  defines: "Dove una clausola dice «{0}», si intende: {1}."
  in_order: "Ogni {0} si considera in ordine di {1}; a parità vale l'ordine della richiesta."
  in_request_order: "Ogni {0} si considera nell'ordine della richiesta."
  in_series: "Ogni {0} si considera in ordine di {1}; se c'è una ripetizione o una lacuna la richiesta è rifiutata."
  then_by: "{0}, poi di {1}"
  odd_units: "Le quote si arrotondano per difetto; l'avanzo va, un'unità ciascuno, ai resti maggiori e, a parità, ai primi."
  days_given: "{0} voci, {1}"
  previous: "{0} nel caso precedente di {1}"
denials:
  holds: "non risulta «{0}»"
  given: "manca il dato «{0}»"
  listed: "la tabella «{0}» non prevede {1}"
  any: "in nessun caso di {1}, {0}"
  in: "{0} non è tra {1}"
  well_formed: "{0} non è formalmente corretto"
  none_of: un rilievo lo impedisce
statement:
  because: perché
  not_applied: non si applica
  assumptions: Ipotesi
  readings: Letture adottate dove il contratto è aperto
  findings: Rilievi
  blocking: Bloccante
  warning: Avvertenza
