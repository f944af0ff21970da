# Rows that only seem to leave gaps.
format: 1
id: tables
title: Polizza di prova
version: "1"
extends: base-prova

facts:
  certificato:
    anni: {type: integer, label: Anni senza sinistri}

tables:
  per_anni:
    title: Per anni
    by: [{label: Anni, type: number, outside: nearest}]
    gives: {label: Franchigia, type: percent}
    rows: {0: 15, 1-2: 10, 3-5: 5}
  per_numero:
    title: Per numero
    informative: true
    by: [{label: Numero, type: integer, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {1: 15, 2: 10}
  a_punti_interi:
    title: A punti interi
    informative: true
    by: [{label: Danno, type: percent, whole: true, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {0-30: 30, 31: 29, 32-100: 28}
  interpolata:
    title: Interpolata
    informative: true
    by: [{label: Danno, type: percent, between: interpolate, outside: 0}]
    gives: {label: Franchigia, type: percent}
    rows: {10: 5, 50: 20}
  a_estremi_aperti:
    title: A estremi aperti
    informative: true
    by: [{label: Danno, type: percent, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {"<30": 30, 30-60: 20, ">60": 10}
  opzioni:
    title: Opzioni
    informative: true
    by: [{label: Opzione, type: percent, between: refuse, outside: refuse}]
    gives: {label: Franchigia, type: percent}
    rows: {10: 10, 15: 15, 30: 30}

clauses:
  - id: franchigia
    article: Art. 2
    title: Franchigia
    text: Vale la tabella {{ per_anni }}.
    for: partita
    set: {franchigia: per_anni(anni)}
