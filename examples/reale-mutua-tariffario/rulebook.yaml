# How to supply the tariff and the price list. EVERY ROW IS FICTITIOUS: copy the folder and write the agreed ones.
format: 1
id: reale-mutua-tariffario
title: Polizza collettiva Reale Mutua con un tariffario fittizio
version: "2021"
summary: Esempio di come si forniscono tariffario e listino. Comune, tassi, sconti e prezzi sono inventati.
extends: reale-mutua-2021

tables:
  tariffa:                      # comune, product, peril: the rate at the minimum deductible
    rows:
      Comune di prova:
        mele: {grandine: 11.11, vento_forte: 2.22, eccesso_pioggia: 3.33}
  sconti_di_franchigia:         # minimum deductible, chosen deductible: the discount on that rate
    rows:
      15: {20: 10, 30: 50}
  listino:                      # product, variety: the highest price; "altre" is every variety not named
    rows:
      mele: {Varietà di prova: 111, altre: 99}
