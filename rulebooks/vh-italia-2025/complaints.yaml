# Who the insurer is, and where to complain.
tables:
  recapiti:
    title: Recapiti
    article: Informazioni
    informative: true
    by: [{label: Ente, type: text, outside: refuse}]
    gives: {label: Recapito, type: text}
    rows:
      Società: Viale del Commercio 47, 37135 Verona; www.vh-italia.it; n. I.00047 dell'elenco I dell'albo IVASS
      IVASS: Servizio tutela degli utenti, via del Quirinale 21, 00187 Roma; fax 06 42133745 o 06 42133353; www.ivass.it

clauses:
  - id: impresa
    article: Informazioni
    title: La Società
    kind: definition
    text: >
      La Società ha sede legale a Giessen, in Germania, dove è vigilata dalla BaFin. In Italia opera in regime di
      stabilimento ed è iscritta all'albo dell'IVASS; sede e numero sono nella tabella {{ recapiti }}.

  - id: reclami
    article: Informazioni
    title: Reclami alla Società
    text: >
      I reclami sulla gestione del contratto e dei sinistri, comprese la responsabilità e le somme dovute, si rivolgono
      alla Società. Vi si indicano il numero di polizza, nome e domicilio di chi reclama, i fatti e le ragioni, con i
      documenti utili. La Società risponde entro {{ attesa }} dal ricevimento, all'indirizzo indicato.
    parameters: {attesa: 45 days}
    left_to: parti

  - id: reclami_all_ivass
    article: Informazioni
    title: Reclami all'IVASS
    text: >
      Ci si rivolge all'IVASS se la Società non risponde in tempo o la risposta non soddisfa, e direttamente se essa, un suo
      intermediario o un suo perito viola le norme sulle assicurazioni o sul consumo. Il reclamo si fa per iscritto,
      all'indirizzo della tabella {{ recapiti }}, allegando gli atti di quello già trattato dalla Società. I moduli sono sul
      sito dell'IVASS.
    left_to: parti

  - id: controversie
    article: Informazioni
    title: Controversie
    kind: limitation
    text: >
      Sull'importo del danno si può chiedere la perizia d'appello. Resta possibile andare dal giudice, il solo
      competente su importi e responsabilità, ma prima si deve tentare la mediazione, con un avvocato.
      La negoziazione assistita è facoltativa.
    left_to: parti
