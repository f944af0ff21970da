# The notice of loss, and the samples to leave at harvest (Art. 13, 14, 19 and 20 CG).
groups:
  prodotti_con_piante_campione:
    of: prodotto
    label: Prodotti con piante campione
    members: [actinidia, frutta, olive]

facts:
  partita:
    numero_filari: {type: integer, label: Numero di filari, min: 1}
    campione_lasciato:
      type: percent
      label: Campione lasciato
      description: La parte della partita lasciata intatta, solo se si è raccolto prima della perizia definitiva.

values:
  sinistro:
    campione_minimo: {type: percent, label: Campione minimo}
    termine_rilevazione: {label: Termine perché la Società fissi la perizia}
  danno:
    filari_campione: {type: integer, label: Filari da lasciare}
    piante_campione: {type: integer, label: Piante da lasciare}

readings:
  ore_del_gelo:
    title: Termine in ore per il gelo
    text: Il contratto esclude sabati e festivi anche dalle ore, e fa partire da un giorno il termine di chi ha saputo tardi.
    options:
      orologio_fermo: le ore si fermano per tutti i giorni esclusi; per chi ha saputo tardi partono dalla fine di quel giorno.
    chosen: orologio_fermo
  decadenza_per_i_campioni:
    title: Campioni insufficienti
    text: Il contratto non dice se la decadenza colpisca la partita o tutto il certificato.
    options:
      della_partita: colpisce la sola partita, se il campione è sotto il minimo di un evento che vi ha fatto un danno coperto.
    chosen: della_partita
  conto_delle_piante:
    title: Numero di piante campione
    text: Il contratto non dice come si arrotonda il numero di piante di un filare.
    options:
      per_eccesso: si arrotonda per eccesso, su filari supposti di uguale lunghezza.
    chosen: per_eccesso

amends:
  denuncia:
    text: >
      L'assicurato denuncia il sinistro alla Società o all'intermediario entro {{ preavviso }}, e indica con precisione
      le partite colpite.
    parameters: {preavviso: 3 working days}

clauses:
  - id: denuncia_gelo
    article: Art. 13 CG
    title: Denuncia di gelo e brina
    kind: duty
    text: Per gelo e brina il termine è di {{ preavviso }} dall'evento.
    parameters: {preavviso: 36 working hours}
    for: sinistro
    when: avversita == gelo_brina
    set:
      termine_denuncia: (if giorno_utile > day(data) then giorno_utile at 24:00 else data) + preavviso
    overrides: denuncia
    readings: ore_del_gelo
    dip: duties

  - id: denuncia_pioggia_uva_da_vino
    article: Art. 13 CG
    title: Denuncia della pioggia sull'uva da vino
    kind: duty
    text: Per l'eccesso di pioggia sull'uva da vino il termine è di {{ preavviso }}.
    parameters: {preavviso: 7 working days}
    for: sinistro
    when: [avversita == eccesso_pioggia, prodotto == uva_da_vino]
    set:
      termine_denuncia: giorno_utile + preavviso
    overrides: denuncia
    readings: computo_dei_termini

  - id: trasformazione
    article: Art. 13 CG
    title: Denuncia per memoria
    kind: forfeiture
    text: >
      Solo per {{ grandine_e_vento }} si può denunciare per memoria. La perizia si può poi chiedere entro {{ durata }}
      dall'evento, purché prima che inizi la raccolta delle partite colpite.
    parameters: {durata: 20 days}
    for: sinistro
    set:
      termine_trasformazione: min(day(data) + durata, min(data_inizio_raccolta for danni otherwise never) - 1 day)

  - id: obblighi_della_denuncia
    article: Art. 13 CG
    title: Inadempimenti e denuncia d'ufficio
    kind: forfeiture
    text: >
      Chi manca anche a uno solo di questi obblighi può perdere l'indennizzo, in tutto o in parte. La Società può
      inserire o correggere d'ufficio una denuncia incompleta o inesatta, o quella di un evento emerso in perizia.
    left_to: Società

  - id: obblighi_dopo_il_sinistro
    article: Art. 14 CG
    title: Cura della coltura e raccolta
    kind: duty
    text: >
      Dopo il danno l'assicurato continua a curare la coltura e non raccoglie prima della perizia definitiva,
      salvo l'{{ article(raccolta_prima_della_perizia) }}.
    left_to: perito
    dip: duties

  - id: raccolta_prima_della_perizia
    article: Art. 19 CG
    title: Raccolta prima della perizia
    kind: duty
    text: >
      Se il prodotto è maturo e la perizia tarda, l'assicurato può raccogliere avvisando per PEC Società e contraente.
      In ogni partita denunciata lascia intatta una striscia diagonale che passi per il centro: almeno il
      {{ per_grandine }} della partita dopo la grandine, almeno {{ per_altre }} dopo ogni altra avversità.
    parameters: {per_grandine: 3%, per_altre: 2/3}
    for: sinistro
    set:
      campione_minimo: if avversita == grandine then per_grandine else per_altre

  - id: campione_insufficiente
    article: Art. 19 CG
    title: Campione insufficiente
    kind: forfeiture
    text: Chi lascia un campione più piccolo perde l'indennizzo della partita.
    for: partita
    when: [given(campione_lasciato), any(concorre and campione_lasciato < campione_minimo for danni)]
    set: {importo_netto: 0}
    overrides: nessun_danno
    readings: decadenza_per_i_campioni

  - id: perizia_dell_assicurato
    article: Art. 19 CG
    title: Perizia a cura dell'assicurato
    text: >
      Se entro {{ attesa }} dall'avviso la Società non lo contatta per fissare la perizia, l'assicurato che ha denunciato
      in tempo può incaricare un perito abilitato, a spese della Società. Entro {{ invio }} dalla perizia ne invia copia
      a Società e contraente, per raccomandata o PEC.
    parameters: {attesa: 5 working days, invio: 3 days}
    for: sinistro
    set:
      termine_rilevazione: data_avviso_raccolta + attesa
      termine_invio_perizia: data_perizia_di_parte + invio
    readings: computo_dei_termini

  - id: campioni_delle_uve
    article: Art. 20 CG
    title: Campioni di uva
    kind: duty
    text: Dopo la grandine sull'uva si lasciano almeno {{ filari }} filari centrali, e comunque il campione minimo.
    parameters: {filari: 2}
    for: danno
    when: prodotto in uva
    set:
      filari_campione: min(max(filari, ceil(numero_filari * as_number(campione_minimo))), numero_filari)

  - id: campioni_degli_alberi
    article: Art. 20 CG
    title: Campioni di frutta e olive
    kind: duty
    text: >
      Dopo la grandine su {{ prodotti_con_piante_campione }} si lascia in ogni filare una pianta ogni {{ passo }},
      e almeno una, mai di testata. Resta fermo il campione minimo.
    parameters: {passo: 30}
    for: danno
    when: prodotto in prodotti_con_piante_campione
    set:
      piante_campione: numero_filari * ceil(as_number(numero_piante / numero_filari / passo))
    readings: conto_delle_piante

  - id: campioni_di_altri_prodotti
    article: Art. 20 CG
    title: Campioni di altri prodotti
    text: >
      Per prodotti che queste condizioni speciali non assicurano, dopo la grandine si lasciano: negli ortaggi
      {{ file }} file centrali ogni {{ ogni }}; nei cereali, nella colza e negli erbai {{ seminativi }} della partita;
      nelle leguminose il {{ leguminose }}. Con raccolta scalare il campione rispecchia la partita al momento dell'evento.
    parameters: {file: 3, ogni: 100, seminativi: 2/3, leguminose: 3%}
    for: certificato
    when: prodotto not in prodotti_assicurabili
    left_to: perito
