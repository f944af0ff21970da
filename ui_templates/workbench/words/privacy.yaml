it:
  title: Privacy
  lead: Esporta o cancella i dati personali di un assicurato. Gli importi restano, e il registro non lo nomina.
  one_holder: Un assicurato
  holder: Codice fiscale o nome
  holder_help: Il codice distingue gli omonimi.
  export: Esporta
  count: Prepara la cancellazione
  retention: Fine della conservazione
  inactive_since: Assicurati senza attività dal
  inactive_help: Nessuna modifica, decisione o pagamento da quel giorno in poi.
  to_erase: Dati personali da cancellare
  done: Dati personali cancellati
  nothing: Non c'è nulla da cancellare
  for_good: Non si può annullare. I portafogli che li contengono sono eliminati, e per un po' le altre operazioni attendono.
  erase: Cancella per sempre
  back: Indietro
  left: "Registrazioni lasciate come sono, perché forse di un omonimo o perché un risultato dipende da quei dati: {count}."
  not_compacted: L'archivio era occupato, e i vecchi dati sono ancora nei suoi file. Occorre eseguire «clausola store compact».
en:
  title: Privacy
  lead: Export or erase a holder's personal data. Amounts stay, and the audit log does not name the holder.
  one_holder: One holder
  holder: Tax code or name
  holder_help: The code tells namesakes apart.
  export: Export
  count: Prepare the erasure
  retention: End of retention
  inactive_since: Holders inactive since
  inactive_help: No change, decision or payment from that day on.
  to_erase: Personal data to erase
  done: Personal data erased
  nothing: There is nothing to erase
  for_good: This cannot be undone. Portfolio runs that hold the data are deleted, and other work waits for a while.
  erase: Erase for good
  back: Back
  left: "Records left as they are, because they may be a namesake's or a result depends on the facts: {count}."
  not_compacted: The store was busy, and the old data is still in its files. Have “clausola store compact” run.
