# How Italian offices write spreadsheets, and the fixed words of the ones that Clausola writes.
reading:
  small_words: [di, del, dell, della, dello, dei, degli, delle, d, il, l, la, lo, da, per]
  abbreviations: {n: numero, "no": numero, nr: numero, nro: numero, num: numero, cert: certificato, qta: quantita, sin: sinistro, dt: data, cod: codice, qli: quintali, ql: quintali, qlt: qualita, qlta: qualita, prz: prezzo}
  conjunctions: [e, ed]
  "yes": [si, s, vero, x]
  "no": ["no", n, falso]
  totals: [totale, totali, totale generale, totale complessivo, tot, total, subtotale, subtotali, subtotal, subtot, sommano]
  at: [ore, alle, alle ore, h]
  units: {q: [q.li, q.le, qli, ql, quintale, quintali], ha: [ettari]}
  before_unit: [in]
  # Other units, each with what turns it into the rulebook's. They are refused, or proposed for a mapping.
  factors:
    q: {t: 10, ton: 10, tonn: 10, tonnellate: 10, kg: "0.01"}
    EUR/q: {€/t: "0.1", eur/t: "0.1", euro/t: "0.1", €/ton: "0.1", €/kg: 100, eur/kg: 100, euro/kg: 100}
    ha: {mq: "0.0001", m²: "0.0001", are: "0.01"}
  ditto: [idem, id., c.s., come sopra]
  placeholders: [n.d., n.d, nd, n/d, n.a., n/a, n.p., s.n., s/n, "null", nan, none, (vuoto), manca, mancante, sconosciuto, non disponibile, non indicato, da assegnare, da definire]
  name_words: [az, azienda, agr, agric, agricola, soc, societa, semplice, ss, srl, srls, snc, sas, spa, coop, cooperativa, ditta, impresa, sig, di]
  identifiers: [numero, id, codice]
  losses: [danno, danni, perdita, perdite, perc, percentuale, punti]   # beside a peril's name, they head its losses
  # By the label of a fact or value. A synonym is read with no mapping, unless another column gives the same fact.
  synonyms:
    Assicurato: [socio, socio assicurato, nome assicurato, azienda agricola, ragione sociale, nominativo, intestatario]
    Codice fiscale o partita IVA: [CUAA, CF, C.F., P.IVA, partita IVA]
    Comune: [codice ISTAT, ISTAT, codice ISTAT comune, comune ISTAT, comune di ubicazione]
    Data dell'evento: [data e ora dell'evento, data e ora del sinistro, data avversità, data del danno]
    Avversità: [avversità del sinistro, avversità dell'evento]
    Quantità persa: [danno di quantità, perdita di quantità]
    Somma assicurata: [valore assicurato, capitale assicurato]
    Indennizzo: [indennizzo liquidato, indennizzo compagnia, liquidato, importo liquidato, risarcimento]
  # A guess is only proposed. A column that is guessed to be a fact which could move an amount unnoticed is refused.
  guesses:
    Numero del certificato: [polizza, numero polizza, pratica, numero pratica, contratto, numero contratto, codice certificato, id certificato]
    Assicurato: [azienda, ditta, cliente, produttore, denominazione, cognome e nome, agricoltore]
    Comune: [località, ubicazione]
    Campagna: [anno, annata, anno campagna, esercizio]
    Prodotto: [coltura, specie, codice prodotto]
    Data di notifica: [notifica, data copertura, data assunzione]
    Avversità assicurate: [garanzie, coperture, rischi, eventi assicurati, pacchetto]
    Partita: [numero partita, appezzamento, numero appezzamento, lotto, struttura]
    Quantità assicurata: [q.li, quintali, produzione, produzione assicurata, tonnellate, kg]
    Prezzo: [prezzo unitario, €/q, euro/q, valore unitario]
    Quantità ottenibile: [quintali ottenibili, quintali risarcibili, quantità risarcibile, produzione ottenibile, produzione reale, quantità periziata, quantità stimata, produzione periziata, produzione risarcibile, resa periziata, resa effettiva, resa reale, resa ottenibile]
    Superficie: [ettari, ha]
    Difesa attiva: [rete, reti, rete antigrandine, antibrina, protezione]
    Sinistro: [numero sinistro, denuncia, numero denuncia]
    Avversità: [evento, tipo evento, codice evento, codice avversità, calamità, rischio]
    Data dell'evento: [data sinistro]
    Quantità persa: [danno, perdita, danno quantitativo, danno periziato, danno accertato]
    Qualità persa: [danno di qualità, perdita di qualità, deprezzamento]
    Classi di qualità: [danno di qualità, perdita di qualità, qualità persa]
    Tassi: [tasso]
    Costo a nuovo: [importo del danno, costo di riparazione]
    Valore di recupero: [residui]
    Indennizzo: [pagato, importo pagato, liquidazione]
  vague: [data, numero, valore, codice, tipo, anno, id, danno, quota, perdita, importo, evento, assicurato, assicurata]
  idle: [perc, percentuale, punti, descrizione, desc]
  ordinals: [ii, iii, primo, secondo, terzo, bis]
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
  comparison: Confronto con le cifre del file
  count_compared: Cifre confrontate
  differences: Differenze
  given: Nel file
  computed: Calcolato
  difference: Differenza
  explanation: Spiegazione
  unlike: "Nel file: {0}. Calcolato: {1}."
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
