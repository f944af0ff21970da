# The short texts of the DIP and of the DIP aggiuntivo, and the clauses for specific approval besides the forfeitures.
dip:
  insured:
    prodotti:
      clauses: [prodotto_non_offerto, integrazione_di_prezzo]
      text: Il prezzo in più, rispetto ai certificati che hai già con la Società, di {{ prodotti_assicurabili }}.
    avversita:
      clauses: danno_coperto
      text: >
        La quantità e, dove previsto, la qualità perse per le avversità scritte sul certificato, tra
        {{ avversita_assicurabili }}.
    somma:
      clauses: somma_assicurata
      text: La somma assicurata di ogni partita è la quantità moltiplicata per il prezzo, come scritti sul certificato.
  not_insured:
    altre_avversita:
      clauses: [avversita_non_assicurata, avversita_non_collegata]
      text: Le avversità che mancano su questo certificato o su uno di quelli collegati.
    anterischio:
      clauses: danno_anterischio
      text: I danni avvenuti prima che inizi la garanzia.
    suolo:
      clauses: esclusioni
      text: I danni da terremoto, eruzione, frana o valanga.
    acque:
      clauses: esclusioni
      text: Le alluvioni in golena e i danni da ruscellamento, falda, cuneo salino o fossi trascurati.
    accidenti:
      clauses: esclusioni
      text: I danni da {{ cause_accidentali }}.
    coltura:
      clauses: esclusioni
      text: I danni da malattie, parassiti, cause fisiologiche o errori di coltivazione.
    raccolta:
      clauses: esclusioni
      text: I danni da raccolta ritardata o mancata.
  limits:
    collegati:
      clauses: certificati_collegati
      text: La copertura è riservata a chi ha con la Società sia un contratto agevolato sia uno sottosoglia.
    soglia:
      clauses: soglia_non_superata
      text: Si paga solo se il danno supera la soglia.
    opzioni:
      clauses: [opzione_h, opzione_i, opzione_n, opzione_fissa]
      text: >
        Per {{ grandine_e_vento }} la franchigia è quella dell'opzione che scegli tra le offerte per il prodotto. Va
        {{ scalare_h }} con l'opzione H, {{ scalare_i }} con la I e {{ scalare_n }} con la N, ed è più bassa se il danno è
        più grave; quella fissa è del {{ quota }}.
    franchigie:
      clauses: [franchigia_actinidia, franchigia_frutta, franchigia_uva_da_tavola, franchigia_olive_da_olio,
        franchigia_olive_da_tavola]
      text: >
        Su actinidia, drupacee, pomacee, cachi, uva da tavola e olive, da olio e da tavola, la franchigia è del {{ altre }}
        se concorre un'altra avversità, e del {{ catastrofi }} se questa è tra {{ catastrofali }}.
    franchigie_del_vino:
      clauses: [franchigia_uva_da_vino, franchigia_catastrofale_uva_da_vino]
      text: Sull'uva da vino, negli stessi due casi, la franchigia è almeno del {{ altre }} e del {{ catastrofi }}.
    limiti:
      clauses: [limite_actinidia, limite_frutta, limite_uva_da_tavola, limite_olive_da_olio, limite_olive_da_tavola]
      text: >
        Tolta la franchigia, si paga al più il {{ sola_grandine }} della somma assicurata per la sola grandine, il
        {{ vento }} se concorre il vento forte e il {{ altre }} se concorre un'altra avversità.
    limiti_del_vino:
      clauses: limite_uva_da_vino
      text: >
        Sull'uva da vino il limite è invece il {{ ordinario }} per {{ grandine_e_vento }}, e il {{ altre }} se concorre
        un'altra avversità.
    biologico:
      clauses: scoperto_biologico
      text: Sulle produzioni biologiche resta a tuo carico il {{ quota }} del danno che supera la franchigia.
    dolo:
      clauses: esagerazione_dolosa
      text: Chi esagera il danno con l'inganno, per un guadagno indebito, perde l'indennizzo.
  where:
    luogo:
      clauses: territorio
      text: In Italia, sugli appezzamenti scritti nel certificato.
  duties:
    dichiarazioni:
      clauses: [dichiarazioni, aggravamento_del_rischio]
      text: Dichiarare il vero, e scrivere subito alla Società se il rischio cambia.
    produzione:
      clauses: [intera_produzione, variazioni_annuali]
      text: >
        Assicurare tutto il prodotto che hai nel comune, e comunicare le variazioni entro il {{ giorno }} di ogni anno.
    altri:
      clauses: altri_assicuratori
      text: Dichiarare le altre assicurazioni sullo stesso prodotto, e avvisare del sinistro ogni assicuratore.
    denuncia:
      clauses: [denuncia, denuncia_gelo, denuncia_pioggia_uva_da_vino]
      text: >
        Denunciare il sinistro entro {{ denuncia.preavviso }}; per gelo e brina entro {{ denuncia_gelo.preavviso }}, e per
        la pioggia sull'uva da vino entro {{ denuncia_pioggia_uva_da_vino.preavviso }}.
    danno:
      clauses: [obblighi_dopo_il_sinistro, raccolta_prima_della_perizia]
      text: Contenere il danno, e non raccogliere prima della perizia senza avvisare la Società e lasciare i campioni.
    conseguenze:
      clauses: obblighi_della_denuncia
      text: Se manchi a questi obblighi puoi perdere l'indennizzo, in tutto o in parte.
  payment:
    premio:
      clauses: [calcolo_del_premio, integrazione_di_prezzo]
      text: >
        Il premio è la somma assicurata moltiplicata per i tassi delle avversità assicurate, e non ha contributo pubblico.
    data:
      clauses: pagamento_del_premio
      text: >
        Lo paga ogni anno il contraente, per bonifico, alle date della polizza collettiva. Se tarda, la garanzia resta
        sospesa.
    bonus_malus:
      clauses: bonus_malus
      text: Dopo il primo anno il tasso sale o scende secondo i sinistri avuti.
  period:
    durata:
      clauses: durata_della_polizza
      text: L'adesione ti vincola per {{ numero_annualita }} annualità.
    carenza:
      clauses: [durata_della_carenza, fine_della_carenza]
      text: >
        Il primo anno comincia alle ore {{ ora }}, trascorsa dalla notifica questa attesa:
        {{ carenze(avversita_assicurabili) }}.
    anni_successivi:
      clauses: annualita_successive
      text: Negli anni successivi vale dal {{ giorno }}, senza attesa.
    gemme:
      clauses: [periodo_actinidia, periodo_uva_da_tavola, periodo_uva_da_vino]
      text: Su actinidia e uva non comincia prima dell'apertura delle gemme, e finisce al più tardi il {{ giorno }}.
    allegagione:
      clauses: [periodo_frutta, periodo_olive_da_olio, periodo_olive_da_tavola]
      text: >
        Sull'altra frutta e sulle olive non comincia prima dell'allegagione, e finisce al più tardi il {{ giorno }}.
    fine:
      clauses: [periodo_della_coltura, gelo_primaverile]
      text: >
        Cessa prima per il prodotto maturo o raccolto, e per alcune avversità: gelo e brina sono coperti solo dal {{ dal }}
        al {{ al }}.
  cancellation:
    appello:
      clauses: recesso_dopo_l_appello
      text: >
        Dopo un sinistro con perizia d'appello puoi recedere entro il {{ giorno }} dell'anno seguente, con raccomandata con
        avviso di ricevimento o PEC alla Società e al contraente.
    altri_casi:
      clauses: altri_casi_di_recesso
      text: >
        Puoi recedere anche se le norme o il rischio cambiano in modo sostanziale. La Società può farlo pure dopo ogni
        sinistro denunciato.

additional_dip:
  insured:
    rischio_comune:
      clauses: integrazione_di_prezzo
      text: La polizza aggiunge valore alle stesse quantità dei certificati collegati, e ne segue le norme.
    soglia:
      clauses: pagamento_sotto_la_soglia
      text: Paga anche quando il danno non supera la soglia del contratto agevolato.
  not_insured:
    suolo:
      clauses: esclusioni
      text: Salvo la prova che il sinistro non ne dipende, i danni da {{ cause_del_suolo }}.
    acque:
      clauses: esclusioni
      text: I danni da {{ cause_delle_acque }}.
    pianta:
      clauses: esclusioni
      text: I danni da {{ cause_della_pianta }}.
  limits:
    definizioni:
      clauses: evento_non_riconosciuto
      text: Un evento conta solo se ha i caratteri e le misure con cui le condizioni definiscono l'avversità.
    pioggia:
      clauses: effetti_della_pioggia
      text: >
        Dell'eccesso di pioggia si pagano solo alcuni effetti, come il cracking di drupacee e pomacee, i marciumi dell'uva
        da vino e l'asfissia delle radici.
    calore:
      clauses: effetti_del_calore
      text: Del calore si paga solo il prodotto avvizzito, scottato o allessato.
    siccita:
      clauses: siccita_non_attestata
      text: La siccità si paga solo se un ente irriguo attesta che non si poteva irrigare.
    reti:
      clauses: grandine_a_rete_non_stesa
      text: Dove c'è una rete antigrandine, la grandine che cade a rete non stesa è coperta solo in certi periodi.
    in_parte:
      clauses: produzione_assicurata_in_parte
      text: Se assicuri solo una parte della produzione, l'indennizzo si riduce in proporzione.
    altri:
      clauses: ripartizione_tra_assicuratori
      text: Se gli indennizzi di più assicuratori superano insieme il danno, la Società paga solo la propria quota.
  customers:
    agricoltori:
      clauses: certificati_collegati
      text: Agli imprenditori agricoli che hanno con la Società un contratto agevolato e uno sottosoglia.
  costs:
    intermediazione:
      text: L'assicurato non paga direttamente alcun costo di intermediazione.
  disputes:
    appello:
      clauses: richiesta_di_appello
      text: >
        Chi non accetta la stima del danno può chiedere la perizia d'appello entro {{ preavviso }}, contando anche il giorno
        in cui riceve il bollettino.

specific_approval:
  durata_della_polizza: renewal
  annualita_successive: renewal
  variazioni_annuali: renewal
  recesso_dopo_l_appello: withdrawal
  altri_casi_di_recesso: withdrawal
  esclusioni: liability
  intera_produzione: third_parties
  certificati_collegati: third_parties
  pagamento_del_premio: suspension
  bollettino: objections
  esito_dell_appello: objections
  terzo_perito: arbitration
  foro: jurisdiction
