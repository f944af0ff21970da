choices:
  prodotto:
    label: Prodotto
    options:
      frumento_tenero: {label: Frumento tenero, aliases: [grano tenero]}
      frumento_duro: {label: Frumento duro, aliases: [grano duro]}
      orzo: Orzo
      farro: Farro
      triticale: Triticale
      segale: Segale
      avena: Avena
      riso: Riso
      sorgo: Sorgo
      miglio: Miglio
      grano_saraceno: Grano saraceno
      mais_da_granella: Mais da granella
      mais_da_seme: Mais da seme
      mais_da_insilaggio: Mais da insilaggio
      mais_dolce: Mais dolce
      colza: Colza
      soia: Soia
      girasole: Girasole
      erba_medica: Erba medica
      erbai: Erbai
      loietto: Loietto
      actinidia: {label: Actinidia, aliases: [kiwi]}
      albicocche: Albicocche
      cachi: Cachi
      ciliegie: Ciliegie
      fichi: Fichi
      fichi_d_india: Fichi d'India
      mandorle: Mandorle
      mele: Mele
      melograno: Melograno
      nettarine: Nettarine
      nocciole: Nocciole
      noci: Noci
      pere: Pere
      pesche: Pesche
      susine: Susine
      agrumi: Agrumi
      arance: Arance
      limoni: Limoni
      mandarini: Mandarini
      uva_da_vino: Uva da vino
      uva_da_tavola: Uva da tavola
      olive_da_olio: Olive da olio
      olive_da_tavola: Olive da tavola
      fragole: Fragole
      fragoloni: Fragoloni
      fragoline_di_bosco: Fragoline di bosco
      piccoli_frutti: Piccoli frutti
      lamponi: Lamponi
      mirtilli: Mirtilli
      more: More
      ribes: Ribes
      pomodori_pelati: Pomodori da pelati
      pomodori_concentrato: Pomodori da concentrato
      pomodori_consumo_fresco: Pomodori da consumo fresco
      peperoni: Peperoni
      melanzane: Melanzane
      meloni: Meloni
      cocomeri: Cocomeri
      cocomeri_sugar_baby: Cocomeri Sugar Baby
      cetrioli: Cetrioli
      zucche: Zucche
      zucchine: Zucchine
      piselli: Piselli
      fagioli: Fagioli
      fagiolini: Fagiolini
      ceci: Ceci
      lenticchie: Lenticchie
      carciofi: Carciofi
      patate: Patate
      aglio: Aglio
      asparagi: Asparagi
      carote: Carote
      cavolfiori: Cavolfiori
      cavolo_verza: Cavolo verza
      cavolo_cappuccio: Cavolo cappuccio
      cipolle: Cipolle
      finocchi: Finocchi
      insalata: Insalata
      radicchio: Radicchio
      porri: Porri
      sedano: Sedano
      spinaci: Spinaci
      bietola_da_coste: Bietola da coste
      bietola_da_foglie: Bietola da foglie
      tabacco: Tabacco
      tabacco_kentucky: Tabacco Kentucky
      barbabietola_da_zucchero: Barbabietola da zucchero
      bietola_da_seme: Bietola da seme
      ortensi_da_seme: Piante ortensi da seme
      viti_portinnesti: Piante madri di viti portinnesto
      vivai_frutto_olivo: Vivai di piante da frutto e di olivo
      vivai_pioppi: Vivai di pioppi
      vivai_vite: Vivai di vite
      vivai_ornamentali: Vivai di piante ornamentali e forestali in vaso
  difesa_attiva:
    label: Difesa attiva
    options:
      rete_antigrandine: Rete antigrandine
      antibrina: Impianto antibrina
      antipioggia: Impianto antipioggia
  esito:
    options:
      ignorato: Successivo alla raccolta
  causa:
    options:
      golena: Alluvione in golena
      pratiche_errate: Pratiche colturali errate o concimazione eccessiva
      irrigazione: Impianto irriguo inadeguato o guasto
      fitopatia: Malattia delle piante
      fisiologica: Causa fisiologica o alternanza di produzione
      raccolta_tardiva: Raccolta ritardata
      prodotto_difettoso: Tara o difetto che rende il prodotto invendibile

groups:
  # Each contract gives this one its members.
  prodotti_assicurabili: {of: prodotto, label: Prodotti assicurabili, members: []}
  drupacee: {of: prodotto, label: Drupacee, members: [albicocche, ciliegie, nettarine, pesche, susine]}
  pomacee: {of: prodotto, label: Pomacee, members: [mele, pere]}
  uva: {of: prodotto, label: Uva, members: [uva_da_vino, uva_da_tavola]}
  olive: {of: prodotto, label: Olive, members: [olive_da_olio, olive_da_tavola]}
  tutte_le_fragole: {of: prodotto, label: Fragole e simili, members: [fragole, fragoloni, fragoline_di_bosco]}
  tabacchi: {of: prodotto, label: Tabacco, members: [tabacco, tabacco_kentucky]}
  vivai: {of: prodotto, label: Vivai, members: [vivai_frutto_olivo, vivai_pioppi, vivai_vite, vivai_ornamentali]}
