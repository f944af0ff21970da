letters:
  liquidazione:
    reasons:
      soglia_non_superata:
        when: danno > 0
        text: >
          Il danno d'insieme, {{ round(danno_del_gruppo) }} su {{ round(valore_del_gruppo) }} assicurati, non supera
          la soglia del {{ quota_soglia }}, che è di {{ round(quota_soglia * valore_del_gruppo) }}.
    notes:
      soglia:
        under: calculation
        for: gruppo
        when: quota_soglia > 0 and soglia_superata and danno_del_gruppo > quota_soglia * valore_del_gruppo
        text: >
          La soglia del {{ quota_soglia }} è superata: il danno d'insieme è di {{ round(danno_del_gruppo) }} su
          {{ round(valore_del_gruppo) }} assicurati.
      altri_nella_soglia:
        under: calculation
        for: gruppo
        when: quota_soglia > 0 and valore_altrui > 0
        text: Per la soglia contano anche {{ valore_altrui }} assicurati con altri, con un danno di {{ danno_altrui }}.
    assumptions:
      certificato.danno_altri_assicuratori: valore_altri_assicuratori > 0 and any(not (protetto or soglia_superata) for gruppi)
