fact_for: "dato adatto a «{key}»"
list_for_shares: elenco facoltativo, senza identificativi, per le quote degli altri
wrong_share: "La quota «{fact}» deve essere un numero, un testo, un'opzione o un sì o no, dello stesso tipo di quel dato."
too_large: "{count:,} certificati formano una sola produzione, e se ne possono liquidare insieme al massimo {most:,}. Controlla che ciascuno indichi il proprio assicurato."
incomplete:
  one: "Forma una sola produzione con {others}, che è rifiutato. Corretto quel certificato, si potrà liquidare anche questo."
  other: "Forma una sola produzione con {others:and}, che sono rifiutati. Corretti quei certificati, si potrà liquidare anche questo."
namesakes: "I certificati {others:and} sono di persone diverse con questo nome. Indica «{fact}», per dire di chi è questo."
disagree: "I certificati {others:and} formano una sola produzione, ma non concordano su «{fact}». Indica la cifra dell'intera produzione su ciascuno, o su uno solo."
unsettled: Le quote dei certificati di questa produzione dipendono l'una dall'altra, e non si stabilizzano.
