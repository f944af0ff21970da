# The causes and effects that are not paid (Art. 3 CG).
choices:
  causa:
    options:
      irrigazione: Guasto dell'impianto irriguo
      fitopatia: Malattia delle piante o attacco di parassiti
      raccolta_tardiva:
        label: Raccolta ritardata per qualunque motivo o mancata per eccesso di pioggia
        aliases: [Raccolta mancata o ritardata per qualunque motivo]
      rete_scolante: Scarsa manutenzione dei fossi di scolo
      defogliazione_non_assicurata:
        label: Scottatura o allessatura dei frutti dopo una defogliazione da malattie o parassiti o trattamenti fitotossici
        aliases: [Scottatura dopo una defogliazione da malattie o trattamenti]
      germinazione: Germinazione delle cariossidi in spiga
      cracking_del_melograno: Cracking del melograno
      effetto_non_garantito: Effetto della pioggia o del calore diverso da quelli garantiti

groups:
  cause_del_suolo: {of: causa, label: Movimenti del suolo, members: [terremoto, eruzione, frana, valanga]}
  cause_delle_acque: {of: causa, label: Cause legate alle acque, members: [ruscellamento, rete_scolante, falda, cuneo_salino, golena]}
  cause_accidentali: {of: causa, label: Cause accidentali, members: [incendio, inquinamento, irrigazione]}
  cause_colturali: {of: causa, label: Errori di coltivazione, members: [pratiche_errate]}
  cause_sanitarie: {of: causa, label: Malattie e parassiti, members: [fitopatia]}
  cause_della_raccolta: {of: causa, label: Ritardi nella raccolta, members: [raccolta_tardiva]}
  cause_della_pianta:
    of: causa
    label: Cause proprie della pianta
    members: [fisiologica, defogliazione_non_assicurata, germinazione, cracking_del_melograno]
  cause_nominate:
    of: causa
    label: Cause escluse espressamente
    members:
      [cause_del_suolo, cause_delle_acque, cause_accidentali, cause_colturali, cause_sanitarie, cause_della_raccolta,
       cause_della_pianta, effetto_non_garantito]
  # The contract names none of these: they fall under its exclusion of every event that is not covered.
  altre_cause:
    of: causa
    label: Altre cause non coperte
    members: [guerra, nucleare, rigurgito_fogna, prodotto_difettoso, altro_evento]
  cause_escluse: {members: [cause_nominate, altre_cause]}

readings:
  cause_non_nominate:
    title: Cause non nominate
    text: Il contratto esclude ogni evento non coperto, senza elencarli.
    options:
      escluse: una causa diversa dall'avversità è un evento non coperto, anche se l'articolo non la nomina.
    chosen: escluse

amends:
  esclusioni:
    text: |
      Oltre a quanto escludono le condizioni speciali, la Società non paga in alcun caso i danni dovuti a:
      - {{ cause_del_suolo }}, salvo che il contraente o l'assicurato provi che il sinistro non ne dipende;
      - {{ cause_delle_acque }} (è golena il terreno tra la riva e l'argine, che il fiume occupa solo in piena);
      - {{ cause_accidentali }};
      - {{ cause_colturali }}, compresi l'allettamento che ne deriva e l'omissione delle cure che la fase della coltura richiede;
      - {{ cause_sanitarie }}, anche quando sono la conseguenza di un evento garantito;
      - {{ cause_della_raccolta }} (il ritardo non è scusato da maltempo, mercato o mancanza di macchine);
      - {{ cause_della_pianta }};
      - ogni altro evento non coperto, anteriore, contemporaneo o successivo a quello assicurato.
    readings: cause_non_nominate

clauses:
  - id: effetti_della_pioggia
    title: Effetti garantiti della pioggia
    kind: exclusion
    text: |
      Dell'eccesso di pioggia si pagano soltanto:
      - il cracking di drupacee e pomacee;
      - i marciumi dell'uva da vino, come dice l'{{ article(pioggia_fuori_finestra) }};
      - l'asfissia delle radici che uccide la pianta;
      - su colture trapiantate o seminate, i danni meccanici di un nubifragio entro {{ dal_trapianto }} dal trapianto o {{ dalla_semina }} dalla semina;
      - i danni meccanici di nubifragi e piogge intense a frumento, orzo, triticale, colza, erbai di graminacee o da biomassa, sorgo da biomassa o da insilaggio;
      - il calo di resa per squilibri fisiologici, ma non su colture arboree, cereali a paglia, leguminose e riso.
    parameters: {dal_trapianto: 20 days, dalla_semina: 30 days}
    left_to: perito

  - id: effetti_del_calore
    title: Effetti garantiti del calore
    kind: exclusion
    text: Di colpo di sole, vento caldo e ondata di calore si paga soltanto il prodotto avvizzito, scottato o allessato.
    left_to: perito
