format: 1
id: allianz-2013
title: Grandine, rischi non agevolati (Mod. FI-04-MLIB-300-31052013)
version: "2013"
issuer: Allianz S.p.A.
summary: >
  Polizza individuale non agevolata contro la grandine: indennizza la quantità di prodotto perduta e,
  per le colture che lo prevedono, il danno di qualità.
extends: [base-colture, base-opzioni, base-qualita, base-garanzie-ab, base-perizia-colture, base-riduzione-colture, base-comuni]

glossary:
  Allegagione: Il momento in cui il fiore diventa frutto.
  Attecchimento: Il momento in cui la piantina messa a dimora ha radicato.
  Certificato: La polizza, cioè il documento firmato che prova l'assicurazione ed elenca partite e valori.
  CG e CS: Le condizioni generali e le condizioni speciali, che hanno numerazioni distinte.
  Emergenza: Il momento in cui le piantine escono dal terreno.
  Epicarpo, mesocarpo, endocarpo: La buccia, la polpa e il nocciolo del frutto.
  Impresa agricola: L'insieme di terreni, fabbricati e bestiame con cui si esercita l'agricoltura (art. 2135 del codice civile).
  IVASS: L'autorità di vigilanza sulle assicurazioni, in via del Quirinale 21, 00187 Roma; fax 06 42133745 o 06 42133353.
  Notifica: null
  Partita: Un appezzamento continuo, in un solo comune, con lo stesso prodotto o varietà, individuato da confini e dati catastali.
  Prodotto mercantile: Il prodotto che si può vendere, perché senza malattie né difetti.
  Residuo: Il prodotto che rimane dopo le perdite di quantità.
  Semina: Lo spargimento del seme sul terreno preparato.
  Settore Grandine: L'ufficio della Società che riceve le comunicazioni, in corso Italia 23, 20122 Milano.
  Società: >
    Allianz S.p.A., che fa capo ad Allianz SE, con sede legale in largo Ugo Irneri 1, 34123 Trieste. L'ISVAP l'ha autorizzata
    con il provvedimento 2398 del 21 dicembre 2005; ha il numero 1.00152 nell'albo delle imprese di assicurazione e lo 018 in
    quello dei gruppi.
  Trapianto: La messa a dimora di piantine, con la zolla o senza.

groups:
  avversita_assicurabili: {members: [grandine]}
  # Every product can be insured and every other cause is excluded, so neither needs a list.
  prodotti_assicurabili: null
  cause_escluse: null
  cachi_e_fichi: {of: prodotto, label: Cachi e fichi, members: [cachi, fichi]}
  frutta_a_classi: {of: prodotto, label: Frutta stimata per classi, members: [drupacee, cachi_e_fichi, mele, pere]}
  frutta_da_allegagione:
    of: prodotto
    label: Frutta garantita dall'allegagione
    members: [frutta_a_classi, mandorle, nocciole, noci]
  frutta: {of: prodotto, label: Frutta, members: [actinidia, frutta_da_allegagione]}
  pomodori_da_industria: {of: prodotto, label: Pomodori da industria, members: [pomodori_pelati, pomodori_concentrato]}
  pomodori: {of: prodotto, label: Pomodori, members: [pomodori_da_industria, pomodori_consumo_fresco]}
  cocomeri_e_meloni: {of: prodotto, label: Cocomeri e meloni, members: [cocomeri, cocomeri_sugar_baby, meloni]}
  cavoli: {of: prodotto, label: Cavoli, members: [cavolfiori, cavolo_verza, cavolo_cappuccio]}
  insalate: {of: prodotto, label: Insalata e radicchio, members: [insalata, radicchio]}
  cetrioli_e_zucche: {of: prodotto, label: "Cetrioli, zucche e zucchine", members: [cetrioli, zucche, zucchine]}
  bietole: {of: prodotto, label: Bietola da coste e da foglie, members: [bietola_da_coste, bietola_da_foglie]}

facts:
  certificato:
    data_notifica: {label: Data di firma, description: Il giorno in cui la polizza è firmata.}
    aliquota_imposta: null

values:
  sinistro:
    evento_riconosciuto: null

readings:
  base_del_limite: null

removes:
  [prodotto_non_offerto, prodotto_non_liquidabile, evento_riconosciuto, evento_non_riconosciuto,
   base_del_limite_ridotta, modifiche]

questions:
  assunzione:
    result:
      coperture:
        result:
          # A particular that the end depends on may be absent: that is a warning, and the end is left out.
          fine: {value: fine, if_known: true}
      interessi: {value: interessi, when: ammissibile and given(scadenza_cambiale)}
  scadenze:
    result:
      sinistri:
        result:
          termine_sopralluogo: {value: termine_sopralluogo, when: given(data_avviso_recisione) and prodotto in tabacchi}
          termine_pagamento: {value: termine_pagamento, when: given(data_bollettino) or given(data_perizia)}
  riduzione:
    result:
      quantita_ridotta: {value: quantita_ridotta, when: ammissibile}
