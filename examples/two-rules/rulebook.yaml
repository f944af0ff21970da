format: 1
id: two-rules
title: Polizza di prova con franchigia fissa e scoperto per gelo
version: "1"
extends: base-colture
groups:
  avversita_assicurabili: {members: [grandine, vento_forte, eccesso_pioggia, gelo_brina]}
  cause_escluse: {members: [fitopatia]}
  prodotti_assicurabili: {members: [mele, uva_da_vino]}
articles: {Art. 1: Durata della garanzia, Art. 2: Quanto resta a carico dell'assicurato}
clauses:
  - {id: durata, article: Art. 1, title: Carenza e termine, for: copertura,
     text: "Dopo una carenza di {{ attesa }}, si è coperti per tutto il {{ ultimo }}.",
     parameters: {attesa: 3 days, ultimo: 20 November}, set: {carenza: attesa, termine: "ultimo of campagna at 24:00"}}
  - {id: franchigia_fissa, article: Art. 2, title: Franchigia, kind: limitation, for: partita,
     text: "Da ogni danno si toglie il {{ punti }}.", parameters: {punti: 10%}, set: {franchigia: punti}}
  - id: scoperto_gelo
    article: Art. 2
    title: Scoperto per gelo
    kind: limitation
    text: Quando il gelo supera il {{ parte }} del danno, l'importo si riduce del {{ quota }}.
    parameters: {parte: 50%, quota: 20%}
    for: partita
    when: sum(perdita_ragguagliata for danni where esito == coperto and avversita == gelo_brina) > danno * parte
    set: {scoperto: quota}
    overrides: scoperto_assente
waivers:
  salto_del_gelo: {guarantee: piu_danno_non_paga_meno, clause: scoperto_gelo, reason: Appena il gelo prevale lo scoperto pesa su tutto l'importo.}
