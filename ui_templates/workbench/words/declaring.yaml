it:
  new_fact: Nuovo dato
  new_value: Nuovo valore calcolato
  fact_lead: Un dato arriva con la richiesta, per esempio dal certificato o dalla perizia.
  value_lead: Un valore è deciso dalle clausole, e altre clausole lo possono usare.
  edit: Modifica
  label: Nome
  fact_label_help: Come lo leggerà chi compila, per esempio «Impianto di irrigazione».
  thing: Vale per ogni
  type: Di che tipo è
  type.boolean: Sì o no
  type.percent: Percentuale
  type.money: Importo
  type.number: Numero
  type.integer: Numero intero
  type.quantity: Quantità con unità di misura
  type.duration: Numero di giorni
  type.date: Data
  type.time: Data e ora
  type.text: Testo
  type.choice: Una voce di «{list}»
  type.set: Più voci di «{list}»
  types.choice: Una voce di un elenco
  types.set: Più voci di un elenco
  unit: Unità di misura
  unit_help: Come ha, mm o q/ha.
  default: Se non è indicato
  default_help: Ciò che si assume è sempre dichiarato nella risposta.
  default.none: Va chiesto, quando serve
  default.false: Si assume di no
  default.true: Si assume di sì
  default.option: Si assume «{option}»
  default.computed: Si ricava come già previsto
  default_figure: Se non è indicato, si assume
  default_figure_help: Lascia vuoto perché sia chiesto quando serve. Ciò che si assume è sempre dichiarato nella risposta.
  min: Non meno di
  max: Non più di
  description: Spiegazione
  shown_in: Mostralo nella risposta di «{question}»
  use_in_clause: Usa in una nuova clausola
  decide_in_clause: Decidilo con una nuova clausola
  dependents: Che cosa ne dipende
  dependents_help: Un nuovo nome vale ovunque, ma i testi che lo scrivono per esteso vanno riletti. Per toglierlo, prima cambia questi.
  no_dependents: Ancora nulla.
  still_needed: Non si può togliere finché qualcosa ne dipende.
  remove_confirm: Togliere dalla bozza?
  kind.clauses: clausola
  kind.fields: dato o valore
  kind.tables: tabella
  kind.groups: gruppo
  kind.guarantees: garanzia di calcolo
  kind.questions: risposta
  new_list: Nuovo elenco
  new_group: Nuovo gruppo
  list_label: Nome dell'elenco
  group_label: Nome del gruppo
  whole_list: L'elenco e le sue voci
  open_option: Apri una voce per rinominarla o toglierla.
  options: Voci
  options_help: Una per riga. Puoi incollare una colonna da Excel.
  aliases: Altri nomi
  aliases_help: Uno per riga. Sono riconosciuti nei fogli di calcolo, come sigle e codici.
  articles: Articoli
  new_article: Nuovo articolo
  clauses: Clausole
  number: Numero
  number_help: Come Art. 12 o Art. 12 bis. I rinvii nei testi lo seguono.
  section: Sezione
  section_help: Solo se con questo articolo ne inizia una.
  position: Posizione
  before: Prima di {article}
  last: Dopo gli altri
  guarantees: Garanzie di calcolo
  guarantees_lead: Ciò che deve valere per ogni richiesta. I controlli lo dimostrano, o mostrano un caso che lo smentisce.
  new_guarantee: Nuova garanzia di calcolo
  in_words: In parole
  claim: Che cosa si garantisce
  claim.holds: Una condizione è sempre vera
  claim.never_lowers: Se un dato cresce, un valore non scende
  claim.never_raises: Se un dato cresce, un valore non sale
  lead.holds: Vale sempre che
  lead.never_lowers: non scende mai
  lead.never_raises: non sale mai
  raising: Quando cresce
  waivers: Eccezioni ammesse
  waivers_n: [1 eccezione ammessa, "{count} eccezioni ammesse"]
  unwaive: Spunta quelle da ritirare
  waive: Ammetti un'eccezione per la clausola
  waive_help: Solo se è il contratto stesso a volerlo. Chi rivede la bozza ne leggerà il motivo.
  reason: Motivo
  wizard: Nuovo contratto
  wizard_lead: Rispondi a poche domande; tutto si potrà cambiare nella bozza.
  wizard_name: Come si chiama
  issuer: Compagnia o consorzio
  sift: Cerca tra {list}
  chosen: "Hai scelto: {names}."
  first_examples: Controlla i primi esempi
  confirm: Spunta gli importi che ti tornano.
  confirm_help: Li ha calcolati Clausola. Quelli che confermi restano nel contratto, e avvisano se una modifica li cambia.
  confirm_one: Conferma almeno un esempio. Se nessun importo ti torna, correggi le risposte qui sopra.
  lacking: "Per vedere il risultato completa: {names}."
  curve: Quanto si paga, per ogni danno
  curve_help: Il danno è in orizzontale, l'importo in verticale.
  wizard_wording: Che cosa dirà il contratto
  wizard_shared: Seguono {count} clausole comuni, su certificato, premio, denuncia e calcolo. Rileggile nella bozza.
  examples_lack: Ad alcuni esempi manca un dato che la bozza chiede.
  supply: Completa gli esempi
  supply_lead: Scrivi una volta il dato che manca; va in tutti gli esempi che ne hanno bisogno. I risultati che si aspettano non cambiano.
  supply_count: ["Manca a un esempio: {names}.", "Manca a {count} esempi: {names}."]
en:
  new_fact: New fact
  new_value: New computed value
  fact_lead: A fact comes with the request, for example from the certificate or the adjuster's report.
  value_lead: A value is decided by clauses, and other clauses can use it.
  edit: Edit
  label: Name
  fact_label_help: As whoever fills it in will read it, for example “Irrigation system”.
  thing: Holds for each
  type: Of what type
  type.boolean: Yes or no
  type.percent: Percentage
  type.money: Amount
  type.number: Number
  type.integer: Whole number
  type.quantity: Quantity with a unit
  type.duration: Number of days
  type.date: Date
  type.time: Date and time
  type.text: Text
  type.choice: One of “{list}”
  type.set: Several of “{list}”
  types.choice: One option of a list
  types.set: Several options of a list
  unit: Unit
  unit_help: Such as ha, mm or q/ha.
  default: When it is left out
  default_help: What is assumed is always stated in the answer.
  default.none: It is asked for, when needed
  default.false: It is taken as no
  default.true: It is taken as yes
  default.option: It is taken as “{option}”
  default.computed: It is worked out as already provided
  default_figure: When it is left out, it is taken as
  default_figure_help: Leave it empty to have it asked for when needed. What is assumed is always stated in the answer.
  min: At least
  max: At most
  description: Explanation
  shown_in: Show it in the answer to “{question}”
  use_in_clause: Use in a new clause
  decide_in_clause: Decide it with a new clause
  dependents: What depends on it
  dependents_help: A new name holds everywhere, but reread the texts that spell it out. To remove it, change these first.
  no_dependents: Nothing yet.
  still_needed: It cannot be removed while something depends on it.
  remove_confirm: Remove it from the draft?
  kind.clauses: clause
  kind.fields: fact or value
  kind.tables: table
  kind.groups: group
  kind.guarantees: guarantee
  kind.questions: answer
  new_list: New list
  new_group: New group
  list_label: Name of the list
  group_label: Name of the group
  whole_list: The list and its options
  open_option: Open an option to rename or remove it.
  options: Options
  options_help: One to a line. You can paste a column from Excel.
  aliases: Other names
  aliases_help: One to a line. Spreadsheets may use them, as with abbreviations and codes.
  articles: Articles
  new_article: New article
  clauses: Clauses
  number: Number
  number_help: Such as Art. 12 or Art. 12 bis. References in the texts follow it.
  section: Section
  section_help: Only if one starts with this article.
  position: Position
  before: Before {article}
  last: After the others
  guarantees: Guarantees
  guarantees_lead: What must hold of every request. The checks prove it, or show a case that breaks it.
  new_guarantee: New guarantee
  in_words: In words
  claim: What is guaranteed
  claim.holds: A condition is always true
  claim.never_lowers: When a fact rises, a value does not fall
  claim.never_raises: When a fact rises, a value does not rise
  lead.holds: It always holds that
  lead.never_lowers: there is no fall in
  lead.never_raises: there is no rise in
  raising: With a rise in
  waivers: Waivers
  waivers_n: [1 waiver, "{count} waivers"]
  unwaive: Tick those to withdraw
  waive: Waive it for the clause
  waive_help: Only where the contract itself means it. The reviewer will read the reason.
  reason: Reason
  wizard: New contract
  wizard_lead: Answer a few questions; everything can be changed in the draft.
  wizard_name: What it is called
  issuer: Insurer or consortium
  sift: Search {list}
  chosen: "Chosen: {names}."
  first_examples: Check the first examples
  confirm: Tick the amounts that you agree with.
  confirm_help: Clausola computed them. Those that you confirm stay with the contract, and warn you when an edit changes them.
  confirm_one: Confirm at least one example. If no amount is right, change the answers above.
  lacking: "To see the result, complete: {names}."
  curve: What is paid, for each damage
  curve_help: Damage runs across, and the amount up.
  wizard_wording: What the contract will say
  wizard_shared: "{count} shared clauses follow, on the certificate, premium, notice and calculation. Reread them in the draft."
  examples_lack: Some examples lack a fact that the draft asks for.
  supply: Complete the examples
  supply_lead: Write the missing fact once; it goes into every example that needs it. The results that they expect do not change.
  supply_count: ["One example lacks it: {names}.", "{count} examples lack it: {names}."]
