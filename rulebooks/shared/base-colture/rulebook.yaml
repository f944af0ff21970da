# What the crop contracts share: from each plot's losses to its indemnity. Each contract sets `franchigia`.
format: 1
id: base-colture
title: Norme comuni alle polizze sulle colture
version: "1"
abstract: true
extends: base-italia

glossary:
  Franchigia: I punti di danno che restano sempre a carico dell'assicurato.
  Limite di indennizzo: La percentuale della somma assicurata di una partita oltre la quale non si paga.
  Partita: Un appezzamento continuo, in un solo comune, coltivato con una sola varietà e individuato al catasto.
  Prodotto: La specie coltivata che il certificato assicura.
  Varietà: Un tipo di pianta che si distingue dagli altri della stessa specie.

facts:
  certificato:
    prodotto: {type: choice, of: prodotto, label: Prodotto}
    valore_altri_assicuratori: {type: money, label: Valore assicurato con altri assicuratori, default: 0, informative: true}
    danno_altri_assicuratori: {type: money, label: Danno presso altri assicuratori, default: 0, informative: true, permanent: true}
  partita:
    quantita: {type: quantity, unit: q, label: Quantità assicurata}
    prezzo: {type: money, per: q, label: Prezzo}
    quantita_indennizzabile:
      type: quantity
      unit: q
      label: Quantità ottenibile
      description: Quella che il perito trova realmente ottenibile.
      default: quantita
      assumption: La quantità ottenibile non è indicata, quindi si assume pari a quella assicurata.
    varieta: {type: text, label: Varietà, informative: true}
    superficie: {type: quantity, unit: ha, label: Superficie, informative: true}
    numero_piante: {type: integer, label: Numero di piante, informative: true}
    difesa_attiva: {type: choice, of: difesa_attiva, label: Difesa attiva, description: Solo dove c'è., informative: true}
    data_stesura_rete: {type: date, label: Data di stesura della rete, informative: true, permanent: true}
    indennizzo_altri_assicuratori:
      type: money
      label: Indennizzo dovuto da altri assicuratori
      description: Per lo stesso danno a questa partita, senza quello di assicuratori insolventi.
  danno:
    quantita_persa:
      type: percent
      label: Quantità persa
      description: In punti dell'intero prodotto ottenibile della partita, così che più eventi si sommino.

values:
  certificato:
    indennizzo: {type: money, label: Indennizzo totale}
    prodotto_assicurato: {type: boolean, label: Prodotto che la polizza assicura, detail: true}
  copertura:
    data_fase:
      type: date
      label: Fase della coltura da cui si è coperti
      detail: true
      description: Il giorno della fase che la garanzia attende oltre alla carenza.
  danno:
    perdita:
      type: percent
      label: Perdita considerata
      detail: true
      description: In punti dell'intero prodotto ottenibile.
    perdita_ragguagliata:
      type: percent
      label: Perdita ragguagliata
      detail: true
      description: In punti del valore risarcibile. Si somma questa per misurare il danno di un'avversità.
  partita:
    somma_in_garanzia:
      type: money
      label: Somma in garanzia
      detail: true
      description: La base del limite e della soglia.
    valore_ottenibile: {type: money, label: Valore del prodotto ottenibile, detail: true}
    perdita_non_assicurata: {type: percent, label: Perdita non assicurata, detail: true}
    ragguaglio:
      type: percent
      label: Fattore di ragguaglio
      detail: true
      description: Riporta le perdite a ciò che le cause non assicurate hanno lasciato.
    valore_risarcibile:
      type: money
      label: Valore risarcibile
      description: Il valore a cui si applica la percentuale di danno.
    danno_quantita: {type: percent, label: Danno di quantità}
    danno_anterischio: {type: percent, label: Danno anterischio, detail: true}
    residuo:
      type: percent
      label: Prodotto residuo
      detail: true
      description: Il prodotto lasciato dalle perdite coperte e dall'anterischio.
    coefficiente_qualita:
      type: percent
      label: Coefficiente di qualità
      description: Il deprezzamento del prodotto residuo.
    danno_qualita: {type: percent, label: Danno di qualità}
    danno:
      type: percent
      label: Danno complessivo
      description: Quantità più qualità, per gli eventi coperti, prima della franchigia.
    franchigia:
      type: percent
      label: Franchigia
      description: I punti che si tolgono dal danno complessivo.
      usual: [5%, 50%]
    scoperto:
      type: percent
      label: Scoperto
      description: La parte dell'importo netto che non viene pagata.
      usual: [5%, 50%]
    limite:
      type: percent
      label: Limite di indennizzo
      description: Il massimo che si paga, in percentuale della somma assicurata.
      usual: [30%, 100%]
    importo_netto: {type: money, label: Danno al netto della franchigia}
    importo_massimo: {type: money, label: Importo massimo, detail: true}
    importo_dovuto: {type: money, label: Importo dopo scoperto e limite}
    importo_ripartito:
      type: money
      label: Importo a carico della Società
      detail: true
      description: Dopo la ripartizione con altri assicuratori, prima di arrotondare.
    indennizzo: {type: money, label: Indennizzo}
    storno_anterischio: {type: money, label: Premio restituito per anterischio}

questions:
  liquidazione:
    label: Liquidazione
    description: Quanto è dovuto per questi danni.
    about: certificato
    takes: [certificato, sinistri]
    heeds: assunzione
    result:
      indennizzo: indennizzo
      partite:
        list: partite
        label: Partite
        result:
          id: id
          valore_risarcibile: {value: valore_risarcibile, if_known: true}
          danno: {value: danno, if_known: true}
          franchigia: {value: franchigia, when: prodotto_assicurato, if_known: true}
          scoperto: {value: scoperto, when: prodotto_assicurato, if_known: true}
          limite: {value: limite, when: prodotto_assicurato, if_known: true}
          indennizzo: indennizzo
          storno_anterischio: {value: storno_anterischio, when: given(tassi) and danno_anterischio > 0, if_known: true}
      liquidabile: {value: passes(liquidazione), label: Liquidabile}
      rilievi: {findings: true, label: Rilievi}
