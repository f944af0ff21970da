# Sound as chosen; the other reading leaves out every product but fruit.
format: 1
id: hole-under-another-reading
title: Polizza di prova
version: "1"
extends: base-prova

readings:
  ambito:
    title: Ambito della franchigia
    text: Il contratto non dice a quali prodotti si applichi.
    options: {tutti: a tutti., frutta: alla sola frutta.}
    chosen: tutti

clauses:
  - id: per_tutti
    article: Art. 2
    title: Per tutti
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 10%}
    for: partita
    set: {franchigia: quota}
    readings: ambito.tutti
  - id: per_la_frutta
    article: Art. 2
    title: Per la frutta
    text: La franchigia è del {{ quota }}.
    parameters: {quota: 20%}
    for: partita
    when: prodotto in frutta
    set: {franchigia: quota}
    readings: ambito.frutta
