# The dates and terms of an adjustment in the field. Each contract has its own clauses, which set the terms.
format: 1
id: base-perizia-colture
title: Perizia sulle colture
version: "1"
abstract: true
extends: [base-colture, base-perizia]

facts:
  sinistro:
    data_conoscenza: {description: Solo se prova di non averlo potuto sapere prima.}
    data_avviso_raccolta: {type: date, label: Data dell'avviso di raccolta, description: Solo se si raccoglie prima della perizia.}
    data_perizia_di_parte: {type: date, label: Data della perizia fatta eseguire dall'assicurato}
    data_richiesta_risoluzione: {type: date, label: Data di ricevimento della richiesta di sostituire la coltura}

values:
  sinistro:
    termine_trasformazione: {type: date, label: Termine per chiedere la perizia dopo una denuncia per memoria, usual: [5 days, 60 days]}
    termine_rilevazione: {type: date, label: Termine per la perizia dopo l'avviso di raccolta, usual: [6 hours, 15 days]}
    termine_invio_perizia: {type: date, label: Termine per inviare la perizia dell'assicurato}
    termine_offerta: {type: date, label: Termine per l'offerta della Società, usual: [6 hours, 15 days]}

amends:
  decorrenza_della_denuncia:
    text: >
      Il termine per la denuncia si conta dall'evento. Se l'assicurato prova di averne potuto sapere solo più tardi,
      si conta da quel giorno.
  stato_dei_luoghi:
    text: >
      Fino all'appello l'assicurato lascia la partita com'era alla prima perizia o, se raccoglie il prodotto maturo,
      lascia i campioni; altrimenti l'appello decade. Il primo perito può assistervi. Se nel frattempo avviene
      un altro danno, la procedura riparte dalla denuncia.

questions:
  scadenze:
    result:
      sinistri:
        result:
          termine_trasformazione: {value: termine_trasformazione, if_known: true}
          termine_rilevazione: {value: termine_rilevazione, when: given(data_avviso_raccolta)}
          termine_invio_perizia: {value: termine_invio_perizia, when: given(data_perizia_di_parte)}
          termine_offerta: {value: termine_offerta, when: given(data_richiesta_risoluzione)}
