# The short texts of the DIP and of the DIP aggiuntivo, and the clauses for specific approval besides the forfeitures.
dip:
  insured:
    quantita:
      clauses: danno_coperto
      text: >
        La quantità di prodotto che la {{ avversita_assicurabili }} fa perdere alla coltura indicata in polizza, in un ciclo
        produttivo.
    qualita:
      clauses: danno_coperto
      text: Per le colture che lo prevedono, anche la qualità persa.
    somma:
      clauses: somma_assicurata
      text: La somma assicurata di ogni partita è la quantità moltiplicata per il prezzo, come scritti in polizza.
  not_insured:
    altre_avversita:
      clauses: avversita_non_assicurata
      text: I danni di ogni altra avversità atmosferica.
    altre_cause:
      clauses: esclusioni
      text: I danni di ogni altra causa, anche quando aggrava quelli della grandine.
    anterischio:
      clauses: danno_anterischio
      text: I danni avvenuti prima che inizi la garanzia.
  limits:
    franchigia:
      clauses: franchigia_ordinaria
      text: >
        Franchigia: dal danno di ogni partita si toglie il {{ quota }}.
    franchigia_alta:
      clauses: franchigia_alta
      text: La franchigia è del {{ quota }} per {{ prodotti_a_franchigia_alta }}.
    multipli:
      clauses: franchigia_scelta
      text: >
        In polizza puoi scegliere una franchigia {{ multipli_della_franchigia(doppia) }} o
        {{ multipli_della_franchigia(tripla) }} volte più alta.
    limite:
      clauses: limite_assente
      text: Non si paga più della somma assicurata.
    pioppi:
      clauses: massimo_dei_pioppi
      text: Per un vivaio di pioppi al primo anno, tagliato per intero, si riconosce al più il {{ massimo }}.
    dolo:
      clauses: esagerazione_dolosa
      text: La garanzia non opera per chi esagera il danno con l'inganno, per un guadagno indebito.
  where:
    luogo:
      clauses: superficie_dichiarata
      text: Sulle superfici dichiarate in polizza.
  duties:
    dichiarazioni:
      clauses: dichiarazioni
      text: >
        Dichiarare il vero: inesattezze e reticenze possono farti perdere l'indennizzo, in tutto o in parte.
    denuncia:
      clauses: denuncia
      text: >
        Denunciare il sinistro all'agenzia, sul modulo apposito, entro {{ preavviso }}. Per alcuni ortaggi e per le piante
        in vaso il termine è più breve, in ore.
    cure:
      clauses: obblighi_dopo_il_sinistro
      text: Continuare a curare la coltura dopo il danno.
    campioni:
      clauses: campioni
      text: >
        Attendere la perizia prima di raccogliere. Se il prodotto è maturo puoi raccoglierlo, ma devi avvisare per
        telegramma la Società e lasciare i campioni in campo.
  payment:
    premio:
      clauses: [calcolo_del_premio, calcolo_dell_imposta]
      text: Il premio è la somma assicurata moltiplicata per il tasso, più l'imposta del {{ aliquota }}.
    mezzi:
      clauses: mezzi_di_pagamento
      text: >
        Puoi pagare con assegno non trasferibile, bonifico o altro mezzo bancario, postale o elettronico; in contanti fino a
        {{ massimo }} l'anno.
    cambiale:
      clauses: interessi_sulla_cambiale
      text: Puoi differire il pagamento con una cambiale, con un interesse del {{ interesse }} ogni {{ periodo }}.
  period:
    carenza:
      clauses: [durata_della_carenza, fine_della_carenza, premio_non_pagato]
      text: >
        Comincia alle ore {{ ora }}, {{ attesa }} dopo la firma, purché il premio sia pagato o differito con cambiale.
    fase:
      clauses: periodo_della_coltura
      text: Per molte colture attende anche una fase, come l'allegagione, l'emergenza o l'attecchimento.
    fine:
      clauses: [periodo_della_coltura, termine_della_garanzia]
      text: >
        Finisce quando il prodotto è maturo o raccolto, e di regola non oltre il {{ giorno }}. Molte colture hanno un
        termine proprio.
  cancellation:
    ciclo:
      clauses: ciclo_produttivo
      text: >
        Non serve disdetta: la polizza si esaurisce con il ciclo produttivo.
    sostituzione:
      clauses: sostituzione_della_coltura
      text: >
        Se dopo la grandine la coltura si può sostituire, puoi chiedere per telegramma di chiudere la garanzia con un
        indennizzo concordato.

additional_dip:
  insured:
    ottenibile:
      clauses: valore_ottenibile
      text: Il danno si calcola sul prodotto realmente ottenibile, entro la quantità assicurata.
    riduzione:
      clauses: diritto_alla_riduzione
      text: Se un evento diverso dalla grandine distrugge parte di una partita, puoi ridurne la quantità assicurata.
  not_insured:
    raccolto:
      clauses: prodotto_gia_raccolto
      text: Il prodotto già raccolto quando cade la grandine.
    astoni:
      clauses: astoni_garantiti
      text: >
        Nei vivai di piante da frutto e di olivo, gli astoni diversi da quelli che le condizioni speciali garantiscono.
  limits:
    non_assicurate:
      clauses: perdite_non_assicurate
      text: Il prodotto perso per cause non assicurate si toglie dal valore della partita.
    fuori_rischio:
      clauses: [peperoni_fuori_rischio, melanzane_fuori_rischio]
      text: >
        Per peperoni e melanzane, con l'avanzare della stagione una quota crescente del prodotto si considera fuori rischio.
    altri:
      clauses: ripartizione_tra_assicuratori
      text: Se gli indennizzi di più assicuratori superano insieme il danno, la Società paga solo la propria quota.
  customers:
    agricoltori:
      text: Agli agricoltori che vogliono assicurare una coltura contro la sola grandine, senza contributo pubblico.
  disputes:
    appello:
      clauses: richiesta_di_appello
      text: >
        Chi non accetta la stima del danno può chiedere la perizia d'appello entro {{ preavviso }} da quando riceve il
        bollettino.
  tax:
    imposta:
      clauses: [calcolo_dell_imposta, oneri_di_legge]
      text: Sul premio si paga l'imposta del {{ aliquota }}. Ogni imposta, anche futura, è a carico dell'assicurato.

specific_approval:
  esclusioni: liability
  premio_non_pagato: suspension
  pagamento_dopo_la_cambiale: suspension
  bollettino: objections
  esito_dell_appello: objections
  terzo_perito: arbitration
  foro: jurisdiction
