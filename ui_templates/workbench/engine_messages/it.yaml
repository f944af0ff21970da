# The engine's messages in Italian. The first that matches a whole message is used.
# <name> is copied; <Name> is translated in its turn, from the mapping of that name if there is one;
# <clause>, <table>, <value> and <question> become titles.

# What is added before or after another message
"under the reading '<reading>', <Said>": con la lettura «<reading>», <Said>
"<Said> Did you mean '<name>'?": <Said> Forse intendevi «<name>»?
"<Said> Decimals take a point.": <Said> Nelle formule i decimali hanno il punto.
"<Said> Two things are compared with ==.": <Said> Per confrontare due cose scrivi ==.
"<Said> A figure is written with its unit: 30%, 500 EUR, 3 days. as_number() and as_percent() convert.": >-
  <Said> Una cifra si scrive con la sua unità: 30%, 500 EUR, 3 days.
"<Said> A date becomes a time with 'at', as in (day at 12:00); day() gives a time's date.": >-
  <Said> A una data si dà l'ora con «at», come in (giorno at 12:00); day() la toglie.
"<Said> Days are added to a date, hours to a time; day() gives a time's date.": >-
  <Said> I giorni si sommano a una data, le ore a un orario; day() dà la data di un orario.
"<Said> Gather it, as in <formula>.": <Said> Puoi sommarlo, come in <formula>.
"<Said> Its rows are supplied by extending the rulebook.": <Said> Le sue righe si compilano in un'appendice.
"<Said> The other missing facts may yet make it needless.": <Said> Potrebbe non servire, secondo gli altri dati che mancano.

# Refusals
"The answer needs '<name>' (<label>).": Per rispondere serve «<label>».
"The contract gives no figure for this case. <words>": Il contratto non dà una cifra per questo caso. <words>
"The contract gives no figure for this case.": Il contratto non dà una cifra per questo caso.
"The table '<table>' has no row for <what>.": La tabella «<table>» non ha una riga per <what>.
"No clause sets '<name>' (<label>) for these facts.": Con questi dati nessuna clausola decide «<label>».
"The clauses '<clause1>' (<where1>) and '<clause2>' (<where2>) each set '<name>' here, and neither overrides the other.": >-
  Qui valgono sia «<clause1>» sia «<clause2>», e nessuna delle due prevale sull'altra.
"The clause '<clause>' (<where>) cannot be computed here: <Why>.": "Qui la clausola «<clause>» non si può calcolare: <Why>."
"A formula cannot be computed here: <Why>.": "Qui una formula non si può calcolare: <Why>."
a division by zero: c'è una divisione per zero
time is counted from or to a date that was not given: manca una delle date tra cui si conta il tempo
"The hour decides the answer: add it to the date, as in 2025-07-31T16:30.": "La risposta dipende dall'ora: indicala."
"'<name>' must be unique, and <path> has the same one.": Un'altra voce dell'elenco ha già questo valore.
"'<name>' needs at least <count> item.": L'elenco «<name>» deve avere almeno <count> voce.
"There is no <thing> <name> in this request.": In questo caso non c'è <thing> <name>.
"<shown> is negative.": Il valore non può essere negativo.
"<shown> is more than <most>.": Il valore non può superare <most>.
"<shown> is less than <least>.": Il valore non può essere inferiore a <least>.
"<shown> is not a whole number.": Serve un numero intero.
"<shown> adds up to <sum>, not <total>.": La somma è <sum>, ma deve essere <total>.
"<shown> is not between the years <first> and <last>.": L'anno deve essere tra il <first> e il <last>.
"<shown> is not a date such as 2025-07-31.": Questa non è una data.
"<shown> is not a day of the calendar.": Questo giorno non esiste.
"<shown> is not a date and time such as 2025-07-31T16:30.": Servono una data e, se vuoi, un'ora come 16:30.
"<shown> is not a time of day.": Questa ora non esiste.
"<shown> does not exist in <zone>: the clocks skip that hour.": Quest'ora non esiste, per il passaggio all'ora legale.
"<shown> is longer than <most> characters.": Scrivi al massimo <most> caratteri.

# Wording and parameters
"the figure '<figure>' is typed into a formula of '<clause>': make it a parameter, and put it in the text.": >-
  la cifra <figure> è scritta in una formula di «<clause>»: fanne un parametro, e citalo nel testo.
"the figure '<figure>' is typed into the <Where> of '<clause>': <Advice>.": "la cifra <figure> è scritta nel <Where> di «<clause>»: <Advice>."
Where: {title: titolo, text: testo, message: messaggio}
"make it a parameter, and write its name between {{ and }}": fanne un parametro, e scrivine il nome tra {{ e }}
"leave it to the text, where it can be a parameter": lasciala al testo, dove può essere un parametro
"write {{ <name> }}": scrivi {{ <name> }}
"the parameter '<name>' computes, but the text of '<clause>' does not show it: write {{ <same> }} there.": >-
  il parametro «<name>» entra nel calcolo ma non nel testo di «<clause>»: scrivici {{ <name> }}.
"the parameter '<name>' is in neither the formulas nor the wording of '<clause>'.": >-
  il parametro «<name>» non compare né nelle formule né nel testo di «<clause>».
"the parameter '<name>' hides '<field>': give it another name.": "il parametro «<name>» si confonde con «<field>»: dagli un altro nome."
"between {{ and }} goes the name of a parameter, group or table, or article(clause_id).": >-
  tra {{ e }} va il nome di un parametro, di un gruppo o di una tabella, oppure article(codice_della_clausola).
"this rulebook has no article <number>. Cite one of its own with {{ article(clause_id) }}, or name the law after the number.": >-
  questo contratto non ha un articolo <number>. Citane uno con {{ article(codice_della_clausola) }}, o nomina la legge dopo il numero.
"'<written>' cannot be read: <Why>.": "«<written>» non si può leggere: <Why>."
"a figure looks like <examples>": una misura si scrive come 20%, 4.5, 500 EUR, 3 days, 12:00 o 20 November
the month has no such day: quel mese non ha questo giorno
"'<written>' is <Found>, but <Wanted> is needed here.": «<written>» è <Found>, ma qui serve <Wanted>.

# Clauses
"the clause '<clause>' computes nothing: give it 'set' or 'finding', or say who it is 'left_to'.": >-
  la clausola «<clause>» non calcola nulla: scegli che cosa decide, indica chi la applica o fanne una definizione.
"the clause '<clause>' is in no article: give it one, list it under one, or remove it.": >-
  la clausola «<clause>» non è in alcun articolo: assegnane uno, oppure toglila.
"the clause '<clause>' overrides itself, directly or through the clauses that it overrides.": >-
  la clausola «<clause>» prevale su sé stessa, direttamente o attraverso quelle su cui prevale.
"'<clause1>' sets none of the values that '<clause2>' sets, so it overrides nothing.": >-
  «<clause1>» non decide alcun valore di «<clause2>», quindi non può prevalere su di essa.
"'<value>' is needed here, but no clause sets it.": qui serve «<value>», ma nessuna clausola lo decide.
"'<name>' is a fact: it comes from the request, and no clause sets it.": «<name>» è un dato della richiesta, e nessuna clausola può deciderlo.
"these values depend on each other: <names>.": "questi valori dipendono l'uno dall'altro: <names>."
"the group '<name>' contains itself.": il gruppo «<name>» contiene sé stesso.

# Formulas
the formula ends too soon.: la formula è incompleta.
"'<token>' was not expected here.": «<token>» non può stare in questo punto.
"'<sign>' has no meaning in a formula.": «<sign>» non ha significato in una formula.
"nothing is called '<name>' here.": qui nulla si chiama «<name>».
"'<thing>' has no fact or value '<name>'.": «<thing>» non ha un dato o un valore «<name>».
"'<name>' is ambiguous here: write <first> or <second>.": "qui «<name>» è ambiguo: scrivi <first> oppure <second>."
"'<name>' belongs to '<owner>', and '<thing>' has no single one.": «<name>» è di «<owner>», e «<thing>» può averne più di uno.
"there is no option of '<choice>' called '<name>'.": nell'elenco «<choice>» non c'è la voce «<name>».
"there is no value on '<thing>' called '<name>'.": «<thing>» non ha un valore «<name>».
"there is no fact on '<thing>' called '<name>'.": «<thing>» non ha un dato «<name>».
"there is no parameter, group or table '<name>'.": non c'è un parametro, un gruppo o una tabella «<name>».
"there is no table or function '<name>'.": non c'è una tabella o una funzione «<name>».
"there is no article or clause '<name>'.": non c'è un articolo o una clausola «<name>».
"there is no clause '<name>'.": non c'è una clausola «<name>».
"there is no article '<name>'.": non c'è un articolo «<name>».
"there is no reading '<name>'.": non c'è una lettura «<name>».
"there is no rulebook '<name>'.": non c'è un contratto «<name>».
"there is no list '<name>' here.": qui non c'è un elenco «<name>».
"there is no <what> '<name>'.": «<name>» non esiste.
"the table '<table>' is read with: <axes>.": "la tabella «<table>» si legge per: <axes>."
"this is <Found>, but <Wanted> is needed.": la formula dà <Found>, ma serve <Wanted>.
"cannot <Verb> <Left> and <Right>.": non si possono <Verb> <Left> e <Right>.
"<Found> cannot be compared with <sign>.": <Found> non si può confrontare con <sign>.
"'in' needs a group, a set or a list of options, not <Found>.": dopo «in» va un gruppo o un elenco di voci, non <Found>.
Verb: {compare: confrontare, add: sommare, subtract: sottrarre, multiply: moltiplicare, divide: dividere}
text: un testo
a plain number: un numero senza unità
a percentage: una percentuale
true or false: un sì o un no
a date: una data
a date and time: una data con l'ora
a deadline: un termine
a time of day: un'ora del giorno
a day of the year: un giorno dell'anno
an amount in <unit>: un importo in <unit>
a quantity in <unit>: una quantità in <unit>
one '<choice>': una voce di «<choice>»
a set of '<choice>': più voci di «<choice>»

# Tables
"in the table '<table>', <key> is in both '<first>' and '<second>'.": nella tabella «<table>», <key> è sia nella riga «<first>» sia in «<second>».
"in the table '<table>', <key> falls between '<first>' and '<second>', and is refused as the axis says.": >-
  nella tabella «<table>», <key> cade tra le righe «<first>» e «<second>», e come previsto è rifiutato.
"in the table '<table>', <key> falls between '<first>' and '<second>': close the gap, or give the axis <keys>.": >-
  nella tabella «<table>», <key> cade tra le righe «<first>» e «<second>»: fai combaciare le fasce.
"the band '<band>' ends before it starts.": la fascia «<band>» finisce prima di cominciare.
"a table needs rows, or 'supplied: true'.": una tabella deve avere almeno una riga.
"this row has <cells> cells for <columns> columns. Decimals take a point; ~ is a blank.": >-
  questa riga ha <cells> caselle per <columns> colonne. I decimali hanno il punto; ~ è una casella vuota.

# What the checker proves
"<Said>: for example where <Facts>, in a request for '<question>', under the reading '<reading>'.": >-
  <Said>: per esempio in «<question>», se <Facts>, con la lettura «<reading>».
"<Said>: for example where <Facts>, in a request for '<question>'.": "<Said>: per esempio in «<question>», se <Facts>."
"<Said>: for example in a request for '<question>'.": "<Said>: per esempio in «<question>»."
Facts:
  "<value> is [<members>], <Facts>": «<value>» è <members>, <Facts>
  "<value> is <Shown>, <Facts>": «<value>» è <Shown>, <Facts>
  "<value> is <Shown> and <Facts>": «<value>» è <Shown> e <Facts>
  "<value> is <Shown>": «<value>» è <Shown>
Shown: {"true": sì, "false": "no", given: indicato, not given: assente}
"no clause sets '<value>' in some cases": in alcuni casi nessuna clausola decide «<value>»
"the table '<table>' has no row for an option that reaches it": alla tabella «<table>» manca la riga di una voce che la usa
"'<clause1>' (<article1>) and '<clause2>' (<where>) can both set '<value>', and neither overrides the other": >-
  sia «<clause1>» sia «<clause2>» possono decidere «<value>», e nessuna prevale sull'altra (si sceglie sotto «Deroghe»)
"the clause '<clause>' can never apply: <Why>.": "la clausola «<clause>» non si applica mai: <Why>."
no facts meet its conditions: le sue condizioni non possono valere
"wherever its conditions hold, it is overridden by '<clause>'": dove valgono le sue condizioni prevale sempre «<clause>»
"wherever its conditions hold, it is overridden by <others>": dove valgono le sue condizioni prevale sempre un'altra clausola
"no question needs <values> where its conditions hold, except in a request that is refused": >-
  dove valgono le sue condizioni, nessuna risposta usa ciò che decide
"could not decide whether <Doubt>: <why>.": l'analisi non ha potuto stabilire se <Doubt>.
"some clause always sets '<value>'": c'è sempre una clausola che decide «<value>»
"exactly one clause always sets '<value>'": c'è sempre una sola clausola che decide «<value>»
"'<clause1>' and '<clause2>' can both set '<value>'": «<clause1>» e «<clause2>» possono decidere insieme «<value>»
"the table '<table>' has a row for every option that reaches it": la tabella «<table>» ha una riga per ogni voce che la usa
"the clause '<clause>' can apply": la clausola «<clause>» può applicarsi

# Examples, and what is not used
"no example reaches the clause '<clause>': add one in which it applies.": >-
  nessun esempio usa la clausola «<clause>»: prova un caso in cui si applica, e conservalo come esempio.
"no example reaches the clause '<clause>': add one in which it applies, with <readings>.": >-
  nessun esempio usa la clausola «<clause>»: aggiungine uno in cui si applica, con <readings>.
"the rulebook has no examples: add requests to examples.yaml, with the answers that the contract gives.": >-
  il contratto non ha esempi: prova un caso, e conservalo come esempio.
"<path> should be <expected>, but is <found>": <path> dovrebbe essere <expected>, ma è <found>
"no clause rests on the reading '<name>': <advice>.": nessuna clausola si fonda sulla lettura «<name>».
"nothing reads the fact '<name>': <advice>.": nessuna clausola usa il dato «<name>».
"nothing sets or reads the value '<value>'.": nessuna clausola decide o usa il valore «<value>».
"no formula reads the table '<table>', although the wording cites it: <advice>.": nessuna formula legge la tabella «<table>», che pure il testo cita.
"no formula reads the table '<table>': <advice>.": nessuna formula legge la tabella «<table>».

# YAML
"this is not valid YAML: <why>.": questo non è YAML valido (<why>).
"'<key>' is not a key here.": qui «<key>» non è una chiave ammessa.
"'<key>' is missing here.": qui manca «<key>».
"'<key>' is given twice: first on line <line>.": «<key>» compare due volte; la prima è alla riga <line>.
"'<key>' is given twice: first at <place>.": «<key>» compare due volte; la prima è in <place>.
"a key must be plain text. A text that starts with {{ needs quotes around it.": >-
  una chiave deve essere un testo semplice. Un testo che comincia con {{ va tra virgolette.
"<name> must be one of <options>.": "<name> deve essere uno tra: <options>."
