# What every contract shares: certificate, events, cover, premium and deadlines.
format: 1
id: base-italia
title: Norme comuni alle polizze agricole italiane
version: "1"
abstract: true
locale: {language: it, currency: EUR, time_zone: Europe/Rome, holidays: IT}

glossary:
  Anterischio: Danno di un'avversità assicurata che avviene quando la garanzia non è ancora iniziata.
  Assicurato: Chi ha l'interesse protetto dalla polizza.
  Bollettino di campagna: Il verbale in cui il perito scrive l'esito della perizia.
  Certificato: Il documento con cui l'assicurato aderisce alla polizza; elenca partite, avversità e valori.
  Contraente: Chi stipula la polizza con la Società e ne paga il premio.
  Indennizzo: Quanto la Società paga per un sinistro.
  Notifica: La comunicazione alla Società che il certificato è stato sottoscritto.
  Premio: Il prezzo dell'assicurazione.
  Scoperto: La percentuale dell'importo liquidabile che resta a carico dell'assicurato.
  Sinistro: Un evento che danneggia quanto è assicurato.
  Società: L'impresa che presta l'assicurazione.

things:
  certificato: {label: Certificato}
  partita: {label: Partita, in: certificato, list: partite, identified_by: id, at_least: 1}
  sinistro: {label: Sinistro, list: sinistri, identified_by: id}
  danno: {label: Danno, in: sinistro, list: danni, distinct_by: partita}
  copertura:
    label: Copertura
    in: partita
    list: coperture
    each: certificato.avversita
    gathers:
      danno: {garanzia: sinistro.avversita}

facts:
  certificato:
    numero: {type: text, label: Numero del certificato, informative: true}
    assicurato: {type: text, label: Assicurato}
    codice_fiscale: {type: text, label: Codice fiscale o partita IVA, formats: [it.codicefiscale, it.iva]}
    comune: {type: text, label: Comune}
    regione: {type: choice, of: regione, label: Regione, informative: true, permanent: true}
    campagna:
      type: integer
      label: Campagna
      description: L'anno del raccolto o, per le strutture, della copertura.
      min: 1950
      max: 2150
    data_notifica: {type: date, label: Data di notifica, description: Il giorno da cui si contano le carenze.}
    avversita: {type: set, of: avversita, label: Avversità assicurate}
    tassi: {type: percent, by: avversita, label: Tassi, description: Il tasso di premio di ogni avversità.}
    aliquota_imposta:
      type: percent
      label: Aliquota dell'imposta
      default: 0
      assumption: Né il contratto né la richiesta indicano un'aliquota, quindi l'imposta è zero.
  partita:
    id: {type: text, label: Partita}
    dati_catastali: {type: text, label: Dati catastali}
  sinistro:
    id: {type: text, label: Sinistro}
    avversita: {type: choice, of: avversita, label: Avversità}
    data: {type: time, label: Data dell'evento, description: L'ora serve solo quando decide la risposta.}
    data_conoscenza:
      type: date
      label: Data in cui l'assicurato ha saputo dell'evento
      description: Solo se lo ha saputo più tardi.
  danno:
    partita: {type: link, to: partita, label: Partita colpita}
    causa: {type: choice, of: causa, label: Causa accertata dal perito, description: Solo se non è la sola avversità.}
  copertura:
    garanzia: {type: choice, of: avversita, label: Avversità}

values:
  certificato:
    somma_assicurata: {type: money, label: Somma assicurata totale}
    ammissibile: {type: boolean, label: Certificato ammissibile}
    premio: {type: money, label: Premio}
    imposta: {type: money, label: Imposta, usual: [1%, 23%]}
  copertura:
    carenza:
      type: duration
      unit: days
      label: Carenza
      detail: true
      description: I giorni che passano dalla notifica all'inizio della garanzia.
      usual: [1 day, 45 days]
    fine_carenza: {type: time, label: Fine della carenza, detail: true}
    termine:
      type: time
      is_end: true
      label: Termine ultimo della garanzia
      detail: true
      description: La fine che il contratto fissa; maturazione e raccolta possono anticiparla.
    inizio:
      type: time
      label: Inizio della garanzia
      description: Il primo istante coperto.
    fine:
      type: time
      is_end: true
      label: Fine della garanzia
      description: Il primo istante non più coperto.
    tasso: {type: percent, label: Tasso, detail: true}
    premio: {type: money, label: Premio della copertura}
  sinistro:
    evento_riconosciuto:
      type: boolean
      label: Evento conforme alla definizione
      detail: true
      description: Se l'evento ha i caratteri che la definizione dell'avversità richiede.
    giorno_utile: {type: date, label: Giorno da cui si conta la denuncia, detail: true}
    termine_denuncia: {type: deadline, is_end: true, label: Termine per la denuncia, usual: [6 hours, 15 days]}
    termine_prescrizione: {type: date, label: Termine di prescrizione, usual: [6 months, 5 years]}
  danno:
    esito:
      type: choice
      of: esito
      label: Esito
      description: Solo un danno coperto è pagato; l'anterischio precede la garanzia.

questions:
  assunzione:
    label: Assunzione
    description: Se il certificato può essere emesso, quando vale ogni copertura e quanto costa.
    about: certificato
    takes: [certificato, sinistri]
    optional: sinistri
    result:
      ammissibile: ammissibile
      rilievi: {findings: true, label: Rilievi}
      somma_assicurata: somma_assicurata
      premio: {value: premio, when: ammissibile}
      imposta: {value: imposta, when: ammissibile}
      coperture:
        list: coperture
        label: Coperture
        when: ammissibile
        result: {partita: partita.id, avversita: garanzia, inizio: inizio, fine: fine, tasso: tasso}
  scadenze:
    label: Scadenze
    description: Entro quando ciascuna parte deve agire.
    about: certificato
    takes: [certificato, sinistri]
    result:
      sinistri:
        list: sinistri
        label: Sinistri
        result: {id: id, termine_denuncia: termine_denuncia, termine_prescrizione: termine_prescrizione}
