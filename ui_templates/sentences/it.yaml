# The words of the sentences in which formulas are edited, and of the wording that is proposed from them.
"true": sì
"false": "no"
true_if: è sì quando
never: mai
long_ago: da sempre
undecided: non stabilito dal contratto
zero: zero
item: la voce
and: e
or: oppure
not: non è vero che
if: se
then: allora
else: altrimenti
at: alle ore
of: dell'anno
entry: per
before_figure: il
choose: scegli…
choose_subject: scegli un dato…
more: ⋯
remove: Togli questa voce
clear: Ricomincia da capo
keep: Tieni solo la {0}ª parte
drop_denial: Togli la negazione
drop_before: Togli la condizione prima
drop_after: Togli la condizione dopo
lookup: il valore della tabella {table} per {all}
listed: la tabella {table} {test} {all}
call: "{f} di {all}"
signs: {"+": più, "-": meno, "*": per, "/": diviso}
headings:
  figures: Cifre di questa clausola
  arguments: Argomenti
  groups: Gruppi
  tables: Tabelle
  listed: C'è una riga nella tabella
  calculations: Calcoli
  continue: Continua
  simplify: Semplifica
new:
  figure: una cifra…
  date: una data…
  day: un giorno dell'anno…
  time: un giorno e un'ora…
  text: un testo…
  options: un elenco di voci…
  sum: la somma per ogni {0}…
  count: il numero dei casi di {0}
  conditional: dipende da una condizione…
  comparison: un calcolo da confrontare…
  argument: Aggiungi un termine
  test: ha un certo valore…
wrap:
  min: … ma non oltre …
  max: … ma non meno di …
  round: … con arrotondamento
  conditional: … solo a una condizione
  and: … e anche …
  or: … oppure …
  not: non è vero che …
tests:
  "==": è
  "!=": non è
  ">": supera
  ">=": è almeno
  "<": è minore di
  "<=": non supera
  "> date": è dopo
  ">= date": non precede
  "< date": precede
  "<= date": non è oltre
  in: è tra
  not in: non è tra
  has in: comprende
  has not in: non comprende
about:
  holds: [risulta, non risulta]
  given: [è tra i dati forniti, non è tra i dati forniti]
  well_formed: [è formalmente corretto, non è formalmente corretto]
  listed: [ha una riga per, non ha una riga per]
  passes: [non ha rilievi bloccanti, ha un rilievo bloccante]
# The word that opens the menu, then where it stands among the arguments.
functions:
  min: [il minore tra, "{f} {all}"]
  max: [il maggiore tra, "{f} {all}"]
  clamp: [col minimo di, "{p1} {f} {p2} e il massimo di {p3}"]
  abs: [il valore assoluto di, "{f} {p1}"]
  round: [con arrotondamento, "{p1} {f}", "{p1} {f} a {p2} decimali"]
  floor: [per difetto, "{p1} {f}", "{p1} {f} a {p2} decimali"]
  ceil: [per eccesso, "{p1} {f}", "{p1} {f} a {p2} decimali"]
  as_number: [come numero, "{p1} {f}"]
  as_percent: [come percentuale, "{p1} {f}"]
  day: [il giorno di, "{f} {p1}"]
  year: [l'anno di, "{f} {p1}"]
  day_of_year: [il giorno e il mese di, "{f} {p1}"]
  non_holiday: ["o, se è festivo, il primo giorno non festivo che segue", "{p1} {f}"]
  required: [che va indicato, "{p1} {f}"]
  previous: [nel caso precedente, "{p1} {f}", "{p1} {f} o, in mancanza, {p2}"]
  progressive: [scaglione per scaglione, "{p1} {f}"]
lists:
  sum: [la somma di, "{f} {body} per ogni {over}"]
  product: [il prodotto di, "{f} {body} per ogni {over}"]
  min: [il minimo di, "{f} {body} per ogni {over}"]
  max: [il massimo di, "{f} {body} per ogni {over}"]
  count: [il numero dei casi di, "{f} {over} {body}"]
  longest_run: [la più lunga serie di casi di, "{f} {over} {body}"]
  any: [in almeno un caso di, "{f} {over} {body}"]
  all: [in ogni caso di, "{f} {over} {body}"]
  first: [nel primo caso di, "{body} {f} {over}"]
  last: [nell'ultimo caso di, "{body} {f} {over}"]
  largest: [con il massimo di, "{body} nel caso di {over} {f} {by}"]
  smallest: [con il minimo di, "{body} nel caso di {over} {f} {by}"]
  share: [la sua quota di, "{f} {body} in proporzione a {by} per ogni {over}"]
  where: in cui
  otherwise: o, in mancanza,
  options_of: voce di
  earlier: precedente
  within: nell'arco di
  add_filter: Solo dove vale una condizione…
  drop_filter: Togli la condizione
  add_fallback: Se non ce n'è nessuno…
  drop_fallback: Togli il valore in mancanza
# In the menu; in wording; the name of its figure; in a title.
effects:
  is: [è, è, misura, "{0}"]
  least: [ha un minimo di, non può essere inferiore a, minimo, "Minimo di {1}"]
  most: [ha un massimo di, non può superare, massimo, "Massimo di {1}"]
  discount: [ha uno sconto del, si riduce di, sconto, "Sconto su {2}"]
  surcharge: [ha una maggiorazione del, aumenta di, maggiorazione, "Maggiorazione di {2}"]
  less: [scende di, si ottiene togliendo, riduzione, "Riduzione di {2}"]
  more: [sale di, si ottiene aggiungendo, aumento, "Aumento di {2}"]
  least date: [non è prima di, non può precedere]
  most date: [non è dopo, non può andare oltre]
stems: {figure: cifra, day: giorno, clock: ora, bound: "{0}_limite", percent: percentuale, money: importo, date: data,
  day_of_year: giorno, duration: durata}
examples: {date: 31/07/2025, day_of_year: 20 novembre, clock: "12:00"}
wording:
  conditional: Se {0}, {1}.
  always: "{0}."
  and: " e "
  title: "{0} per {1}"
  finding: {blocking: la richiesta non è ammessa, warning: lo si segnala, refusal: la richiesta è rifiutata}
  percent: [per cento, percento, punti percentuali, punti, punto]
# The first pattern that a label matches gives its article.
articles:
  - ['(ha|è|con|senza|in|di|a|da|per|non|già|sotto)\b', ""]
  - ['[aeiou]\w*i\b(?<!ipotesi)(?<!analisi)', "gli "]
  - ['avversità \w+[ae]te\b', "le "]
  - ['[aeiouh]', "l'"]
  - ['(sistema|problema|clima|programma)\b', "il "]
  - ['(\w+(a|à|ione|ie|trice)|fase|fine|classe|parte|rete|base|neve|grandine|voce)\b', "la "]
  - ['(s[^aeiou]|z|gn|ps)\w*i\b', "gli "]
  - ['s[^aeiou]|z|gn|ps', "lo "]
  - ['\w+i\b', "i "]
  - ['', "il "]
contractions: {"a il ": "al ", "a lo ": "allo ", "a la ": "alla ", "a l'": "all'", "a i ": "ai ", "a gli ": "agli ",
  "a le ": "alle ", "di il ": "del ", "di lo ": "dello ", "di la ": "della ", "di l'": "dell'", "di i ": "dei ",
  "di gli ": "degli ", "di le ": "delle ", "su il ": "sul ", "su lo ": "sullo ", "su la ": "sulla ", "su l'": "sull'",
  "dell'anno la ": "della ", "e e": "ed e"}
