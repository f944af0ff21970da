it:
  filter: Cerca nelle righe
  only_marked: Solo le righe da correggere
  undo: Annulla
  redo: Ripeti
  bad_cells: [Una cella è da correggere., "{count} celle sono da correggere."]
  doubtful_cells: [Una cella è da controllare., "{count} celle sono da controllare."]
  not_saved: [La tabella si salva quando la cella è corretta., La tabella si salva quando le celle sono corrette.]
  no_header: Non si capisce ancora quali sono le intestazioni. Indica qui sopra che cosa contiene ogni colonna.
  across: "{cell}, per {axis}"
  cell: "{heading}, riga {n}"
  insert: Inserisci una riga sotto la {n}
  delete: Elimina la riga {n}
  rows: [1 riga, "{count} righe"]
  rows_found: ["1 riga su {of}", "{count} righe su {of}"]
  page: Pagina {n} di {of}
  previous: Precedente
  next: Successiva
  last: Ultima
  widen: Aggiungi una colonna
  clear: Svuota la griglia
  help: Incolla da Excel in qualsiasi cella; l'ultima riga vuota ne aggiunge altre. Ctrl+Z annulla. Una fascia si scrive 40-100, <30 o >=110.
  file_help: Se cambi una cella, il file è riscritto con i soli valori, senza formule né formati.
  outside: Se un caso non è nella tabella
  when.outside: Se «{axis}» non è in tabella
  when.below: Se «{axis}» è sotto la prima riga
  when.between: Se «{axis}» è tra due righe
  when.above: Se «{axis}» è oltre l'ultima riga
  policy.refuse: La tabella non risponde
  policy.nearest: Vale la riga più vicina
  policy.interpolate: Si calcola in proporzione
  policy.given: Vale un valore fisso
  given: "{value} in questo caso"
  whole: Leggi «{axis}» senza decimali
  whole_help: Così 35,5 cade nella riga del 35.
  file: Excel
  upload_file: File da caricare
  upload_help: Excel o CSV. Prende il posto di tutte le righe, e si salva subito nella bozza.
  upload: Carica il file
  no_file: Scegli un file.
  back: Torna alla tabella
  download: Scarica la tabella
  download_saved: Senza le modifiche non salvate.
  matching: "Tracciato: che cosa contiene ogni colonna"
  matching_help: Questo è ciò che abbiamo capito dal file. Correggi dove serve.
  column: Colonna «{heading}»
  key_of: "{axis} della colonna «{heading}»"
  any: qualsiasi
  role.unknown: Da indicare
  role.ignored: Non usarla
  role.within: Provincia o area del {place}
  role.cells: I valori della tabella
  codes: Codici e nomi non riconosciuti
  codes_help: Di' una volta sola a che cosa corrispondono; vale per tutte le loro righe.
  code: "{axis} per «{code}»"
  skipped: Salta queste righe
  sheet: Foglio
  decimal: Segno dei decimali
  decimal.any: Come si capisce dal file
  decimal.comma: Virgola
  decimal.point: Punto
  min: Minimo ammesso in una cella
  max: Massimo ammesso in una cella
  new_table: Nuova tabella
  paste_here: Incolla qui le celle di Excel
  paste_help: Copia anche la riga delle intestazioni.
  or_file: Oppure scegli un file
  what_columns: Che cosa contiene ogni colonna
  what_columns_help: Alcune colonne servono a trovare la riga, le altre danno i valori. Le celle si correggono al passo dopo.
  read_with: Serve a trovare la riga per
  gives: Che cosa sono i valori
  gives.value: Un valore del contratto
  gives.other: Altro
  headings_name: Le intestazioni dei valori indicano
  headings_name_too: E, se serve, anche
  create: Crea la tabella
  lead: Apri una tabella per cambiarne le celle, o per caricarla da Excel.
en:
  filter: Search the rows
  only_marked: Only rows to mend
  undo: Undo
  redo: Redo
  bad_cells: [One cell needs mending., "{count} cells need mending."]
  doubtful_cells: [One cell needs checking., "{count} cells need checking."]
  not_saved: [The table is saved once the cell is mended., The table is saved once the cells are mended.]
  no_header: It is not yet clear which the headings are. Say above what each column holds.
  across: "{cell}, by {axis}"
  cell: "{heading}, row {n}"
  insert: Insert a row under {n}
  delete: Delete row {n}
  rows: [1 row, "{count} rows"]
  rows_found: ["1 row of {of}", "{count} rows of {of}"]
  page: Page {n} of {of}
  previous: Previous
  next: Next
  last: Last
  widen: Add a column
  clear: Empty the grid
  help: Paste from Excel into any cell; the empty last row adds more. Ctrl+Z undoes. A band is written 40-100, <30 or >=110.
  file_help: If you change a cell, the file is written again with its values alone, without formulas or formats.
  outside: If a case is not in the table
  when.outside: If “{axis}” is not in the table
  when.below: If “{axis}” is under the first row
  when.between: If “{axis}” is between two rows
  when.above: If “{axis}” is past the last row
  policy.refuse: The table gives no answer
  policy.nearest: The nearest row holds
  policy.interpolate: It is interpolated
  policy.given: A fixed value holds
  given: "{value} in that case"
  whole: Read “{axis}” without decimals
  whole_help: So 35.5 falls in the row of 35.
  file: Excel
  upload_file: File to upload
  upload_help: Excel or CSV. It takes the place of every row, and is saved in the draft at once.
  upload: Upload the file
  no_file: Choose a file.
  back: Back to the table
  download: Download the table
  download_saved: Without the unsaved edits.
  matching: "Layout: what each column holds"
  matching_help: This is what the file seems to hold. Correct it where needed.
  column: Column “{heading}”
  key_of: "{axis} of the column “{heading}”"
  any: any
  role.unknown: To be said
  role.ignored: Do not use it
  role.within: Area of the {place}
  role.cells: The table's values
  codes: Codes and names that are not known
  codes_help: Say once what each stands for; that holds for all its rows.
  code: "{axis} for “{code}”"
  skipped: Skip these rows
  sheet: Sheet
  decimal: Decimal mark
  decimal.any: As the file shows
  decimal.comma: Comma
  decimal.point: Point
  min: Least that a cell may hold
  max: Most that a cell may hold
  new_table: New table
  paste_here: Paste the cells from Excel here
  paste_help: Copy the row of headings too.
  or_file: Or choose a file
  what_columns: What each column holds
  what_columns_help: Some columns find the row, and the others give the values. Cells are mended in the next step.
  read_with: It finds the row by
  gives: What the values are
  gives.value: A value of the contract
  gives.other: Something else
  headings_name: The headings of the values name
  headings_name_too: And, if need be, also
  create: Create the table
  lead: Open a table to change its cells, or to upload it from Excel.
