choices:
  avversita:
    label: Avversità
    options:
      grandine: {label: Grandine, aliases: [GR]}
      vento_forte: {label: Vento forte, aliases: [VF, vento]}
      eccesso_pioggia: {label: Eccesso di pioggia, aliases: [EP]}
      eccesso_neve: {label: Eccesso di neve, aliases: [EN]}
      gelo_brina: {label: Gelo/brina, aliases: [GB, gelo, brina, gelo e brina]}
      alluvione: {label: Alluvione, aliases: [AL]}
      siccita: {label: Siccità, aliases: [SI]}
      colpo_di_sole: {label: Colpo di sole, aliases: [CS]}
      vento_caldo: {label: Vento caldo, aliases: [VC]}
      ondata_di_calore: {label: Ondata di calore, aliases: [OC]}
      sbalzo_termico: {label: Sbalzo termico, aliases: [ST]}
      tromba_d_aria: Tromba d'aria
      uragano: Uragano
      fulmine: Fulmine
      piogge_alluvionali: Piogge alluvionali
  regione:
    label: Regione
    proper_names: true
    options:
      piemonte: Piemonte
      valle_d_aosta: Valle d'Aosta
      lombardia: Lombardia
      trentino_alto_adige: Trentino-Alto Adige
      veneto: Veneto
      friuli_venezia_giulia: Friuli-Venezia Giulia
      liguria: Liguria
      emilia_romagna: Emilia-Romagna
      toscana: Toscana
      umbria: Umbria
      marche: Marche
      lazio: Lazio
      abruzzo: Abruzzo
      molise: Molise
      campania: Campania
      puglia: Puglia
      basilicata: Basilicata
      calabria: Calabria
      sicilia: Sicilia
      sardegna: Sardegna
  esito:
    label: Esito di un danno
    options:
      coperto: Coperto
      anterischio: Anterischio
      non_assicurato: Non assicurato
  causa:
    label: Causa del danno
    options:
      guerra: Guerra (anche insurrezione o occupazione militare)
      nucleare: Esplosione o contaminazione nucleare
      terremoto: Terremoto (anche maremoto o bradisismo)
      eruzione: Eruzione vulcanica
      frana: Frana o cedimento del terreno
      valanga: Valanga o slavina
      rigurgito_fogna: Rigurgito di fogna
      ruscellamento: Ruscellamento su terreno mal sistemato
      falda: Falda che sale per eventi non assicurati
      cuneo_salino: Cuneo salino
      incendio: Incendio
      inquinamento: Inquinamento
      altro_evento: Altro evento non assicurato

groups:
  nord:
    of: regione
    label: Italia settentrionale
    members: [piemonte, valle_d_aosta, lombardia, trentino_alto_adige, veneto, friuli_venezia_giulia, liguria, emilia_romagna]
  centro: {of: regione, label: Italia centrale, members: [toscana, umbria, marche, lazio]}
  sud_e_isole:
    of: regione
    label: Italia meridionale e isole
    members: [abruzzo, molise, campania, puglia, basilicata, calabria, sicilia, sardegna]
  # Each contract gives these two their members.
  avversita_assicurabili: {of: avversita, label: Avversità assicurabili, members: []}
  cause_escluse: {of: causa, label: Cause escluse, members: []}
