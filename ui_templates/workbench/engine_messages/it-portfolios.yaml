# What is said about a portfolio's files, in Italian. The notation is that of it.yaml.

# A cell
"<text> is not a number.": <text> non è un numero.
"<text> is ambiguous: its '<mark>' may mark thousands or decimals. Write <large> or <small>, or say which decimal mark the file uses.": >-
  <text> è ambiguo: «<mark>» può separare le migliaia o i decimali. Scrivi <large> oppure <small>, o indica il separatore dei decimali sotto «Altre opzioni».
"<text> is ambiguous: write <first> or <second>.": "<text> è ambiguo: scrivi <first> oppure <second>."
"<text> is not a date such as 31/07/2025.": <text> non è una data come 31/07/2025.
"<text> is not a date and time such as 31/07/2025 16:30.": <text> non è una data con l'ora, come 31/07/2025 16:30.
"<text> is not a time of day: they run from 00:00 to 23:59.": "<text> non ha un'ora valida: si va dalle 00:00 alle 23:59."
"<text> is not a day of the calendar.": <text> è un giorno che non esiste.
"<text> has the month first. Write the day first, as in 31/07/2025.": <text> ha il mese prima del giorno. Scrivi prima il giorno, come in 31/07/2025.
"<text> is a time in a stated zone, but a day is needed here.": <text> è un'ora con il fuso, ma qui serve un giorno.
"<text> is a formula with no saved value. Open the workbook and save it again.": La cella ha una formula senza valore. Apri il file e salvalo di nuovo.
"<text> is a spreadsheet's error, not a value.": <text> è un errore del foglio di calcolo, non un valore.
"<text> is too long.": <text> è troppo lungo.
"<text> is not yes or no.": <text> non è né sì né no.
"<text> is not a percentage.": <text> non è una percentuale.
"<text> is not a plain number.": <text> non è un numero senza unità.
"<text> is not an amount <in_unit>.": <text> non è un importo <in_unit>.
"<text> is not a quantity <in_unit>.": <text> non è una quantità <in_unit>.
"<text> is not a known '<list>'.": <text> non è nell'elenco «<list>».
"<text> holds <word>, not a known '<list>'.": <text> contiene <word>, che non è nell'elenco «<list>».
"<text> names no '<list>'.": <text> non nomina alcuna voce dell'elenco «<list>».
"<Said> It is one of <options>.": "<Said> Le voci sono: <options>."
"<text> is not a list such as 'a=60; b=40'.": <text> non è un elenco come «a=60; b=40».
"<text> has lost digits: the spreadsheet took it for a number. Format the column as text.": >-
  <text> ha perso delle cifre, perché il foglio di calcolo l'ha preso per un numero. Formatta la colonna come testo.
"<text> contradicts <Place>, which says <other>.": <text> contraddice la <Place>, dove c'è <other>.

# A row
"This row has no '<heading>'.": In questa riga manca «<heading>».
"This row speaks of a '<thing>' but does not say which: it needs '<heading>'.": "Questa riga ha dati di «<thing>» ma non dice di quale: serve «<heading>»."
"This row is about the very same things as row <row>.": Questa riga ripete la riga <row>.
"Row <row> does not say whose it is, and may belong with this one.": La riga <row> non dice di chi è, e potrebbe andare con questa.
"This row has <cells> cells and the header <headings>. A value that holds <mark> needs quotation marks.": >-
  Questa riga ha <cells> celle e l'intestazione <headings>. Un valore che contiene <mark> va tra virgolette.
"A quotation mark opens in this row and never closes.": In questa riga si aprono delle virgolette che non si chiudono.
"<first> and <second> may be one request that has lost its zeros. Write it the same way everywhere.": >-
  <first> e <second> potrebbero essere lo stesso numero, senza gli zeri iniziali. Scrivilo ovunque allo stesso modo.

# Warnings
"<Place>: column <column> is not a fact of this question, and is ignored.": "<Place>: la colonna <column> non è un dato di questo calcolo, ed è ignorata."
"<Place>: ignored, for want of a heading: column <columns>.": "<Place>: colonne ignorate perché senza intestazione: <columns>."
"<Place>: row <row> is a total, and is ignored.": "<Place>: la riga <row> è un totale, ed è ignorata."
"<Place>: row <row> is taken for the header, and all above it is ignored, row <above> too.": >-
  <Place>: l'intestazione è alla riga <row>, e ciò che sta sopra è ignorato, compresa la riga <above>.
"<Place>: the sheet is hidden, and is ignored.": "<Place>: il foglio è nascosto, ed è ignorato."
"<Place>: the sheet has no header that this question knows, and is ignored.": "<Place>: il foglio non ha intestazioni note, ed è ignorato."
"Keys that differ only in leading zeros, as <first> and <second>, are different requests.": >-
  Numeri che differiscono solo per gli zeri iniziali, come <first> e <second>, sono richieste diverse.
"The portfolio holds no request.": Il portafoglio non contiene richieste.
"Some dates have the month first and were refused. Those that fit either way were read day first.": >-
  Alcune date hanno il mese prima del giorno e sono state rifiutate. Quelle leggibili nei due modi sono state lette con il giorno per primo.

# A whole file
"<Place>: none of the first <rows> rows is a header, with '<key>' and facts of '<question>'. The template shows the columns.": >-
  <Place>: nelle prime <rows> righe non c'è un'intestazione con «<key>» e i dati richiesti. Le colonne sono quelle del modello.
"<Place>: there is no column '<key>' to tie the rows together.": "<Place>: manca la colonna «<key>», che lega le righe tra loro."
"<Place>: columns <first> and <second> hold the same fact.": "<Place>: le colonne <first> e <second> contengono lo stesso dato."
"<Place>: column <column> is ambiguous. Head it <first> or <second>.": "<Place>: la colonna <column> è ambigua. Chiamala <first> oppure <second>."
"<Place>: column <column> must hold <kind>, under '<heading>'.": "<Place>: la colonna <column> ha un'altra unità di misura. Serve «<heading>»."
"<Place>: this is not CSV, an Excel workbook or JSON Lines.": "<Place>: non è un file CSV, Excel o JSON Lines."
"<Place>: this is not an .xlsx workbook. Save it as .xlsx or as CSV.": "<Place>: non è un file .xlsx. Salvalo come .xlsx o come CSV."
"<Place>: the workbook is damaged or incomplete. Open it and save it again.": "<Place>: il file è danneggiato o incompleto. Aprilo e salvalo di nuovo."
"<Place>: the workbook has a password or is damaged. Save it as .xlsx, without one.": >-
  <Place>: il file ha una password o è danneggiato. Salvalo come .xlsx, senza password.
"A portfolio is either JSON Lines or spreadsheets, not both.": Un portafoglio è fatto di file JSON Lines oppure di fogli di calcolo, non di entrambi.
"The run was stopped before its end. Upload the portfolio again.": Il calcolo è stato interrotto. Carica di nuovo il portafoglio.
Place:
  "<file>, sheet <sheet>, row <row>": <file>, foglio <sheet>, riga <row>
  "<file>, sheet <sheet>": <file>, foglio <sheet>
  "<file>, row <row>": <file>, riga <row>
  "row <row> of <sheet>": riga <row> di <sheet>
  "row <row>": riga <row>
