# The short texts of the DIP and of the DIP aggiuntivo, and the clauses for specific approval besides the forfeitures.
dip:
  insured:
    prodotti:
      clauses: produzioni_assicurabili
      text: Le produzioni vegetali, arboree ed erbacee, dei soci del consorzio contraente.
    avversita:
      clauses: [danno_coperto, pacchetti]
      text: >
        I danni delle avversità scritte sul certificato, scelte a pacchetti tra quelle di frequenza ({{ di_frequenza }}),
        catastrofali ({{ catastrofali }}) e accessorie ({{ accessorie }}).
    qualita:
      clauses: danni_garantiti
      text: >
        Per l'uva da vino, quantità e qualità; per gli altri prodotti l'una, l'altra o entrambe, secondo la coltura.
    somma:
      clauses: somma_assicurata
      text: La somma assicurata di ogni partita è la quantità moltiplicata per il prezzo, come scritti sul certificato.
  not_insured:
    altre_avversita:
      clauses: avversita_non_assicurata
      text: I danni delle avversità che non sono scritte sul certificato.
    altre_cause:
      clauses: esclusioni
      text: Il prodotto perso per altre cause, compresi trattamenti omessi ed errori di coltivazione.
    anterischio:
      clauses: danno_anterischio
      text: I danni avvenuti prima che inizi la garanzia.
    non_dichiarato:
      clauses: anterischio_non_dichiarato
      text: Qualunque danno, se hai taciuto che il prodotto era già stato colpito.
  limits:
    soglia:
      clauses: soglia
      text: Se il certificato prevede una soglia, si paga solo quando il danno la supera.
    franchigia:
      clauses: [franchigie_del_certificato, franchigie_minime]
      text: >
        Dal danno si toglie la franchigia scritta sul certificato. Per grandine e vento forte la minima va
        {{ franchigie_minime }}, secondo il prodotto.
    franchigia_unica:
      clauses: franchigia_unica
      text: Con più avversità sulla stessa partita vale la franchigia più alta.
    sola_grandine:
      clauses: [limite_assente, limite_sola_grandine]
      text: >
        Per la sola grandine si paga fino alla somma assicurata; su tabacco, vivai e cucurbitacee fino al {{ quota }}.
    altre_avversita:
      clauses: limite_altre_avversita
      text: Per le altre avversità il limite è il {{ quota }}.
    combinate:
      clauses: [limite_grandine_prevalente, limite_franchigia_alta, limite_grandine_non_prevalente]
      text: >
        Per la grandine insieme ad altre avversità il limite è il {{ limite_grandine_prevalente.quota }} se la grandine
        prevale (il {{ limite_franchigia_alta.quota }} con la franchigia del {{ alta }}), e altrimenti il
        {{ limite_grandine_non_prevalente.quota }}.
    vento:
      clauses: [scoperto_vento, vento_prima_della_raccolta]
      text: >
        Sulle specie arboree resta a tuo carico il {{ quota }} dell'indennizzo per il vento forte che colpisce da
        {{ anticipo }} prima della raccolta in poi.
    semina:
      clauses: scoperto_semina
      text: >
        Resta a tuo carico il {{ quota }} dell'indennizzo se la data di semina o di trapianto richiesta manca o non è vera.
  where:
    luogo:
      clauses: luogo_del_rischio
      text: Sugli appezzamenti descritti nel certificato, nel comune che esso indica.
  duties:
    dichiarazioni:
      clauses: dichiarazioni
      text: >
        Dichiarare il vero sul certificato: inesattezze e reticenze possono farti perdere l'indennizzo.
    altri:
      clauses: altri_assicuratori
      text: Dichiarare le altre assicurazioni sullo stesso prodotto, e avvisare del sinistro ogni assicuratore.
    denuncia:
      clauses: denuncia
      text: Avvisare del sinistro la Società o l'agente entro {{ preavviso }}, se non è pattuito un altro termine.
    quietanza:
      clauses: pagamento_dell_indennizzo
      text: Mostrare la quietanza dei contributi dovuti al consorzio, per ricevere l'indennizzo.
  payment:
    premio:
      clauses: calcolo_del_premio
      text: Il premio è la somma assicurata moltiplicata per i tassi delle avversità assicurate.
    data:
      clauses: [pagamento_del_premio, pagamento_sospeso]
      text: >
        Lo versa il consorzio, per bonifico con valuta al {{ giorno }}. Finché non è versato tutto, gli indennizzi non si
        pagano.
  period:
    carenza:
      clauses: [durata_della_carenza, fine_della_carenza]
      text: >
        Comincia alle ore {{ ora }}, trascorsa dalla notifica questa attesa: {{ carenze(avversita_assicurabili) }}.
    fine:
      clauses: [periodo_della_coltura, termine_della_garanzia]
      text: >
        Non comincia prima della fase richiesta per la coltura. Finisce quando il prodotto è maturo o raccolto, e al più
        tardi alle ore {{ ora }} del {{ giorno }}.
    reti:
      clauses: termine_sotto_rete
      text: Sotto rete la garanzia grandine finisce quando la rete è stesa, e al più tardi il {{ giorno }}.
  cancellation:
    scadenza:
      clauses: termine_della_garanzia
      text: La copertura scade da sé con la polizza collettiva.
    secondo_raccolto:
      clauses: [termine_di_annullamento, annullamento_non_ammesso]
      text: >
        Se non riesci a seminare un secondo raccolto dichiarato, puoi chiedere di annullare il certificato entro il
        {{ giorno }}, con raccomandata all'agenzia.

additional_dip:
  insured:
    resa:
      clauses: resa_assicurabile
      text: >
        Si può assicurare la resa media dell'azienda: quella delle ultime {{ triennio }} annate, o delle ultime
        {{ quinquennio }} senza la migliore e la peggiore.
    ottenibile:
      clauses: valore_ottenibile
      text: Il danno si calcola sul prodotto realmente ottenibile, entro la quantità assicurata.
  not_insured:
    qualita_dell_uva:
      clauses: qualita_uva_da_vino
      text: >
        Sull'uva da vino, la qualità persa prima del {{ centro_sud }} al Centro, al Sud e nelle Isole, e prima del
        {{ settentrione }} al Nord.
  limits:
    seme:
      clauses: franchigie_da_seme
      text: >
        Le colture da seme, tranne cereali e oleaginose, hanno per grandine e vento forte una franchigia di almeno il
        {{ minima }}.
    convalida:
      clauses: convalida_negata
      text: Un certificato che il consorzio non convalida non ha effetto.
    non_assicurate:
      clauses: perdite_non_assicurate
      text: Il prodotto perso per cause non assicurate si toglie dal valore della partita.
    altri:
      clauses: ripartizione_tra_assicuratori
      text: Se gli indennizzi di più assicuratori superano insieme il danno, la Società paga solo la propria quota.
  customers:
    soci:
      clauses: produzioni_assicurabili
      text: Agli agricoltori soci del consorzio contraente.

specific_approval:
  esclusioni: liability
  annullamento_per_anterischio: withdrawal
  pagamento_sospeso: suspension
  indennizzo_del_socio_insolvente: suspension
  polizza_unica: third_parties
  terzo_perito: arbitration
