# Written by write_list.py.
choices:
  provincia_istat:
    label: Provincia
    proper_names: true
    options:
      agrigento: {label: "Agrigento", aliases: ["AG"]}
      alessandria: {label: "Alessandria", aliases: ["AL"]}
      ancona: {label: "Ancona", aliases: ["AN"]}
      aosta: {label: "Aosta", aliases: ["AO"]}
      arezzo: {label: "Arezzo", aliases: ["AR"]}
      ascoli_piceno: {label: "Ascoli Piceno", aliases: ["AP"]}
      asti: {label: "Asti", aliases: ["AT"]}
      avellino: {label: "Avellino", aliases: ["AV"]}
      bari: {label: "Bari", aliases: ["BA"]}
      barletta_andria_trani: {label: "Barletta-Andria-Trani", aliases: ["BT"]}
      belluno: {label: "Belluno", aliases: ["BL"]}
      benevento: {label: "Benevento", aliases: ["BN"]}
      bergamo: {label: "Bergamo", aliases: ["BG"]}
      biella: {label: "Biella", aliases: ["BI"]}
      bologna: {label: "Bologna", aliases: ["BO"]}
      bolzano: {label: "Bolzano", aliases: ["BZ"]}
      brescia: {label: "Brescia", aliases: ["BS"]}
      brindisi: {label: "Brindisi", aliases: ["BR"]}
      cagliari: {label: "Cagliari", aliases: ["CA"]}
      caltanissetta: {label: "Caltanissetta", aliases: ["CL"]}
      campobasso: {label: "Campobasso", aliases: ["CB"]}
      caserta: {label: "Caserta", aliases: ["CE"]}
      catania: {label: "Catania", aliases: ["CT"]}
      catanzaro: {label: "Catanzaro", aliases: ["CZ"]}
      chieti: {label: "Chieti", aliases: ["CH"]}
      como: {label: "Como", aliases: ["CO"]}
      cosenza: {label: "Cosenza", aliases: ["CS"]}
      cremona: {label: "Cremona", aliases: ["CR"]}
      crotone: {label: "Crotone", aliases: ["KR"]}
      cuneo: {label: "Cuneo", aliases: ["CN"]}
      enna: {label: "Enna", aliases: ["EN"]}
      fermo: {label: "Fermo", aliases: ["FM"]}
      ferrara: {label: "Ferrara", aliases: ["FE"]}
      firenze: {label: "Firenze", aliases: ["FI"]}
      foggia: {label: "Foggia", aliases: ["FG"]}
      forli_cesena: {label: "Forlì-Cesena", aliases: ["FC"]}
      frosinone: {label: "Frosinone", aliases: ["FR"]}
      genova: {label: "Genova", aliases: ["GE"]}
      gorizia: {label: "Gorizia", aliases: ["GO"]}
      grosseto: {label: "Grosseto", aliases: ["GR"]}
      imperia: {label: "Imperia", aliases: ["IM"]}
      isernia: {label: "Isernia", aliases: ["IS"]}
      l_aquila: {label: "L'Aquila", aliases: ["AQ"]}
      la_spezia: {label: "La Spezia", aliases: ["SP"]}
      latina: {label: "Latina", aliases: ["LT"]}
      lecce: {label: "Lecce", aliases: ["LE"]}
      lecco: {label: "Lecco", aliases: ["LC"]}
      livorno: {label: "Livorno", aliases: ["LI"]}
      lodi: {label: "Lodi", aliases: ["LO"]}
      lucca: {label: "Lucca", aliases: ["LU"]}
      macerata: {label: "Macerata", aliases: ["MC"]}
      mantova: {label: "Mantova", aliases: ["MN"]}
      massa_carrara: {label: "Massa-Carrara", aliases: ["MS"]}
      matera: {label: "Matera", aliases: ["MT"]}
      messina: {label: "Messina", aliases: ["ME"]}
      milano: {label: "Milano", aliases: ["MI"]}
      modena: {label: "Modena", aliases: ["MO"]}
      monza_e_brianza: {label: "Monza e Brianza", aliases: ["MB"]}
      napoli: {label: "Napoli", aliases: ["NA"]}
      novara: {label: "Novara", aliases: ["NO"]}
      nuoro: {label: "Nuoro", aliases: ["NU"]}
      oristano: {label: "Oristano", aliases: ["OR"]}
      padova: {label: "Padova", aliases: ["PD"]}
      palermo: {label: "Palermo", aliases: ["PA"]}
      parma: {label: "Parma", aliases: ["PR"]}
      pavia: {label: "Pavia", aliases: ["PV"]}
      perugia: {label: "Perugia", aliases: ["PG"]}
      pesaro_e_urbino: {label: "Pesaro e Urbino", aliases: ["PU"]}
      pescara: {label: "Pescara", aliases: ["PE"]}
      piacenza: {label: "Piacenza", aliases: ["PC"]}
      pisa: {label: "Pisa", aliases: ["PI"]}
      pistoia: {label: "Pistoia", aliases: ["PT"]}
      pordenone: {label: "Pordenone", aliases: ["PN"]}
      potenza: {label: "Potenza", aliases: ["PZ"]}
      prato: {label: "Prato", aliases: ["PO"]}
      ragusa: {label: "Ragusa", aliases: ["RG"]}
      ravenna: {label: "Ravenna", aliases: ["RA"]}
      reggio_calabria: {label: "Reggio Calabria", aliases: ["RC"]}
      reggio_emilia: {label: "Reggio Emilia", aliases: ["RE"]}
      rieti: {label: "Rieti", aliases: ["RI"]}
      rimini: {label: "Rimini", aliases: ["RN"]}
      roma: {label: "Roma", aliases: ["RM"]}
      rovigo: {label: "Rovigo", aliases: ["RO"]}
      salerno: {label: "Salerno", aliases: ["SA"]}
      sassari: {label: "Sassari", aliases: ["SS"]}
      savona: {label: "Savona", aliases: ["SV"]}
      siena: {label: "Siena", aliases: ["SI"]}
      siracusa: {label: "Siracusa", aliases: ["SR"]}
      sondrio: {label: "Sondrio", aliases: ["SO"]}
      sud_sardegna: {label: "Sud Sardegna", aliases: ["SU"]}
      taranto: {label: "Taranto", aliases: ["TA"]}
      teramo: {label: "Teramo", aliases: ["TE"]}
      terni: {label: "Terni", aliases: ["TR"]}
      torino: {label: "Torino", aliases: ["TO"]}
      trapani: {label: "Trapani", aliases: ["TP"]}
      trento: {label: "Trento", aliases: ["TN"]}
      treviso: {label: "Treviso", aliases: ["TV"]}
      trieste: {label: "Trieste", aliases: ["TS"]}
      udine: {label: "Udine", aliases: ["UD"]}
      varese: {label: "Varese", aliases: ["VA"]}
      venezia: {label: "Venezia", aliases: ["VE"]}
      verbano_cusio_ossola: {label: "Verbano-Cusio-Ossola", aliases: ["VB"]}
      vercelli: {label: "Vercelli", aliases: ["VC"]}
      verona: {label: "Verona", aliases: ["VR"]}
      vibo_valentia: {label: "Vibo Valentia", aliases: ["VV"]}
      vicenza: {label: "Vicenza", aliases: ["VI"]}
      viterbo: {label: "Viterbo", aliases: ["VT"]}
