# What every crop shares in a settlement. Each crop's own file sets its deductible, limit and quality.
facts:
  certificato:
    biologico: {type: boolean, label: Produzione biologica, default: false, assumption: Si assume che la produzione non sia biologica.}

values:
  danno:
    coefficiente_grappoli: {type: percent, label: Coefficiente dei grappoli, detail: true}
    coefficiente_acini: {type: percent, label: Coefficiente degli acini compromessi, detail: true}
    coefficiente_tralci: {type: percent, label: Coefficiente dei tralci, detail: true}
    qualita_rimasta: {type: percent, label: Qualità lasciata dall'evento, detail: true}
    concorre: {type: boolean, label: L'evento concorre al danno, detail: true}
  partita:
    maggiorazione_tralci: {type: percent, label: Maggiorazione per i tralci, detail: true}
    con_vento: {type: boolean, label: Concorre il vento forte, detail: true}
    con_altre: {type: boolean, label: Concorrono avversità diverse da grandine e vento, detail: true}
    con_catastrofali: {type: boolean, label: Concorrono avversità catastrofali, detail: true}

readings:
  avversita_associate:
    title: Avversità associate
    text: Il contratto non dice quando un'avversità è «associata» a un'altra.
    options:
      con_danno_coperto: conta solo l'avversità che ha fatto su quella partita un danno coperto, di quantità o di qualità.
    chosen: con_danno_coperto

amends:
  qualita_non_rilevata:
    set: {coefficiente_grappoli: 0, coefficiente_acini: 0, coefficiente_tralci: 0}
  classi_non_previste:
    text: Le classi di qualità non contano per un prodotto, un'avversità o una fase che le tabelle non prevedono.
  defogliazione_non_prevista:
    text: La defogliazione non conta fuori dal caso dell'{{ article(defogliazione_actinidia) }}.
  perdita_accertata:
    text: >
      Il perito stima la produzione indennizzabile e quella effettiva, e per ogni evento la quantità persa, in punti
      dell'intero prodotto ottenibile della partita. Il prodotto già raccolto al momento dell'evento non conta tra le
      perdite.

clauses:
  - id: numerazione
    title: Numero di questo articolo
    kind: definition
    text: >
      Nel testo della Società questo articolo porta lo stesso numero del successivo. Qui ha il numero con cui
      gli altri articoli lo richiamano.

  - id: avversita_in_concorso
    title: Avversità che concorrono al danno
    kind: definition
    text: >
      Ogni prodotto ha la franchigia e il limite delle sue condizioni speciali, secondo le avversità che concorrono
      sulla partita. Oltre alla grandine si distinguono il vento forte, quelle diverse da {{ grandine_e_vento }}, e tra
      queste le catastrofali. Concorre l'avversità che sulla partita ha fatto un danno coperto, di quantità o di
      qualità.
    for: partita
    set:
      danno.concorre: esito == coperto and (perdita > 0 or (qualita_rimasta < 100% and residuo > 0))
      con_vento: any(avversita == vento_forte and concorre for danni)
      con_altre: any(avversita not in grandine_e_vento and concorre for danni)
      con_catastrofali: any(avversita in catastrofali and concorre for danni)
    readings: avversita_associate
    dip: limits

  - id: scoperto_biologico
    title: Scoperto per le produzioni biologiche
    kind: limitation
    text: Sulle produzioni biologiche resta a carico dell'assicurato il {{ quota }} del danno che supera la franchigia.
    parameters: {quota: 10%}
    for: partita
    when: biologico
    set: {scoperto: quota}
    overrides: scoperto_assente
    dip: limits

  - id: sottopartite
    title: Partite frazionate
    text: Se per la liquidazione una partita viene divisa, per lo scoperto ogni sua parte conta come una partita.
    left_to: perito

  - id: coefficiente_di_qualita
    title: Coefficiente di qualità
    text: >
      I coefficienti di qualità degli eventi coperti (per le classi, la defogliazione, i grappoli e gli acini) si
      applicano uno dopo l'altro, ciascuno al prodotto che gli altri lasciano. La maggiorazione per i tralci si applica
      una volta sola, nella misura più alta rilevata.
    for: partita
    set:
      danno.qualita_rimasta: >
        (100% - coefficiente_classi) * (100% - coefficiente_defogliazione)
        * (100% - coefficiente_grappoli) * (100% - coefficiente_acini)
      maggiorazione_tralci: max(coefficiente_tralci for danni where esito == coperto otherwise 0%)
      coefficiente_qualita: 100% - product(qualita_rimasta for danni where esito == coperto) * (100% - maggiorazione_tralci)
    readings: piu_coefficienti

  - id: grappoli_non_previsti
    article: Art. 18 CG
    title: Danno ai grappoli non previsto per l'evento
    kind: limitation
    text: >
      I grappoli danneggiati, contati come tali o ricavati dalle classi degli acini, non contano fuori dal caso
      previsto. Contano solo per la grandine sull'uva da vino, dall'allegagione. Restano ferme le altre norme sulla
      qualità dell'uva.
    for: danno
    when: given(grappoli_danneggiati) or given(acini)
    set: {coefficiente_grappoli: 0}
    overrides: qualita_non_rilevata

  - id: acini_non_previsti
    article: Art. 18 CG
    title: Acini compromessi non previsti per l'evento
    kind: limitation
    text: >
      Gli acini marci o avvizziti non contano fuori dal caso previsto. Contano solo sull'uva da vino, per
      {{ avversita_degli_acini }}.
    for: danno
    when: given(acini_compromessi)
    set: {coefficiente_acini: 0}
    overrides: qualita_non_rilevata

  - id: tralci_non_previsti
    article: Art. 18 CG
    title: Danno ai tralci non previsto per l'evento
    kind: limitation
    text: Il danno ai tralci non conta fuori dal caso e dal periodo dell'{{ article(tralci) }}.
    for: danno
    when: given(classe_tralci)
    set: {coefficiente_tralci: 0}
    overrides: qualita_non_rilevata

questions:
  liquidazione:
    result:
      partite:
        result:
          storno_anterischio: null
