# What the columns of consorzio-export.csv mean under great-lakes-2016. The file and its codes are made up.
format: 1
columns:
  Pratica: certificato.numero
  Ditta: certificato.assicurato
  Annata: certificato.campagna
  Coltura:
    fact: certificato.prodotto
    codes: {FT: frumento_tenero, OR: orzo}
  Notifica: certificato.data_notifica
  Coperture: certificato.avversita
  Appezz.: partita.id
  Quintali: partita.quantita
  Prezzo unit.: partita.prezzo
  Val. assic.: {compare: partita.somma_assicurata}
  Perc. danno: danno.quantita_persa
  Pagato: {compare: partita.indennizzo}
  Tecnico: ignore
constants:
  sinistro.avversita: vento_forte
