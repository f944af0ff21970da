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
    campione_minimo: {type: percent, label: Campione minimo, usual: [1%, 100%]}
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
      L'assicurato denuncia il sinistro alla Società, direttamente o tramite l'intermediario, entro {{ preavviso }}
      dall'evento, esclusi sabati, domeniche e feste nazionali. Indica con precisione le partite colpite.
    parameters: {preavviso: 3 working days}
  decorrenza_della_denuncia:
    text: >
      Ognuno di questi termini si conta dall'evento. Se l'assicurato prova di non averne potuto sapere prima, si conta dal
      giorno in cui lo ha saputo.

clauses:
  - id: denuncia_gelo
    title: Denuncia di gelo e brina
    kind: duty
    text: >
      Per gelo e brina il termine è di {{ preavviso }} dall'evento, esclusi sabati, domeniche e feste nazionali.
    parameters: {preavviso: 36 working hours}
    for: sinistro
    when: avversita == gelo_brina
    set:
      termine_denuncia: (if giorno_utile > day(data) then giorno_utile at 24:00 else data) + preavviso
    overrides: denuncia
    readings: ore_del_gelo
    dip: duties

  - id: denuncia_pioggia_uva_da_vino
    title: Denuncia della pioggia sull'uva da vino
    kind: duty
    text: >
      Per l'eccesso di pioggia sull'uva da vino il termine è di {{ preavviso }}, esclusi sabati, domeniche e feste
      nazionali.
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
      Per {{ grandine_e_vento }} l'assicurato dichiara se vuole la perizia oppure, ritenendo che non spetti un indennizzo,
      se denuncia solo per memoria; per le altre avversità la denuncia per memoria non è ammessa. Può poi chiedere la
      perizia, alla Società o all'intermediario, entro {{ durata }} dall'evento, purché prima che inizi la raccolta delle
      partite colpite.
    parameters: {durata: 20 days}
    for: sinistro
    set:
      termine_trasformazione: >
        min(if proroga_festiva then non_holiday(day(data) + durata) else day(data) + durata,
            min(data_inizio_raccolta for danni otherwise never) - 1 day)
    exempt:
      grandine_e_vento: Il termine si calcola per ogni evento; quali denunce siano per memoria non risulta dalla richiesta.

  - id: obblighi_della_denuncia
    article: Art. 13 CG
    title: Inadempimenti e denuncia d'ufficio
    kind: forfeiture
    text: |
      A richiesta l'assicurato mette a disposizione del perito le mappe catastali, il piano colturale, il piano individuale e le prove della resa. Chi manca anche a uno solo degli obblighi di questo articolo può perdere l'indennizzo, in tutto o in parte.
      La Società può inserire, correggere o chiedere d'ufficio una denuncia quando quella presentata è incompleta, falsa o inesatta, o quando la perizia mostra un evento non denunciato. Può correggerla anche per allineare la pratica.
    left_to: Società

  - id: obblighi_dopo_il_sinistro
    article: Art. 14 CG
    title: Cura della coltura e raccolta
    kind: duty
    text: >
      Dopo il danno l'assicurato fa il possibile per contenerlo, con tutti i lavori di buona agricoltura che la fase della
      coltura richiede. Non raccoglie prima della perizia definitiva, salvo l'{{ article(raccolta_prima_della_perizia) }}.
    left_to: perito
    dip: duties

  - id: raccolta_senza_avviso_o_campioni
    article: Art. 14 CG
    title: Raccolta prima della perizia, senza avviso o campioni
    text: >
      Se la raccolta ha preceduto la perizia di un evento che concorre al danno, devono risultare l'avviso e i campioni,
      salvo una perizia in due fasi.
    for: danno
    when:
      - given(data_perizia) and given(data_inizio_raccolta) and data_inizio_raccolta < data_perizia
      - not (given(perizia_in_due_fasi) and perizia_in_due_fasi)
      - not (given(data_avviso_raccolta) and given(campione_lasciato))
      - concorre
    finding:
      in: liquidazione
      severity: warning
      message: La raccolta è iniziata prima della perizia; vanno verificati l'avviso alla Società e i campioni lasciati.

  - id: raccolta_prima_della_perizia
    article: Art. 19 CG
    title: Raccolta prima della perizia
    kind: duty
    text: >
      Se il prodotto è maturo e il danno, regolarmente denunciato, attende la perizia definitiva, l'assicurato ha diritto di
      iniziare o continuare la raccolta, purché avvisi per PEC Società e contraente. In ogni partita denunciata lascia,
      com'era al momento del sinistro, una striscia diagonale che parta dai confini e passi per il centro: almeno il
      {{ per_grandine }} della partita dopo la grandine, almeno {{ per_altre }} dopo ogni altra avversità. I campioni
      lasciati lungo i bordi non contano.
    parameters: {per_grandine: 3%, per_altre: 2/3}
    for: sinistro
    set:
      campione_minimo: if avversita == grandine then per_grandine else per_altre

  - id: campione_insufficiente
    article: Art. 19 CG
    title: Campione insufficiente
    kind: forfeiture
    text: >
      Chi lascia un campione più piccolo del minimo, per un evento che concorre al danno, perde l'indennizzo della
      partita.
    for: partita
    when: [given(campione_lasciato), any(concorre and campione_lasciato < campione_minimo for danni)]
    set: {importo_netto: 0}
    overrides: nessun_danno
    readings: decadenza_per_i_campioni

  - id: perizia_dell_assicurato
    article: Art. 19 CG
    title: Perizia a cura dell'assicurato
    text: >
      Se entro {{ attesa }} dall'avviso, esclusi sabati, domeniche e feste nazionali, la Società non lo contatta per fissare
      la perizia, l'assicurato che ha denunciato in tempo può incaricare un perito con i titoli
      dell'{{ article("Art. 15 CG") }}, che segue le stesse norme. Entro {{ invio }} dalla perizia ne invia copia a
      Società e contraente, per raccomandata o PEC. La Società gli rimborsa le spese.
    parameters: {attesa: 5 working days, invio: 3 days}
    for: sinistro
    set:
      termine_rilevazione: data_avviso_raccolta + attesa
      termine_invio_perizia: >
        if proroga_festiva then non_holiday(data_perizia_di_parte + invio)
        else data_perizia_di_parte + invio
    readings: computo_dei_termini

  - id: campioni_delle_uve
    article: Art. 20 CG
    title: Campioni di uva
    kind: duty
    text: >
      Dopo la grandine sull'uva si lasciano almeno {{ filari }} filari centrali, e comunque il campione minimo, fino al
      numero dei filari della partita.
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
    exempt:
      grandine: Il numero si calcola per ogni evento, e serve dopo la grandine.

  - id: campioni_di_altri_prodotti
    article: Art. 20 CG
    title: Campioni di altri prodotti
    text: >
      Per prodotti che queste condizioni speciali non assicurano, dopo la grandine si lasciano: negli ortaggi
      {{ file }} file centrali ogni {{ ogni }}; nei cereali, nella colza e negli erbai {{ seminativi }} della partita;
      nelle leguminose il {{ leguminose }}; nei piccoli frutti, nel melograno e nella frutta a guscio le stesse piante
      della frutta. Con raccolta scalare il campione rispecchia la partita al momento dell'evento.
    parameters: {file: 3, ogni: 100, seminativi: 2/3, leguminose: 3%}
    for: certificato
    when: prodotto not in prodotti_assicurabili
    left_to: perito
