letters:
  liquidazione:
    steps:
      danno.coefficiente_classi: Classi di qualità
      danno.coefficiente_defogliazione: {label: defogliazione}
    reasons:
      classi_non_previste:
        text: Per questo caso la polizza non ha una tabella di qualità, quindi le classi non contano.
      defogliazione_non_prevista:
        text: Per questo caso la polizza non ha una tabella di defogliazione, quindi le foglie perse non contano.
