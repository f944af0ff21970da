it:
  save: Salva nella bozza
  restored: Queste sono le modifiche che non avevi ancora salvato.
  forget: Annulla le modifiche
  effects: Effetti
  is_saved: Salvato
  not_saved: Non ancora salvato
  changes: Rispetto a {id}, versione {n}
  no_changes: Ancora nessuna differenza.
  theirs: Ciò che è stato salvato nel frattempo
  new_clause: Nuova clausola
  exception_to: Nuova deroga a «{title}»
  add_exception: Aggiungi una deroga
  remove: Togli
  remove_confirm: Togliere questa clausola dalla bozza?
  inherited: Ereditata
  inherited_help: Le tue modifiche valgono solo per questo contratto.
  article: Articolo
  decides: Che cosa decide
  decides_nothing: Nulla; è solo testo
  kind: Tipo
  text: Testo
  formula: Formula per «{value}»
  message: Messaggio del rilievo
  exceptions: Deroghe
  overrides: Prevale su
  overrides_help: Dove valgono le sue condizioni, questa clausola prende il posto di quelle scelte.
  left_to: Chi la applica
  left_to_help: Per ciò che il motore non può calcolare, per esempio il perito.
  add_to: Aggiungi a «{list}»
  option: Nome
  option_help: Una voce nuova, oppure una dell'elenco che questo contratto non tratta ancora.
  like: Trattala come
  like_help: Entra negli stessi gruppi, nelle stesse righe delle tabelle e nelle stesse condizioni.
  like_none: Nessun'altra
  named_in: "Anche queste clausole varranno per la nuova voce, ma il loro testo resta com'è. Dopo aver salvato, controlla che la nomini:"
  whole_group: Tutto il gruppo «{group}»
  excepted: "Restano comunque esclusi: {names}."
  failing_help: Se la nuova risposta è quella che vuoi, aggiorna l'esempio e la sua motivazione. Altrimenti correggi la clausola.
  why: Motivazione
  why_help: Controlla che spieghi ancora le nuove cifre.
  see_steps: Vedi il calcolo
  update_examples: Aggiorna gli esempi scelti
  remove_example_confirm: Togliere l'esempio «{name}» dalla bozza?
  file: File
  open: Apri
  new_file: Nuovo file
  file_name: nome.yaml
  yaml_help: Gli errori compaiono alla loro riga mentre scrivi. Ctrl+] e Ctrl+[ cambiano il rientro. Un file salvato vuoto è eliminato.
  inherited_file: Questo file è di un contratto ereditato, e qui si può solo leggere.
  running_examples: Ricalcolo degli esempi in corso…
en:
  save: Save in the draft
  restored: These are the edits that you had not saved yet.
  forget: Undo the edits
  effects: Effects
  is_saved: Saved
  not_saved: Not saved yet
  changes: Against {id}, version {n}
  no_changes: No difference yet.
  theirs: What was saved meanwhile
  new_clause: New clause
  exception_to: New exception to “{title}”
  add_exception: Add an exception
  remove: Remove
  remove_confirm: Take this clause out of the draft?
  inherited: Inherited
  inherited_help: Your changes hold for this contract only.
  article: Article
  decides: What it decides
  decides_nothing: Nothing; it is only wording
  kind: Kind
  text: Wording
  formula: Formula for “{value}”
  message: Message of the finding
  exceptions: Exceptions
  overrides: It prevails over
  overrides_help: Where its conditions hold, this clause takes the place of the chosen ones.
  left_to: Who applies it
  left_to_help: For what the engine cannot compute, such as the adjuster's judgement.
  add_to: Add to “{list}”
  option: Name
  option_help: A new entry, or one from the list that this contract does not deal with yet.
  like: Treat it like
  like_help: It joins the same groups, table rows and conditions.
  like_none: No other
  named_in: "These clauses will apply to the new option too, but their wording stays as it is. After saving, see that it names the option:"
  whole_group: The whole group “{group}”
  excepted: "Left out in any case: {names}."
  failing_help: If the new answer is the one that you want, update the example and its reasoning. Otherwise mend the clause.
  why: Reasoning
  why_help: Make sure that it still explains the new figures.
  see_steps: See the calculation
  update_examples: Update the chosen examples
  remove_example_confirm: Take the example “{name}” out of the draft?
  file: File
  open: Open
  new_file: New file
  file_name: name.yaml
  yaml_help: Errors appear at their line as you type. Ctrl+] and Ctrl+[ change the indentation. A file that is saved empty is deleted.
  inherited_file: This file belongs to an inherited rulebook, and can only be read here.
  running_examples: Running the examples…
