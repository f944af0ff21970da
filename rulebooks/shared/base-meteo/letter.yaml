letters:
  liquidazione:
    reasons:
      evento_non_riconosciuto:
        text: L'evento non è stato confermato, o non raggiunge le misure che la polizza richiede per questa avversità.
