# The contract names families of crops without listing them. These lists are model-made: see the reading below.
groups:
  cereali_vernini:
    of: prodotto
    label: Cereali autunno-vernini
    members: [frumento_tenero, frumento_duro, orzo, farro, triticale, segale, avena]
  mais: {of: prodotto, label: Mais, members: [mais_da_granella, mais_da_seme, mais_da_insilaggio, mais_dolce]}
  cereali_estivi: {of: prodotto, label: Cereali estivi, members: [mais, riso, sorgo, miglio, grano_saraceno]}
  cereali_e_oleaginose:
    of: prodotto
    label: Cereali e oleaginose
    members: [cereali_vernini, cereali_estivi, soia, girasole, colza]
  legumi_secchi: {of: prodotto, label: Legumi secchi, members: [ceci, lenticchie]}
  foraggere: {of: prodotto, label: Foraggere, members: [erbai, erba_medica, loietto]}
  tutti_gli_agrumi: {of: prodotto, label: Agrumi, members: [agrumi, arance, limoni, mandarini]}
  frutta:
    of: prodotto
    label: Frutta
    members:
      [actinidia, albicocche, cachi, ciliegie, fichi, fichi_d_india, mandorle, mele, melograno, nettarine, nocciole,
       noci, pere, pesche, susine, tutti_gli_agrumi]
  altra_frutta: {of: prodotto, label: Altra frutta, members: [frutta], except: [pere, susine, tutti_gli_agrumi]}
  specie_arboree: {of: prodotto, label: Specie arboree, members: [frutta, uva, olive]}
  frutti_di_bosco: {of: prodotto, label: Piccoli frutti, members: [piccoli_frutti, lamponi, mirtilli, more, ribes]}
  cucurbitacee:
    of: prodotto
    label: Cucurbitacee
    members: [cocomeri, cocomeri_sugar_baby, meloni, cetrioli, zucche, zucchine]
  orticole_trapiantate:
    of: prodotto
    label: Altre orticole da trapianto
    members:
      [pomodori_pelati, pomodori_concentrato, pomodori_consumo_fresco, cavolfiori, cavolo_verza, cavolo_cappuccio,
       finocchi, radicchio, porri, sedano]
  orticole_seminate:
    of: prodotto
    label: Altre orticole da semina
    members: [fagioli, fagiolini, piselli, patate, carote, cipolle, spinaci, bietola_da_coste, bietola_da_foglie]
  colture_da_seme: {of: prodotto, label: Colture da seme, members: [bietola_da_seme, ortensi_da_seme]}
  prodotti_assicurabili: null

readings:
  famiglie_di_colture:
    title: Frutta, orticole, vivai e specie arboree
    text: La polizza usa questi nomi senza elencare le specie.
    options:
      uso_corrente: >
        la frutta comprende agrumi, frutta a guscio e fichi d'India, ma non uva, olive e piccoli frutti; sono arboree
        frutta, uva e olive; mais dolce e legumi secchi non sono orticole; le piante madri di vite non sono vivai.
    chosen: uso_corrente

# Every crop is insurable. A product added to the shared list needs a row in `franchigie_minime` and `cicli_usuali`.
removes: [prodotto_non_offerto, prodotto_non_liquidabile]

clauses:
  - id: produzioni_assicurabili
    title: Produzioni assicurabili
    kind: definition
    text: Si assicurano le produzioni vegetali, arboree ed erbacee, dei soci del contraente.
    dip: insured

  - id: famiglie_di_colture
    title: Famiglie di colture
    kind: definition
    text: |
      La polizza non elenca le specie di ogni famiglia. Per convenzione si intendono:
      - frutta: {{ frutta }};
      - specie arboree: la frutta, {{ uva }}, {{ olive }};
      - cucurbitacee: {{ cucurbitacee }};
      - vivai: {{ vivai }}.
    readings: famiglie_di_colture
