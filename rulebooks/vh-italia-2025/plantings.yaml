# Young plantings and hail nets (Art. 2 CG).
choices:
  regime_rete:
    label: Regime della rete
    options:
      chiusa_anticipata: Sottorete chiusa anticipata
      aperta: Sottorete aperta
      nessuno: Nessun regime sottorete

groups:
  prodotti_con_impianti_giovani:
    of: prodotto
    label: Prodotti con produzione convenzionale
    members: [pomacee, fichi, cachi, drupacee, actinidia, mandorle, nocciole, noci, uva]
  prodotti_sotto_rete: {of: prodotto, label: Prodotti sotto rete, members: [drupacee, pomacee, actinidia, uva_da_vino]}

facts:
  partita:
    eta_impianto:
      type: integer
      label: Anno di vita dell'impianto
      description: Solo per un impianto che non è ancora in piena produzione.
      min: 1
    piena_produzione: {type: quantity, unit: q, label: Piena produzione dell'impianto adulto}
    regime_rete:
      type: choice
      of: regime_rete
      label: Regime della rete
      description: Quello scritto sul certificato.
      default: nessuno
      assumption: Per la rete antigrandine non è indicato un regime sottorete, quindi si assume che la grandine resti coperta.
  danno:
    rete_stesa:
      type: boolean
      label: Rete stesa al momento dell'evento
      default: data >= data_stesura_rete
      assumption: Si assume la rete stesa dal giorno della stesura in poi.

values:
  partita:
    in_regime_sottorete: {type: boolean, label: Partita in un regime sottorete, detail: true}
    quota_impianto: {type: percent, label: Parte della piena produzione, detail: true}
    produzione_convenzionale: {type: quantity, unit: q, label: Produzione convenzionale}
    termine_rete: {type: time, label: Termine per stendere la rete}
  danno:
    fuori_dai_periodi_della_rete: {type: boolean, label: Fuori dai periodi garantiti a rete non stesa, detail: true}

tables:
  impianti_giovani:
    title: Produzione degli impianti giovani
    by:
      - {label: Prodotto, type: choice, of: prodotto, outside: refuse}
      - {label: Anno, type: integer, above: nearest, outside: refuse}
    gives: {label: Parte della piena produzione, type: percent}
    columns: [1, 2, 3, 4, 5, 6, 7, 8, 9]
    rows:
      pomacee, fichi, cachi: [0, 20, 50, 80, 100, ~, ~, ~, ~]
      drupacee, actinidia: [0, 30, 70, 100, ~, ~, ~, ~, ~]
      mandorle: [0, 0, 30, 100, ~, ~, ~, ~, ~]
      nocciole: [0, 0, 0, 0, 20, 40, 60, 80, 100]
      noci: [0, 0, 0, 20, 40, 60, 100, ~, ~]
      uva_da_vino: [0, 30, 80, 100, ~, ~, ~, ~, ~]
      uva_da_tavola: [0, 30, 70, 100, ~, ~, ~, ~, ~]
  termini_della_rete:
    title: Termine per stendere la rete
    by: [{label: Prodotto, type: choice, of: prodotto, outside: refuse}]
    gives: {label: Giorno, type: day_of_year}
    rows:
      drupacee: 15 May
      pomacee: 25 May
      actinidia, uva_da_vino: 31 May

readings:
  produzione_convenzionale:
    title: Effetto della produzione convenzionale
    text: Il contratto fissa la produzione degli impianti giovani senza dire se il perito possa trovarne meno.
    options:
      come_massimo: è il massimo che si assicura e si indennizza; se la quantità ottenibile è minore, vale questa.
    chosen: come_massimo
  pomacee_giovani:
    title: Impianti giovani di pomacee
    text: Le pomacee hanno una riga nella tabella, ma mancano nell'elenco che la precede.
    options:
      vale_la_tabella: la tabella vale anche per le pomacee.
      vale_l_elenco: le pomacee non hanno una produzione convenzionale.
    chosen: vale_la_tabella
  sospensione_sotto_rete:
    title: Grandine dopo il termine per stendere la rete
    text: Dopo il termine la garanzia è detta sospesa, senza chiarire se lo sia anche a rete stesa.
    options:
      solo_a_rete_non_stesa: è sospesa solo finché la rete non è stesa, perché il prodotto protetto resta assicurato.
      sempre: è sospesa per ogni danno da grandine.
    chosen: solo_a_rete_non_stesa

clauses:
  - id: impianto_adulto
    article: Art. 2 CG
    title: Impianti in piena produzione
    text: Un impianto si considera in piena produzione, salvo quanto segue.
    for: partita
    set: {quota_impianto: 100%}

  - id: impianto_giovane
    article: Art. 2 CG
    title: Impianti giovani
    kind: limitation
    text: A un impianto giovane si riconosce la parte della piena produzione indicata nella tabella {{ impianti_giovani }}.
    for: partita
    when: [given(eta_impianto), prodotto in prodotti_con_impianti_giovani]
    set:
      quota_impianto: impianti_giovani(prodotto, eta_impianto)
    overrides: impianto_adulto
    readings: pomacee_giovani

  - id: pomacee_senza_convenzione
    article: Art. 2 CG
    title: Impianti giovani di pomacee
    text: La tabella non si applica a {{ pomacee }}.
    for: partita
    when: [given(eta_impianto), prodotto in pomacee]
    set: {quota_impianto: 100%}
    overrides: impianto_giovane
    readings: pomacee_giovani.vale_l_elenco

  - id: valore_dell_impianto_giovane
    article: Art. 2 CG
    title: Danno su un impianto giovane
    kind: limitation
    text: Il danno di un impianto giovane si calcola al massimo su quella produzione convenzionale.
    for: partita
    when: quota_impianto < 100%
    set:
      produzione_convenzionale: if quota_impianto > 0 then piena_produzione * quota_impianto else 0
      quantita_in_garanzia: >
        min(quantita, produzione_convenzionale, if given(quantita_indennizzabile) then quantita_indennizzabile else quantita)
      valore_ottenibile: quantita_in_garanzia * prezzo
    overrides: valore_ottenibile
    readings: produzione_convenzionale

  - id: quantita_oltre_la_convenzionale
    article: Art. 2 CG
    title: Quantità assicurabile di un impianto giovane
    kind: limitation
    text: Non si assicura più della produzione convenzionale.
    for: partita
    when:
      - quota_impianto < 100%
      - given(piena_produzione) or quota_impianto == 0
      - quantita > produzione_convenzionale
    finding: {in: assunzione, severity: blocking, fact: quantita, message: La quantità supera la produzione convenzionale dell'impianto.}
    readings: produzione_convenzionale

  - id: piena_produzione_mancante
    request_check: true
    article: Art. 2 CG
    title: Piena produzione
    text: Per verificare la quantità di un impianto giovane serve la sua piena produzione.
    for: partita
    when: [quota_impianto < 100%, quota_impianto > 0, not given(piena_produzione)]
    finding:
      in: assunzione
      severity: warning
      fact: piena_produzione
      heeded: false
      message: La quantità dell'impianto giovane non è stata verificata, perché manca la piena produzione.

  - id: difesa_attiva
    article: Art. 2 CG
    title: Difesa attiva
    kind: limitation
    text: >
      È assicurato anche il prodotto protetto da reti o da impianti antibrina e antipioggia, se sono pienamente efficienti e
      usati secondo la buona pratica della zona. Sono coperti pure i danni che l'impianto, colpito da un'avversità
      assicurata, fa al prodotto, se non dipendono da dolo o negligenza dell'assicurato, da vecchiaia o da usura. L'impianto
      va montato e tenuto in ordine con diligenza, a regola d'arte.
    left_to: perito

  - id: in_regime_sottorete
    article: Art. 2 CG
    title: Regimi sottorete
    text: >
      Un regime sottorete vale per le partite con rete antigrandine per cui il certificato ne indica uno, diverso da
      «nessuno».
    for: partita
    set:
      in_regime_sottorete: >
        (given(regime_rete) or (given(difesa_attiva) and difesa_attiva == rete_antigrandine)) and regime_rete != nessuno

  - id: periodi_a_rete_non_stesa
    article: Art. 2 CG
    title: Grandine a rete non stesa
    kind: limitation
    text: >
      Nei regimi «sottorete aperta» e «sottorete chiusa anticipata» la grandine a rete non stesa è coperta fino alle ore
      {{ ora }} del giorno indicato nella tabella {{ termini_della_rete }}. Nel solo regime «chiusa anticipata» torna
      coperta da {{ anticipo }} prima dell'inizio della raccolta, e fino alla sua fine.
    parameters: {ora: "12:00", anticipo: 10 days}
    for: danno
    when: prodotto in prodotti_sotto_rete
    set:
      partita.termine_rete: termini_della_rete(prodotto) of campagna at ora
      fuori_dai_periodi_della_rete: >
        data >= termine_rete and (regime_rete == aperta or data < data_inizio_raccolta - anticipo)
    exempt:
      grandine: Fissa i periodi; la grandine è la condizione delle clausole che li applicano.

  - id: grandine_a_rete_non_stesa
    article: Art. 2 CG
    title: Rete non stesa in tempo
    kind: exclusion
    text: In un regime sottorete, fuori da quei periodi la grandine che cade senza la rete stesa non è assicurata.
    for: danno
    when:
      - in_regime_sottorete
      - avversita == grandine
      - prodotto in prodotti_sotto_rete
      - fuori_dai_periodi_della_rete
      - not rete_stesa
    set: {esito: non_assicurato}
    overrides: danno_anterischio
    readings: sospensione_sotto_rete.solo_a_rete_non_stesa

  - id: grandine_sospesa_sotto_rete
    article: Art. 2 CG
    title: Garanzia sospesa sotto rete
    kind: exclusion
    text: In un regime sottorete, fuori da quei periodi la grandine non è assicurata, neppure a rete stesa.
    for: danno
    when: [in_regime_sottorete, avversita == grandine, prodotto in prodotti_sotto_rete, fuori_dai_periodi_della_rete]
    set: {esito: non_assicurato}
    overrides: danno_anterischio
    readings: sospensione_sotto_rete.sempre

  - id: rete_stesa_in_ritardo
    article: Art. 2 CG
    title: Rete stesa dopo il termine
    kind: limitation
    text: >
      Chi in un regime sottorete stende la rete dopo quel giorno resta nel frattempo senza garanzia per la grandine.
    for: partita
    when: [given(data_stesura_rete), in_regime_sottorete, prodotto in prodotti_sotto_rete, data_stesura_rete > day(termine_rete)]
    finding:
      in: assunzione
      severity: warning
      fact: data_stesura_rete
      heeded: false  # a settlement leaves that hail unpaid
      message: La rete è stesa dopo il termine, quindi la garanzia per la grandine ha un'interruzione.
    exempt:
      grandine: Il rilievo riguarda la partita, quali che siano le garanzie del certificato.

  - id: regime_non_previsto
    article: Art. 2 CG
    title: Prodotti dei regimi sottorete
    text: >
      I regimi sottorete si possono indicare solo per {{ prodotti_sotto_rete }}, e non su partite senza rete antigrandine.
    for: partita
    when:
      - given(regime_rete) and regime_rete != nessuno
      - prodotto not in prodotti_sotto_rete or not given(difesa_attiva) or difesa_attiva != rete_antigrandine
    finding:
      in: assunzione
      severity: blocking
      fact: regime_rete
      message: Il regime sottorete non è previsto per questo prodotto, oppure la partita non ha la rete.
