# By an error's code, or by its code and field. An error with no entry is shown in the service's own words.
it:
  required: Compila questo campo.
  not_a_number: Scrivi un numero, come 25 o 12,5.
  ambiguous_number: "Questo numero si può leggere in due modi: scrivi {whole} oppure {decimal}."
  wrong_unit: Qui serve un numero in {unit}.
  not_a_figure: Scrivi una misura, come 20%, 500 euro, 3 giorni, 12:00 o 20 novembre.
  repeated_row: Questa riga c'è già.
  name_taken: Esiste già una voce «{name}».
  changed_meanwhile: "Nel frattempo {who} ha salvato qui: «{theirs}». Salva di nuovo per sostituirlo con il tuo."
  file_changed_meanwhile: Nel frattempo {who} ha cambiato le stesse righe; le sue modifiche sono sotto l'editor. Riportale nel tuo testo, poi salva di nuovo.
  foreign_form: Il modulo non viene da questa pagina, oppure i cookie sono disattivati. Ricarica la pagina e riprova.
  wrong_credentials: Il nome utente o la password non sono corretti.
  wrong_credentials.current_password: La password attuale non è corretta.
  too_many_attempts: [Troppi tentativi. Riprova tra un minuto., "Troppi tentativi. Riprova tra {count} minuti."]
  weak_password: Una password ha da 12 a 256 caratteri.
  invalid_setup_token: Il codice è sbagliato, già usato o scaduto. Il server ne stampa uno nuovo a ogni avvio.
  last_administrator: Questo è l'ultimo amministratore. Prima nominane un altro.
  already_exists.username: Questo nome utente è già in uso.
  already_exists.rulebook_id: Esiste già un contratto con questo codice.
  invalid.username: Usa lettere senza accenti, cifre e i segni . _ @ + -, senza spazi.
  invalid.rulebook_id: Usa fino a 64 lettere minuscole, cifre e trattini.
  invalid.display_name: Scrivi una riga di al massimo 200 caratteri.
  invalid.name: Scrivi un nome di al massimo 200 caratteri.
  invalid.title: Scrivi un titolo di al massimo 200 caratteri.
  invalid.edition: Scrivi l'edizione, in al massimo 50 caratteri.
  invalid.note: Scrivi al massimo 10.000 caratteri.
  invalid.text: Scrivi un commento di al massimo 10.000 caratteri.
  invalid.comment: Scrivi le tue osservazioni, in al massimo 10.000 caratteri.
  invalid.effective_from: Scegli una data.
  invalid.roles: Scegli almeno un ruolo.
  invalid.scopes: Scegli almeno un permesso.
  invalid.days: Scrivi un numero di giorni da 1 a 3650.
  edit_conflict: Un collega ha cambiato questa versione un attimo fa. Controlla e riprova.
  wrong_state: Nel frattempo questa versione ha cambiato stato, quindi non è stato fatto nulla.
  other_id: In rulebook.yaml il campo id deve restare {id}.
  check_incomplete: I controlli non sono finiti entro {seconds} secondi, quindi la bozza non è entrata in revisione. Inviala di nuovo; se succede ancora, chiedi all'amministratore di concedere più tempo.
  check_failed: La bozza non può entrare in revisione finché i controlli segnalano errori.
  published_meanwhile: Dopo l'apertura di questa bozza è stata pubblicata un'altra versione, le cui modifiche qui potrebbero mancare. Controlla le differenze e conferma.
  needs_yaml_editor: Questa modifica non si può fare da un modulo. Usa la scheda YAML.
  replaces_edits: Questa versione è arrivata con un aggiornamento di Clausola e potrebbe non avere le vostre modifiche già pubblicate. Controlla le differenze e conferma.
  extends_unpublished: Pubblica prima le parti comuni arrivate con lo stesso aggiornamento.
  unfinished: "Completa la frase: c'è ancora qualcosa da scegliere o da scrivere."
  not_offered: Questa scelta non è più disponibile. Scegli di nuovo.
  not_decimals: Scrivi quanti decimali tenere, da 0 a 9.
  choose_one: Scegli almeno una voce.
  not_below: Deve essere inferiore a «{other}».
  not_before: Deve venire prima di «{other}».
  not_a_discount: Uno sconto va da 0 a 100%.
  not_a_day_of_year: Scrivi giorno e mese, come 20 novembre.
  not_a_clock: Scrivi un'ora, come 12:00.
  out_of_range: Scrivi un numero da {least} a {most}.
  not_whole_in_range: Scrivi un numero intero da {least} a {most}.
  not_a_unit: Scrivi la sigla dell'unità, come ha, mm o q/ha.
  needs_letters: Il nome deve contenere qualche lettera.
  only_zero: Con questa unità di misura, qui si può scrivere solo 0.
  too_many_options: Un elenco nuovo ha al massimo {count} voci.
  too_many_cells: Le celle sono più di {count}. Carica la tabella come file.
  grid_changed_meanwhile: Nel frattempo {who} ha cambiato questa tabella. Le tue modifiche sono evidenziate sulla sua; controlla che siano nelle righe giuste, poi salva di nuovo.
  too_wide: Ciò che hai copiato ha più colonne della tabella, quindi non è stato incollato.
  not_cells: Ciò che hai incollato non si legge come celle.
  not_in_list: «{name}» non è nell'elenco.
  not_a_truth: Scrivi sì oppure no.
  not_a_band: Scrivi un valore o una fascia, come 35, 40-100 o >=110.
  bands_meet: Si sovrappone a un'altra fascia.
  unknown_place: Non è nell'elenco, o più luoghi hanno questo nome.
  unknown_column: Indica nel tracciato che cosa contiene.
  needs_headings: Servono una riga di intestazioni e almeno una di valori, su almeno due colonne.
  needs_keys_and_cells: Indica almeno una colonna che serve a trovare la riga, e una con i valori.
  needs_across: Le colonne di valori sono più di una. Scegli che cosa indicano le loro intestazioni, o tienine una sola.
en:
  required: Fill in this field.
  not_a_number: Write a number, such as 25 or 12.5.
  ambiguous_number: "This number can be read in two ways: write {whole} or {decimal}."
  wrong_unit: A number in {unit} is needed here.
  not_a_figure: Write a figure, such as 20%, 500 EUR, 3 days, 12:00 or 20 November.
  repeated_row: This row is already there.
  name_taken: There is already an entry “{name}”.
  changed_meanwhile: "Meanwhile {who} saved this here: “{theirs}”. Save again to replace it with yours."
  file_changed_meanwhile: Meanwhile {who} changed the same lines; their changes are beneath the editor. Bring them into your text, then save again.
  foreign_form: The form did not come from this page, or cookies are turned off. Reload the page and try again.
  wrong_credentials: The user name or the password is wrong.
  wrong_credentials.current_password: The current password is wrong.
  too_many_attempts: [Too many attempts. Try again in a minute., "Too many attempts. Try again in {count} minutes."]
  weak_password: A password has from 12 to 256 characters.
  invalid_setup_token: The token is wrong, used or expired. The server prints a new one each time that it starts.
  last_administrator: This is the last administrator. Appoint another first.
  already_exists.username: This user name is taken.
  already_exists.rulebook_id: There is already a contract with this id.
  invalid.username: Use plain letters, digits and the signs . _ @ + -, with no spaces.
  invalid.rulebook_id: Use up to 64 small letters, digits and hyphens.
  invalid.display_name: Write one line of at most 200 characters.
  invalid.name: Write a name of at most 200 characters.
  invalid.title: Write a title of at most 200 characters.
  invalid.edition: Write the edition, in at most 50 characters.
  invalid.note: Write at most 10,000 characters.
  invalid.text: Write a comment of at most 10,000 characters.
  invalid.comment: Write your remarks, in at most 10,000 characters.
  invalid.effective_from: Choose a date.
  invalid.roles: Choose at least one role.
  invalid.scopes: Choose at least one scope.
  invalid.days: Write a number of days from 1 to 3650.
  edit_conflict: A colleague changed this version a moment ago. Look it over and try again.
  wrong_state: This version has changed its state meanwhile, so nothing was done.
  other_id: The id in rulebook.yaml must stay {id}.
  check_incomplete: The checks did not finish within {seconds} seconds, so the draft did not enter review. Send it again; if this recurs, ask the administrator to allow more time.
  check_failed: The draft cannot enter review while the checks find errors.
  published_meanwhile: Another version was published after this draft was started, and its changes may be missing here. Look over the differences and confirm.
  needs_yaml_editor: This change cannot be made in a form. Use the YAML tab.
  replaces_edits: This version came with an upgrade of Clausola and may lack your published edits. Look over the differences and confirm.
  extends_unpublished: First publish the shared parts that came with the same upgrade.
  unfinished: "Complete the sentence: something is still to be chosen or typed."
  not_offered: That choice is not on offer. Choose again.
  not_decimals: Write how many decimals to keep, from 0 to 9.
  choose_one: Choose at least one.
  not_below: It must be less than “{other}”.
  not_before: It must come before “{other}”.
  not_a_discount: A discount is from 0 to 100%.
  not_a_day_of_year: Write a day and a month, such as 20 November.
  not_a_clock: Write a time of day, such as 12:00.
  out_of_range: Write a number from {least} to {most}.
  not_whole_in_range: Write a whole number from {least} to {most}.
  not_a_unit: Write the unit's symbol, such as ha, mm or q/ha.
  needs_letters: The name needs some letters.
  only_zero: With this unit, only 0 can be written here.
  too_many_options: A new list has at most {count} options.
  too_many_cells: There are more than {count} cells. Upload the table as a file.
  grid_changed_meanwhile: Meanwhile {who} has changed this table. Your edits are highlighted on theirs; check that they are in the right rows, then save again.
  too_wide: What you copied has more columns than the table, so it was not pasted.
  not_cells: What you pasted cannot be read as cells.
  not_in_list: “{name}” is not in the list.
  not_a_truth: Write yes or no.
  not_a_band: Write a value or a band, such as 35, 40-100 or >=110.
  bands_meet: It overlaps another band.
  unknown_place: It is not in the list, or several places have this name.
  unknown_column: Say in the layout what it holds.
  needs_headings: A row of headings and at least one of values are needed, in two columns or more.
  needs_keys_and_cells: Name at least one column that finds the row, and one that has the values.
  needs_across: There are several columns of values. Choose what their headings name, or keep only one.
