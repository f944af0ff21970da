# The parties, the documents and the adjusters: wording with nothing to compute.
clauses:
  - id: parti_e_oggetto
    title: Parti e oggetto
    text: >
      Le parti sono il consorzio contraente e Reale Mutua, di Torino, che agisce per sé e come rappresentante di Italiana
      Assicurazioni, di Milano. Esse stipulano una polizza collettiva agevolata contro le avversità atmosferiche, secondo il
      piano nazionale di gestione dei rischi in agricoltura e le norme italiane ed europee su cui esso si fonda, e si
      impegnano a rispettarne condizioni, tariffe e modalità. La polizza ha effetto dalle ore {{ ora }} del giorno che
      le parti vi scrivono.
    parameters: {ora: "12:00"}
    left_to: parti

  - id: luogo_del_rischio
    article: Premessa
    title: Dove vale la garanzia
    kind: definition
    text: La garanzia vale sulle partite descritte nel certificato, nel comune che esso indica.
    dip: where

  - id: documenti_del_contratto
    title: Documenti del contratto
    kind: definition
    text: >
      Fanno parte del contratto le condizioni generali e speciali (Mod. 5031 GRA), le appendici con le deroghe, gli accordi
      con il contraente e la dichiarazione IVASS, il listino e il tariffario. Il contraente dichiara di conoscerli e accettarli.

  - id: prevalenza_dell_appendice
    title: Prevalenza dell'appendice
    kind: definition
    text: Questa appendice modifica e completa le condizioni generali e speciali. Dove sono in contrasto, vale l'appendice.

  - id: rinvio_alla_polizza
    title: Rinvio
    text: Ciò che questa appendice non regola è regolato dalla polizza collettiva.
    left_to: parti

  - id: terzo_perito
    title: Terzo perito
    text: >
      Le parti concordano un elenco di periti, con i requisiti delle condizioni generali, da cui prendere il terzo perito o
      chi sostituisce un perito di parte mancante. I periti di parte, se sono d'accordo, possono scegliere il terzo anche
      fuori dall'elenco. Altrimenti lo si sorteggia dall'elenco, escluso chi risiede nella provincia
      su cui il contraente ha competenza.
    left_to: periti

  - id: coordinamento_delle_perizie
    title: Denunce e bollettini
    text: >
      La Società dice al contraente quale perito coordina le perizie. Il contraente riceve copia di ogni denuncia quando
      questa è trasmessa alla sede dei periti e alla Società e, salvo altro accordo, riceve con regolarità dal coordinatore
      la sua copia dei bollettini.
    left_to: Società

  - id: consegna_delle_condizioni
    title: Consegna delle condizioni
    kind: duty
    text: >
      Il contraente dichiara di avere avuto le condizioni di assicurazione prima di firmare, e che ogni socio le riceverà
      prima di aderire.
    left_to: contraente
