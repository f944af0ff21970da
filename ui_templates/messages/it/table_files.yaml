sheet: foglio {sheet}
row: riga {row}
column: colonna {letter}
too_small: è sotto il minimo ammesso in una cella. Se è giusto, abbassare quel minimo nel tracciato.
too_large: è sopra il massimo ammesso in una cella. Se è giusto, alzare quel massimo nel tracciato.
not_whole: non è un numero intero.
no_key: la cella è vuota, e serve in ogni riga.
reversed_band: inizia dopo la sua fine.
other_place: non concorda con {other} nella stessa riga.
unknown_place: non è in «{places}». Può essere scritto male, o non esistere più.
other_area: è {place}, che non si trova in {area}.
no_area: non dice di quale area si tratta. Indicarla tra parentesi, o nella colonna «within» del tracciato.
key_count: deve dare una voce per ciascuno di {axes}.
no_cells: sotto questa intestazione la tabella non ha celle.
fractions: nessun valore supera 1, e si leggono in punti, cioè 0,05 vale 0,05%. Se vuol dire 5%, dare alle celle il formato percentuale.
unknown_column: non si capisce che cosa contiene questa colonna. Indicarlo nel tracciato, anche se è da ignorare.
no_heading: questa cella è in una colonna senza intestazione.
repeated_column: contiene le stesse celle della colonna {other}.
short_row: la riga finisce qui, prima delle ultime colonne. Una cella vuota va lasciata tra i suoi separatori.
repeated_row: la riga {row} ha le stesse voci, con valori diversi.
blank_beside_areas: in una tabella di questa forma che ha anche righe per area una cella non può essere vuota. Compilarla, o togliere la riga.
too_many_faults: i difetti di questo tipo sono più di {most:,}. Gli altri non sono elencati.
too_many_cells: il file di una tabella ha al più {most:,} celle e {columns:,} colonne.
no_sheet: non c'è il foglio «{sheet}». Il file ha {sheets}.
no_axis: il tracciato nomina «{label}», ma la tabella si legge per {axes:and}.
several_sheets: la tabella può essere in ciascuno dei fogli {sheets:and}. Indicarne uno nel tracciato.
no_header: nessuna delle prime righe è un'intestazione con {names:and}. Indicare nel tracciato le colonne che servono a trovare la riga.
not_a_spreadsheet: "«{file}» non ha il nome di un file CSV o Excel."
no_such_cell: Una modifica indica una cella fuori dal foglio, o ha più di {most} caratteri.
unused: "nessuna tabella e nessun elenco nomina questo file, quindi `clausola registry import` lo tralascerebbe."
broken_table: Prima di leggerne il file va corretta la dichiarazione della tabella «{table}».
