no_such_rulebook: "Non c'è un contratto incluso «{name}», né una cartella o un file con questo nome.{hint}"
request: "\n    una richiesta che lo mostra: {request}"
error:
  one: "1 errore"
  other: "{count} errori"
warning:
  one: "1 avviso"
  other: "{count} avvisi"
note:
  one: "1 nota"
  other: "{count} note"
passes: "{rulebook}: supera la verifica"
fails: "{rulebook}: non supera la verifica"
examples: "  esempi    {passing} su {total} danno la risposta attesa"
coverage: "  copertura {reached} su {total} clausole di calcolo si applicano in un esempio"
values: "  valori    per {proved} su {total} è dimostrato che li decide sempre una sola clausola"
tables: "  tabelle   per {proved} su {total} è dimostrato che non hanno sovrapposizioni, né buchi o voci mancanti non dichiarati"
left_open: "; senza esito: {count}"
