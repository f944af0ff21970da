# The crop's calendar. A stage left out counts as reached and a harvest left out as not near, but only as far as the
# dates that are given allow: each default is bounded by them, and dates in an impossible order are refused.
groups:
  fioritura_precoce:
    of: prodotto
    label: Specie che possono fiorire prima di germogliare
    members: [drupacee, mandorle, nocciole, noci]

facts:
  partita:
    data_semina:
      type: date
      permanent: true
      label: Data di semina
      default: long_ago
      assumption: Manca la data di semina, quindi si assume già avvenuta la semina.
      informative: true
    data_trapianto:
      type: date
      permanent: true
      label: Data di trapianto
      default: if given(data_semina) then data_semina else long_ago
      assumption: Manca la data di trapianto, quindi si assume già avvenuto il trapianto, ma non prima della semina.
      informative: true
    data_emergenza:
      type: date
      permanent: true
      label: Data di emergenza
      default: data_impianto
      assumption: Manca la data di emergenza, quindi si assume già avvenuta l'emergenza, ma non prima delle fasi che la precedono.
      informative: true
    data_germogliamento:
      type: date
      permanent: true
      label: Data di germogliamento
      description: Quando si schiudono le gemme.
      default: prima_vegetazione
      assumption: Manca la data di germogliamento, quindi si assume già avvenuto il germogliamento, ma non prima delle fasi che lo precedono.
      informative: true
    data_fioritura:
      type: date
      permanent: true
      label: Data di fioritura
      default: prima_fioritura
      assumption: Manca la data di fioritura, quindi si assume già avvenuta la fioritura, ma non prima delle fasi che la precedono.
      informative: true
    data_allegagione:
      type: date
      permanent: true
      label: Data di allegagione
      default: primo_frutto
      assumption: Manca la data di allegagione, quindi si assume già avvenuta l'allegagione, ma non prima delle fasi che la precedono.
      informative: true
    data_spigatura:
      type: date
      permanent: true
      label: Data di spigatura
      default: prima_vegetazione
      assumption: Manca la data di spigatura, quindi si assume già avvenuta la spigatura, ma non prima delle fasi che la precedono.
      informative: true
    data_cariossidi:
      type: date
      permanent: true
      label: Data di formazione delle cariossidi
      default: primo_frutto
      assumption: Manca la data di formazione delle cariossidi, quindi si assumono già formate, ma non prima delle fasi che le precedono.
      informative: true
    data_maturazione:
      type: date
      label: Data di maturazione
      default: never
      assumption: Manca la data di maturazione, quindi si assume che la maturazione non abbia fatto cessare la garanzia.
      informative: true
    data_inizio_raccolta:
      type: date
      label: Data di inizio della raccolta
      default: >
        min(if given(data_fine_raccolta) then data_fine_raccolta else never,
            if given(data_maturazione) then data_maturazione + 1 day else never)
      assumption: >
        Manca la data di inizio della raccolta, quindi si assume la raccolta ancora lontana; se però sono indicate la sua fine
        o la maturazione, si assume che inizi l'ultimo giorno di raccolta o, se viene prima, il giorno dopo la maturazione.
      informative: true
    data_fine_raccolta:
      type: date
      label: Data di fine della raccolta
      default: never
      assumption: Manca la data di fine della raccolta, quindi si assume che la raccolta non sia finita.
      informative: true

values:
  partita:
    data_impianto: {type: date, label: Data di semina o di trapianto, detail: true}
    prima_vegetazione: {type: date, label: Primo giorno possibile di vegetazione, detail: true}
    prima_fioritura: {type: date, label: Primo giorno possibile di fioritura, detail: true}
    primo_frutto: {type: date, label: Primo giorno possibile di allegagione, detail: true}
    prima_raccolta: {type: date, label: Primo giorno possibile di raccolta, detail: true}

clauses:
  - id: ordine_delle_fasi
    request_check: true
    title: Ordine delle fasi
    kind: definition
    text: >
      Alla semina o al trapianto seguono l'emergenza o il germogliamento, la spigatura o la fioritura, l'allegagione o la
      formazione delle cariossidi, e infine maturazione e raccolta. Possono fiorire prima di germogliare {{ fioritura_precoce }}.
    for: partita
    defines:
      se_indicata:
        takes: [fase]
        formula: if given(fase) then fase else long_ago
        phrase: "{{ fase }}, se indicata"
      fuori_ordine:
        takes: [fase, precedente]
        formula: given(fase) and fase < precedente
        phrase: "{{ fase }} è indicata prima di {{ precedente }}"
    set:
      data_impianto: if given(data_trapianto) then data_trapianto else if given(data_semina) then data_semina else long_ago
      prima_vegetazione: if given(data_emergenza) then max(data_impianto, data_emergenza) else data_impianto
      prima_fioritura: >
        if given(data_germogliamento) and prodotto not in fioritura_precoce
        then max(prima_vegetazione, data_germogliamento) else prima_vegetazione
      primo_frutto: >
        max(prima_vegetazione, se_indicata(data_germogliamento), se_indicata(data_spigatura), se_indicata(data_fioritura))
      prima_raccolta: max(primo_frutto, se_indicata(data_allegagione), se_indicata(data_cariossidi))

  - id: fase_prima_della_semina
    request_check: true
    title: Fasi prima della semina
    text: Trapianto, emergenza e germogliamento non possono precedere la semina.
    for: partita
    when:
      - given(data_semina)
      - >
        fuori_ordine(data_trapianto, data_semina)
        or fuori_ordine(data_emergenza, data_semina)
        or fuori_ordine(data_germogliamento, data_semina)
    finding:
      in: [assunzione, liquidazione, scadenze]
      severity: refusal
      fact: data_semina
      message: La semina è datata dopo il trapianto, l'emergenza o il germogliamento.

  - id: fasi_fuori_ordine
    request_check: true
    title: Fasi fuori ordine
    text: Le date di spigatura, fioritura, allegagione e formazione delle cariossidi rispettano l'ordine delle fasi.
    for: partita
    when: >
      fuori_ordine(data_spigatura, prima_vegetazione)
      or fuori_ordine(data_fioritura, prima_fioritura)
      or fuori_ordine(data_allegagione, primo_frutto)
      or fuori_ordine(data_cariossidi, primo_frutto)
    finding:
      in: [assunzione, liquidazione, scadenze]
      severity: refusal
      message: La spigatura, la fioritura, l'allegagione o la formazione delle cariossidi è datata prima di una fase che la precede.

  - id: raccolta_prima_delle_fasi
    request_check: true
    title: Raccolta prima delle altre fasi
    text: Maturazione e raccolta non possono precedere le altre fasi.
    for: partita
    when: >
      fuori_ordine(data_maturazione, prima_raccolta)
      or fuori_ordine(data_inizio_raccolta, prima_raccolta)
      or fuori_ordine(data_fine_raccolta, prima_raccolta)
    finding:
      in: [assunzione, liquidazione, scadenze]
      severity: refusal
      message: La maturazione o la raccolta è datata prima di una fase che la precede, come la semina o l'allegagione.

  - id: raccolta_finita_prima_di_iniziare
    request_check: true
    title: Inizio e fine della raccolta
    text: La raccolta non può finire prima di iniziare.
    for: partita
    when: [given(data_inizio_raccolta), given(data_fine_raccolta), data_fine_raccolta < data_inizio_raccolta]
    finding:
      in: [assunzione, liquidazione, scadenze]
      severity: refusal
      fact: data_fine_raccolta
      message: La fine della raccolta è datata prima del suo inizio.
