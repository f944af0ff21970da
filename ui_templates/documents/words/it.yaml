# The documents' own words. {0}, {1} are filled in with text from the rulebook.
locale: it-IT
page: Pagina
of: di
identity:
  version: Versione
  effective_from: In vigore dal
  id: Identificativo
  digest: Impronta
  footer: "{0} · versione {1} · {2}"
  unofficial: testo non ufficiale
kinds:
  limitation: Limitazione
  exclusion: Esclusione
  forfeiture: Decadenza
  duty: Obbligo
  inactive: Non in vigore
legend:
  limitation: Riduce o delimita la garanzia o l'indennizzo.
  exclusion: Indica ciò che la polizza non copre.
  forfeiture: Può far perdere un diritto, in tutto o in parte, o privare di effetto il contratto.
  duty: Pone un onere a carico del contraente o dell'assicurato.
conditions:
  kind: Condizioni di assicurazione
  notice: >-
    Questo documento è una riformulazione delle condizioni e non è il testo dell'assicuratore, il cui contratto
    è il solo a fare fede. Testo, tabelle ed esempi sono generati dalle stesse regole che calcolano
    gli importi, nella versione e con l'impronta qui indicate.
  contents: Indice
  update_contents: "Per i numeri di pagina, aggiornare l'indice: clic destro, Aggiorna."
  guide: Come leggere queste condizioni
  standing_out: >-
    Le clausole che prevedono decadenze, nullità, limitazioni delle garanzie oppure oneri a carico del contraente o
    dell'assicurato sono in particolare evidenza, come richiede l'art. 166 del Codice delle assicurazioni private.
    Si riconoscono così:
  glossary: Glossario
  unplaced: Clausole comuni
  other_tables: Altre tabelle
  empty_article: Nessuna clausola di questo articolo è in vigore in questa versione.
certificate:
  kind: estratto per un certificato
  introduction: >-
    Questo estratto riporta le sole clausole che possono applicarsi al certificato descritto qui sotto, con la
    numerazione delle condizioni complete. Clausole omesse: {0}. Se un dato del certificato cambia, l'estratto va rifatto.
tables:
  description: Descrizione
  across: "{0}, per {1}"
  continued: "{0} (segue)"
  any: qualsiasi
  size: "La tabella ha {0} valori."
  file: "È tratta dal file {0}."
  first_rows: Qui sono mostrate le prime righe.
  annex: "Allegato: {0}"
  annexes: Tabelle allegate
  no_annexes: Tutte le tabelle sono stampate nelle condizioni.
  apart: È stampata a parte, nelle «Tabelle allegate» a queste condizioni.
  own_rows: Della tabella sono stampate solo le righe che riguardano questo certificato.
  no_own_rows: La tabella non ha righe che riguardano questo certificato.
  from_list: "{0}: si ricava da «{1}»."
  supplied: I valori non sono stampati nelle condizioni e vanno forniti con un'appendice.
  figures: {band: "da {0} a {1}", below: "meno di {0}", up_to: "fino a {0}", above: "oltre {0}", from: "{0} e oltre"}
  days: {band: "{0} – {1}", below: "prima del {0}", up_to: "fino al {0}", above: "dopo il {0}", from: "dal {0}"}
  whole: si legge senza i decimali
  between: "tra un valore indicato e il successivo {0}"
  outside: "fuori dai valori indicati {0}"
  under: "sotto i valori indicati {0}"
  over: "oltre i valori indicati {0}"
  unlisted: "per le voci non elencate {0}"
  give: "si applica {0}"
  nearest: vale il più vicino
  interpolate: si interpola linearmente
  chart: "Grafico: {0}"
  chart_of_many: "Grafico {1} di {2}: {0}"
examples:
  title: Esempi di calcolo
  introduction: >-
    Gli esempi usano dati di fantasia e sono calcolati, passo per passo, con le clausole di questo documento.
    Non le sostituiscono.
  numbered: "Esempio {0} – {1}"
  refused: Con questi dati le condizioni non permettono di arrivare a un risultato.
  supplied: "Le condizioni non stampano la tabella «{0}»: l'esempio usa questi valori di fantasia."
  under_reading: "Questo esempio segue, sul punto «{0}», questa lettura: {1}"
working:
  columns: [Voce, Come si ottiene, Articolo, Valore]
  by_clause: "Secondo la clausola «{0}»"
  because: "Perché {0}"
  not_applied: "Non si applica «{0}»: {1}"
readings:
  title: Letture adottate
  introduction: Su questi punti il contratto si presta a più di una lettura. I calcoli seguono quella indicata.
  chosen: "Lettura adottata:"
  other: "Lettura alternativa:"
review:
  kind: edizione per la revisione
  heading: Che cosa fa il motore
  guide: >-
    Accanto a ogni clausola è scritto che cosa fa il motore di calcolo. Quelle frasi sono generate dalle condizioni e
    dalle formule della clausola, non dal suo testo: se i due lati dicono cose diverse, uno dei due va corretto.
    Le parentesi quadre raggruppano le parti di una formula.
  of_this: "{0} ({1} in esame)"
  aside: "Qui {0} sta per: {1}."
  for_each: "per ogni {0}"
  if: "{0}, se {1}"
  sentence: "{0}, {1}."
  and_then: "Inoltre {0}."
  and_also: "Nello stesso caso {0}."
  sets: "«{0}» vale: {1}"
  decides: "«{0}» vale sì se {1}, altrimenti no"
  undecided: "rifiuta la richiesta, perché il contratto non stabilisce «{0}»"
  warning: "in {0} segnala l'avvertenza «{1}»"
  blocking: "in {0} segnala il rilievo bloccante «{1}»"
  refusal: "in {0} rifiuta la richiesta con il messaggio «{1}»"
  waives: "non segnala il rilievo «{0}»"
  computes_nothing: Non calcola nulla.
  holds_where: "La clausola vale se {0}."
  left_to: "Applicazione rimessa a: {0}."
  overrides: "Deroga a:"
  adjusts: "Modifica il risultato di:"
  overridden_by: "È derogata da:"
  reading: "Lettura aperta:"
  other_reading: "Vale solo con la lettura alternativa:"
  defaults: Dati che possono mancare
  defaults_introduction: >-
    Se la richiesta omette uno di questi dati, il motore assume il valore indicato e lo dichiara nella risposta.
    Se manca un altro dato necessario, rifiuta la richiesta.
  defaults_columns: [Riguarda, Dato, Valore assunto]
  groups: Gruppi citati nelle formule
statement:
  kind: "Prospetto di {0}"
  notice: >-
    Il prospetto è calcolato sui dati riportati qui sotto. Le clausole citate sono una riformulazione delle condizioni:
    fa fede il contratto dell'assicuratore.
  outcome: Esito
  facts: Dati considerati
  steps: Il calcolo, passo per passo
  assumptions: Ipotesi
  assumptions_introduction: Alcuni dati non erano indicati. Se un'ipotesi non corrisponde al vero, l'esito può cambiare.
  readings: Letture adottate
  readings_introduction: Dove il contratto si presta a più letture, il calcolo ha seguito queste.
  clauses: Limiti, esclusioni e obblighi applicati
  blocking: Rilievo bloccante
  warning: Avvertenza
letter:
  number: Decisione n.
  date: Data
  columns: [Voce, Calcolo, Articolo, Risultato]
  in_all: In tutto
  unpaid: Che cosa non è pagato, e perché
  assumptions: Dati mancanti, e che cosa si è assunto
  terms: Termini
  complaints: "Per un reclamo: {0}"
  signatures: [Per la Società, Per ricevuta]
  notice: Gli articoli citati sono di una riformulazione delle condizioni; fa fede il contratto dell'assicuratore.
dip:
  title: Assicurazione contro i danni
  kind: Documento informativo relativo al prodotto assicurativo (DIP) · BOZZA
  company: Compagnia
  product: Prodotto
  status: Stato membro, status e autorizzazione
  to_complete: "[da completare a cura della compagnia]"
  notice: >-
    Questa è una sintesi: l'informativa completa sul prodotto, precontrattuale e contrattuale, si trova in altri documenti.
  restated: >-
    La bozza nasce da una riformulazione delle condizioni: non è un testo dell'assicuratore, che deve verificarla.
  nothing: Le condizioni riformulate non contengono indicazioni per questa sezione, che la compagnia deve completare.
  from: "dal "
  to: " al "
  for: " per "
  range: "(da {0} a {1})"
  more: "Si vedano anche, nelle condizioni:"
  sections:
    type: Che tipo di assicurazione è?
    insured: Che cosa è assicurato?
    not_insured: Che cosa non è assicurato?
    limits: Ci sono limiti di copertura?
    where: Dove vale la copertura?
    duties: Che obblighi ho?
    payment: Quando e come devo pagare?
    period: Quando comincia e quando finisce la copertura?
    cancellation: Come posso disdire la polizza?
additional_dip:
  kind: Documento informativo precontrattuale aggiuntivo (DIP aggiuntivo Danni) · BOZZA
  date: Data di aggiornamento
  notice: Va letto insieme al DIP Danni. Le parti tra parentesi quadre spettano alla compagnia.
  purpose: >-
    Questo documento completa il DIP Danni. Serve a chi pensa di assicurarsi per conoscere meglio coperture, limiti,
    esclusioni e costi del prodotto, e la situazione patrimoniale dell'impresa.
  read_the_conditions: Prima di firmare il contratto, il contraente deve leggere le condizioni di assicurazione.
  company_facts:
    - "Sede, recapiti, gruppo e iscrizione all'albo:"
    - "Patrimonio netto, risultato economico e indice di solvibilità, con il rinvio alla relazione SFCR:"
    - "Legge applicabile al contratto:"
  to_the_insurer: "All'impresa assicuratrice:"
  reply: L'impresa deve rispondere entro 45 giorni.
  remedies:
    - ["All'IVASS:", "se la risposta non arriva in tempo o non soddisfa. Via del Quirinale 21, 00187 Roma; www.ivass.it."]
    - ["Arbitro Assicurativo:", ""]
    - ["Mediazione:", "prima di andare dal giudice, presso un organismo dell'elenco del Ministero della Giustizia (www.giustizia.it)."]
    - ["Negoziazione assistita:", "la chiede all'impresa il proprio avvocato."]
  other_remedies: "Altri sistemi alternativi di risoluzione delle controversie:"
  sections:
    purpose: Scopo
    company: Società
    product: Prodotto
    not_insured: Che cosa NON è assicurato?
    customers: A chi è rivolto questo prodotto?
    costs: Quali costi devo sostenere?
    complaints: Come posso presentare i reclami e risolvere le controversie?
    tax: Regime fiscale
approval:
  title: Approvazione specifica di clausole
  particulars: [Contraente o assicurato, Polizza o certificato n.]
  declaration: >-
    Ai sensi degli artt. 1341 e 1342 del codice civile, chi firma qui sotto dichiara di aver letto le clausole che seguono
    e di approvarle specificamente.
  columns: [Articolo, Clausola, Che cosa prevede]
  signatures: [Luogo e data, Firma del contraente o dell'assicurato]
  nothing: Nessuna clausola di queste condizioni è indicata per l'approvazione specifica.
  notice: L'elenco riguarda una riformulazione delle condizioni e non è un testo dell'assicuratore, che deve verificarlo.
  grounds:
    liability: Limitazione di responsabilità
    withdrawal: Facoltà di recesso
    suspension: Facoltà di sospendere l'esecuzione
    forfeiture: Decadenza
    objections: Limite alla facoltà di opporre eccezioni
    third_parties: Restrizione nei rapporti con i terzi
    renewal: Proroga o rinnovo taciti
    arbitration: Decisione rimessa a periti o arbitri
    jurisdiction: Deroga alla competenza del giudice
redline:
  kind: Confronto tra due versioni
  notice: >-
    Il confronto è tra due riformulazioni delle condizioni, non tra testi dell'assicuratore. Le parole tolte sono
    barrate e quelle aggiunte sono sottolineate.
  identical: Le due versioni dicono e calcolano le stesse cose.
  what: Che cosa cambia
  old: Prima
  new: Dopo
  added: Aggiunta
  removed: Eliminazione
  changed: Modifica
  examples: Effetto sugli esempi
  examples_changed: "Esempi che cambiano risultato: {0} su {1}."
  sections:
    guarantees: Garanzie di calcolo ed eccezioni
    about: Dati generali
    clauses: Clausole
    tables: Tabelle
    groups: Gruppi
    readings: Letture
    facts: Dati della richiesta
    values: Valori calcolati
    choices: Elenchi di opzioni
    things: Struttura della richiesta
    questions: Domande
    articles: Articoli
    glossary: Glossario
