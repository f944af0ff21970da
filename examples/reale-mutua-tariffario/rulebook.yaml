# How to supply the tariff and the price list. EVERY ROW IS FICTITIOUS: copy the folder and write the agreed ones.
format: 1
id: reale-mutua-tariffario
title: Polizza collettiva Reale Mutua con un tariffario fittizio
version: "2021"
summary: Esempio di come si forniscono tariffario e listino. Tassi, codici dei prodotti, sconti e prezzi sono inventati.
extends: reale-mutua-2021

tables:
  tariffa_per_franchigia:       # a row for each comune and product, a column for each peril and deductible
    rows: tariffa.xlsx
    layout:
      keys: {Comune: [Cod. ISTAT, Comune], Prodotto: Cod. prodotto}
      within: Provincia
      codes:
        Prodotto: {P01: mele, P02: pere, P03: uva_da_vino}
  tariffa:                      # the other way to give rates: at the minimum deductible, with the discounts below
    rows:
      Ferrara | Comune di prova:
        mele: {grandine: 11.11, vento_forte: 2.22, eccesso_pioggia: 3.33}
  sconti_di_franchigia:         # minimum deductible, chosen deductible: the discount on that rate
    rows:
      15: {20: 10, 30: 50}
  listino:                      # product, variety: the highest price; "altre" is every variety not named
    rows:
      mele: {Varietà di prova: 111, altre: 99}
