letters:
  liquidazione:
    notes:
      appello: {clause: richiesta_di_appello}
      termine_appello:
        for: sinistro
        when: given(data_bollettino)
        text: Il bollettino è stato ricevuto il {{ data_bollettino }}, quindi l'appello va chiesto entro il {{ termine_appello }}.
      pagamento: {clause: pagamento_dell_indennizzo, when: indennizzo > 0}
