# How Italian offices write spreadsheets, and the fixed words of the ones that Clausola writes.
reading:
  small_words: [di, del, dell, della, dello, dei, degli, delle, d, il, l, la, lo]
  abbreviations: {n: numero, "no": numero, nr: numero, nro: numero, num: numero, cert: certificato, qta: quantita}
  conjunctions: [e, ed]
  "yes": [si, s, vero, x]
  "no": ["no", n, falso]
  totals: [totale, totali, totale generale, totale complessivo, tot, total]
  at: [ore, alle, alle ore, h]
  units: {q: [q.li, qli, ql, quintali], ha: [ettari]}
csv_separator: ";"
date_format: dd/mm/yyyy
"yes": Sì
"no": "No"
request: Richiesta
results:
  summary: Riepilogo
  results: Risultati
  refusals: Righe rifiutate
  kind: Tipo di riga
  outcome: Stato
  answered: Calcolato
  held: Sospeso
  held_amount: "{0} sospeso"
  held_title: Importi sospesi
  held_note: Queste richieste hanno un rilievo bloccante. I loro importi sono fuori dai totali.
  count_held: Sospese, tra quelle calcolate
  refused: Rifiutato
  total: Totale
  note: Nota
  warning: Avviso
  rulebook: Regolamento
  version: Versione
  digest: Impronta
  files: File
  count: Richieste lette
  count_answered: Calcolate
  count_refused: Rifiutate
  totals_note: I totali non comprendono le richieste rifiutate.
  warnings: Avvisi
  assumptions: Ipotesi usate, con il numero di richieste
  readings: Letture del contratto usate, con il numero di richieste
  file: File
  sheet: Foglio
  row: Riga
  column: Colonna
  heading: Intestazione
  code: Codice
  cause: Causa
  severity: Gravità
  subject: Oggetto
  article: Articolo
  message: Messaggio
impact:
  title: Impatto della modifica
  old: Versione precedente
  new: Nuova versione
  before: Prima
  after: Dopo
  difference: Differenza
  count: Richieste
  compared: Richieste confrontate
  gain: In aumento
  lose: In diminuzione
  same: Invariate
  only_old: Rifiutate solo dalla nuova versione
  only_new: Rifiutate solo dalla versione precedente
  neither: Rifiutate da entrambe
  held_new: Sospese solo dalla nuova versione
  held_old: Sospese solo dalla versione precedente
  held_both: Sospese da entrambe
  totals_note: I totali comprendono le sole richieste calcolate da entrambe le versioni, e che nessuna sospende.
  changes: Variazioni
  causes: Clausole decisive
  causes_note: Una richiesta che cambia per più clausole è contata sotto ciascuna.
  side: Rifiutata da
  both: Entrambe
  not_given: (non indicato)
  others: (altri)
template:
  guide: Istruzioni
  lists: Elenchi
  single: Portafoglio
  rules:
    - Ogni riga comincia con «{key}». Le righe con lo stesso valore formano una sola richiesta, in qualunque ordine.
    - Compila solo ciò che sai. Una cella vuota non vale zero. Se il calcolo ne ha bisogno, la richiesta è rifiutata con foglio, riga e colonna.
    - Puoi spostare o eliminare le colonne, ma non cambiarne il nome. Le colonne in più sono ignorate, con un avviso.
    - Una riga sbagliata fa rifiutare tutta la sua richiesta, e nessun'altra.
  columns: [Foglio, Colonna, Che cosa scrivere, Note]
  if_empty: "Se è vuota: {0}"
  refusal: Valore non ammesso
  kinds:
    text: Un testo. Gli zeri iniziali restano.
    link: Lo stesso valore della colonna «{0}».
    choice: Una voce dell'elenco.
    set: Una o più voci, separate da virgole.
    boolean: Sì oppure No.
    date: Una data, come 31/07/2025.
    time: Una data, con l'ora se è nota, come 31/07/2025 16:30.
    percent: Una percentuale, come 35 oppure 35%.
    number: Un numero, come 1234,56.
    whole: Un numero intero.
