it:
  certificates_lead: Ogni certificato resta regolato dalla versione con cui è stato emesso.
  decisions_lead: Ogni risposta dell'API e ogni emissione o liquidazione, con la richiesta e la versione che l'ha prodotta.
  find_certificate: Numero o assicurato
  find_decision: Numero del certificato o codice della decisione
  certificate: Certificato
  number: Numero
  holder: Assicurato
  notified: Notifica
  claims: Sinistri
  caller: Richiesta da
  facts: Dati
  history: Storia
  request: La richiesta in JSON
  statement: Prospetto
  not_logged: Questa risposta è calcolata ora, sui dati attuali, e non entra tra le decisioni.
  identical: Ricalcolata ora, dà lo stesso risultato.
  different: Ricalcolata ora, non dà lo stesso risultato. Qui è mostrato quello registrato.
  no_certificates: Ancora nessun certificato
  no_certificates_help: Emettine uno da un preventivo, importa un portafoglio, oppure registrali attraverso l'API.
  no_decisions: Ancora nessuna decisione
  no_decisions_help: Ogni risposta dell'API compare qui. Le prove fatte in queste pagine non sono registrate.
  no_decision_help: Il numero del certificato o il codice della decisione va scritto per intero.
en:
  certificates_lead: Each certificate stays under the version that it was issued with.
  decisions_lead: Every answer of the API and every quote issued or settlement made here, with its request and the version that made it.
  find_certificate: Number or insured
  find_decision: Certificate number or decision id
  certificate: Certificate
  number: Number
  holder: Insured
  notified: Notified
  claims: Claims
  caller: Asked by
  facts: Facts
  history: History
  request: The request as JSON
  statement: Statement
  not_logged: This answer is worked out now, on the present facts, and is not logged as a decision.
  identical: Worked out again now, it gives the same result.
  different: Worked out again now, it does not give the same result. This page shows the logged one.
  no_certificates: No certificates yet
  no_certificates_help: Issue one from a quote, import a portfolio, or store them through the API.
  no_decisions: No decisions yet
  no_decisions_help: Every answer of the API appears here. Cases tried on these pages are not logged.
  no_decision_help: Write the whole certificate number or decision id.
