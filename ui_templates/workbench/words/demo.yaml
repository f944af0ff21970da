it:
  system: Sistema di prova
  holder: Azienda agricola di prova {n}
en:
  system: Sample system
  holder: Sample farm {n}
