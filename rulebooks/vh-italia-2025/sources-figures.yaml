# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
    Linea secufarm §1 | 02; 2025 | | 0088e1df
    Sede secondaria italia §1 | (un); 00047; (864) | | d0535ca9
    Prodotto cga 2025 §1 | 02; 2025 | | 272a5090
    Che tipo §1 | | avversita.catastrofali | 5116625a
    Che cosa §2 | | avversita.catastrofali avversita.gelo_brina avversita.alluvione avversita.siccita | 5116625a
    Che cosa §3 | | avversita.grandine_e_vento avversita.eccesso_pioggia avversita.eccesso_neve | 5116625a
    Che cosa §4 | | avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico | 5116625a
    Che cosa (2) §1 | | causa.altre_cause | 5116625a
    Ci sono limiti §1 | (un) | | 5116625a
    Principali esclusioni §3 | | causa.terremoto causa.eruzione causa.frana | 5116625a
    Principali esclusioni §4 | (un) | causa.altro_evento | 5116625a
    Che obblighi §1 | (un) | | 88124b60
    Quando comincia §1 | (primo anno) | | b1d39b03
    Quando comincia §2 | 12:00; 3 giorno; (successivo) | avversita.grandine_e_vento | b1d39b03
    Quando comincia §3 | 12:00; 14 giorno; (successivo) | avversita.gelo_brina | b1d39b03
    Quando comincia §4 | 12:00; 30 giorno; (successivo) | avversita.siccita | b1d39b03
    Quando comincia §5 | 12:00; 6 giorno; (successivo) | avversita.altre_avversita | b1d39b03
    Quando comincia §6 | 3 anni | | b1d39b03
    Quando comincia §7 | (prima) | | b1d39b03
    Come posso disdire §1 | 22; 31/01; (successivo) | | b1d39b03
    Prodotto cga 2025 (2) §1 | 2025 | | 44f3432b
    Prodotto cga 2025 (2) §3 | | provincia_istat.potenza | 44f3432b
    Prodotto cga 2025 (2) §4 | (prima) | | 44f3432b
    Prodotto cga 2025 (2) §6 | (una); 25 | provincia_istat.verona | 67bbfe0a fb76aeb7
    Prodotto cga 2025 (2) §7 | (16); (06); (2004) | provincia_istat.verona | 67bbfe0a
    Prodotto cga 2025 (2) §9 | (03); (01); (2008); 00047 | | 55936940 67bbfe0a
    Prodotto cga 2025 (2) §10 | 71.140.536,00; 32.776.841,00 | | c3e72ccf
    Prodotto cga 2025 (2) §11 | 362,3% | | c3e72ccf
    Che cosa (3) §2 | (una) | | f1c4a550
    Che cosa (3) §4 | (una) | prodotto.prodotti_assicurabili avversita.catastrofali | f1c4a550
    Che cosa (3) §6 | (una); 20% | | 313ebd22
    Che cosa (3) §7 | (una) | | 65d7e2bb
    Che cosa (3) §8 | (un); (un); (un) | | f3f4fd61
    Ci sono limiti (2) §4 | | causa.rete_scolante | 140ab1bf
    Ci sono limiti (2) §5 | | causa.falda | 140ab1bf
    Ci sono limiti (2) §6 | | causa.falda causa.cuneo_salino | 140ab1bf
    Ci sono limiti (2) §7 | | causa.incendio | 140ab1bf
    Ci sono limiti (2) §9 | | causa.irrigazione | 140ab1bf
    Ci sono limiti (2) §10 | (un) | causa.fitopatia | 140ab1bf
    Ci sono limiti (2) §11 | | causa.inquinamento | 140ab1bf
    Ci sono limiti (2) §12 | (un) | avversita.alluvione causa.golena | 140ab1bf
    Ci sono limiti (2) §14 | | avversita.eccesso_pioggia causa.ruscellamento | 140ab1bf
    Ci sono limiti (2) §15 | | causa.fisiologica | 140ab1bf
    Ci sono limiti (2) §16 | | prodotto.frutta causa.fitopatia | 140ab1bf
    Ci sono limiti (2) §17 | | causa.germinazione | 140ab1bf
    Ci sono limiti (2) §18 | | prodotto.melograno | 140ab1bf
    Ci sono limiti (2) §19 | | avversita.eccesso_pioggia | 140ab1bf
    Ci sono limiti (2) §20 | | prodotto.drupacee_e_pomacee | 140ab1bf
    Ci sono limiti (2) §21 | | prodotto.uva_da_vino | 140ab1bf
    Ci sono limiti (2) §22 | (primi); 20 giorni; 30 giorni | | 140ab1bf
    Ci sono limiti (2) §23 | | prodotto.frumento_tenero prodotto.frumento_duro prodotto.orzo prodotto.triticale prodotto.colza prodotto.erbai prodotto.sorgo | 140ab1bf
    Ci sono limiti (2) §25 | | causa.fisiologica avversita.eccesso_pioggia prodotto.riso | 140ab1bf
    Ci sono limiti (2) §26 | | avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore | 140ab1bf
    Ci sono limiti (2) §29 | (una); (centesime) | | 140ab1bf
    Ci sono limiti (2) §30 | 30%; 20%; 15%; 10%; 5% | avversita.grandine_e_vento | 140ab1bf
    Ci sono limiti (2) §31 | 30% | avversita.altre_avversita | 140ab1bf
    Ci sono limiti (2) §32 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 8d4ead32
    Ci sono limiti (2) §33 | (un); (un) | | a0f8905b
    Ci sono limiti (2) §35 | (uno) | | 92064129
    Scoperto per tutte §1 | (uno); 10%; (centesime) | | 646353c7
    Scoperto per tutte §2 | (una); (due) | | 646353c7
    Scoperto per tutte §5 | (un) | | 646353c7
    Mediazione §1 | (un) | | a558a824
    Risoluzione delle controversie §1 | (secondo) | | a462115b
    Trattamento fiscale applicabile §1 | (seconda) | | effdda56
    Sommario §1 | 4; 11; 12; 13; 14 | avversita.catastrofali | 4066b95e
    Sommario §2 | 15 | prodotto.frutta | 4066b95e
    Sommario §3 | 21 | prodotto.uva_da_vino | 4066b95e
    Sommario §4 | 22; 22 | | 4066b95e
    Art. 1 §1 | 22 | | 4066b95e
    Art. 2 §1 | 22; 24 | | 4066b95e
    Art. 4 §1 | 25 | | 4066b95e
    Art. 5 §1 | 27; 28 | | 4066b95e
    Art. 7 §1 | 28 | | 4066b95e
    Art. 8 §1 | 28 | | 4066b95e
    Art. 9 §1 | 29; 30 | | 4066b95e
    Art. 11 §1 | (PRIMA); 30 | | 4066b95e
    Art. 12 §1 | 30 | | 4066b95e
    Art. 13 §1 | 31 | | 4066b95e
    Art. 14 §1 | 32; 32; 33; 33; 35 | | 4066b95e
    Art. 19 §1 | 36 | | 4066b95e
    Art. 20 §1 | 36; 37 | | 4066b95e
    Art. 22 §1 | 38; 38; 38 | | 4066b95e
    Art. 25 §1 | 38; 38; 39 | | 4066b95e
    Art. 28 §1 | 39 | | 4066b95e
    Art. 29 §1 | 39; 39; 39; 40 | | 4066b95e
    Art. 29 §2 | 40 | | 4066b95e
    Art. 29 §3 | 40; 41 | prodotto.actinidia | 4066b95e
    Art. 2 (2) §1 | 44 | prodotto.albicocche prodotto.ciliegie prodotto.mele prodotto.nettarine prodotto.pere prodotto.pesche prodotto.susine prodotto.cachi | 4066b95e
    Art. 3 §1 | 47; 48; 52; 54; 56 | prodotto.uva_da_tavola prodotto.uva_da_vino prodotto.olive_da_olio prodotto.olive_da_tavola | 4066b95e
    Art. 3 §2 | 62 | | 4066b95e
    Art. 3 §3 | 64 | provincia_istat.matera | 4066b95e
    Glossario §2 | (un); (un) | | e32e870f
    Glossario §3 | 3 anni | | 67bcce0a
    Glossario §4 | (primo anno); 01/01 | | 54aa352b
    Glossario §5 | (prima) | | 3c0ca466
    Glossario §12 | (una) | | 91ae66e9
    Glossario §14 | (una) | | d70798be
    Glossario §15 | (seconda) | | 6f38dbb1
    Glossario §17 | (prima) | | 0241585c
    Glossario §18 | (una) | causa.irrigazione | a327c842
    Glossario §22 | | prodotto.frutta | f1fb08f0
    Glossario §24 | 2017; 1469; 11 agosto; 2017; (un) | | aea99823
    Glossario §29 | (un); (uno) | causa.fisiologica | 4aea215b
    Glossario §31 | 10,11; 12; 23/07/2014 | | 4aea215b
    Glossario §32 | | causa.fitopatia | 4aea215b
    Glossario §34 | (un) | | 3ec03105
    Glossario §38 | 2; (un) | | 274186ab
    Glossario §39 | | causa.irrigazione | c8d5ff0f
    Glossario §41 | (01); (01); (2013) | | 33490d35
    Glossario §42 | 100 | | 707819ff
    Glossario §47 | (un); (successivo) | | 0a639d88
    Glossario §48 | (un) | | f2a669e2
    Glossario §49 | (due); (una); (prima); (Una); (seconda); (terzo); (un) | | 51241081 66a0b23c
    Glossario §50 | (DUE); 2; (prima); (seconda); (un); (una); (successiva); (prima); (seconda) | | 48f00eb5 66a0b23c
    Glossario §52 | | provincia_istat.potenza | 36945cab
    Glossario §58 | 100; (un) | | 403dc32c
    Glossario §61 | | provincia_istat.potenza | 1afae72a
    Glossario §62 | | provincia_istat.potenza | 8f086b87
    Glossario §65 | 31/01; (successivo); 22; 31/01; (successivo) | provincia_istat.matera | 2632ce9e
    Glossario §66 | (una) | | 425b0684
    Glossario §67 | | avversita.gelo_brina | c8f72491
    Glossario §71 | (prima) | | 61dfcbce
    Glossario §74 | 20% | | 961f4256
    Glossario §79 | | prodotto.uva_da_vino prodotto.uva | 32b8ae3e
    Definizioni degli eventi §2 | (una); (un); 3 km | avversita.grandine | adceb999
    Definizioni degli eventi §4 | | avversita.siccita | a5acdc42
    Definizioni degli eventi §5 | | avversita.siccita | 40893349
    Definizioni degli eventi §7 | | causa.irrigazione | 40893349
    Avversita catastrofali §2 | 0; 01/01; 21/06 | avversita.gelo_brina | b27f4ab1 ef2a7a03
    Avversita catastrofali §3 | | avversita.gelo_brina | ef2a7a03
    Avversita catastrofali §4 | | avversita.alluvione | 5bfe3592
    Avversita catastrofali §5 | (una); trent anni; 1,5; 3 mesi; (un); (un); (una) | avversita.siccita provincia_istat.trento | e9e1a0e8
    Avversita di frequenza §2 | | avversita.grandine | 68720c47
    Avversita di frequenza §3 | 50%; 80 mm; 5; cinque; tre; 80 mm; (un); 3; tre; (una); 40 mm; 3 ore; (una) | | 3acf4e22
    Avversita di frequenza §5 | 7; 50 km/h; (14) | avversita.vento_forte | dc635340
    Avversita accessorie §2 | (una); 40 | avversita.vento_caldo avversita.vento_forte | 07808d37
    Avversita accessorie §3 | 0; (un); 10; tre giorni | avversita.sbalzo_termico | e67c1b3d
    Avversita accessorie §4 | 40 | avversita.colpo_di_sole | 486983bb
    Avversita accessorie §5 | 7 giorni; 40 | avversita.ondata_di_calore | 1cb1b68f
    Definizioni e classificazioni §2 | | prodotto.frutta | f1748956
    Classificazione in base §1 | (un); (una); (un) | prodotto.pomacee prodotto.drupacee | ed9a527d
    Classificazione in base §2 | | prodotto.frutta | ed9a527d
    Classificazione in base §3 | | prodotto.frutta | ed9a527d
    Classificazione in base §6 | | prodotto.frutta | ed9a527d
    Classificazione in base §8 | | prodotto.frutta | ed9a527d
    Classificazione in base §10 | | prodotto.frutta | b478d5d6
    Classificazione in base §13 | | prodotto.frutta | b478d5d6
    Classificazione in base §14 | (un) | | 29c9ebbc
    Classificazione in base §15 | (un) | prodotto.frutta | 29c9ebbc
    Classificazione in base (2) §2 | 12; 4 mm; 3 mm | | cb92533f e494ad3f
    Classificazione in base (2) §3 | 12; 40; 7 mm; 3 mm; 7 mm | | cb92533f e494ad3f
    Classificazione in base (2) §4 | 40; 100; 7; 12 mm; 7 mm; 12 mm | | cb92533f e494ad3f
    Classificazione in base (2) §5 | | prodotto.ciliegie prodotto.olive_da_olio prodotto.frutta | e494ad3f
    Classificazione in base (2) §6 | ½ | | e494ad3f
    Per albicocche §1 | ¼ | | 31d903de
    Per cachi §1 | 1; (quarto) | | 5bcdb74d
    Per cachi §2 | 2; (quarto) | | 5bcdb74d ea5f1fbc
    Per cachi §3 | (seconda); (metà) | | 5bcdb74d
    Per cachi §4 | | prodotto.frutta | 5bcdb74d
    Per cachi §5 | 1 mm | | 5bcdb74d
    Per cachi §6 | 12; 4 mm; 3 mm | | 5bcdb74d ea28d780
    Per cachi §7 | 12; 40; 7 mm; 3 mm; 7 mm | | 5bcdb74d ea28d780
    Per cachi §8 | 40; 100; 7; 12 mm; 7 mm; 12 mm | | 5bcdb74d ea28d780
    Per cachi §9 | | prodotto.frutta | 5bcdb74d
    Per cachi §10 | 1; 20; 1/10 | prodotto.frutta | 251b169a 5bcdb74d
    Per cachi §11 | 1/10; 1/3 | prodotto.frutta | 251b169a 5bcdb74d
    Per cachi §12 | 1/3 | prodotto.frutta | 251b169a 5bcdb74d
    Alterazione dell epicarpo §1 | 1; 20 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §2 | 1; 20; 1/10 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §3 | 1/10; 1/3 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §4 | 1/3 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §5 | | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §6 | (un) | | 0e30dc90 bafc3163
    Alterazione dell epicarpo §7 | 1/10 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §8 | 1/10; 1/4 | prodotto.frutta | 0e30dc90 bafc3163
    Alterazione dell epicarpo §9 | 1/4 | prodotto.frutta | 0e30dc90
    Classificazione per §2 | (una); 50 | | e058125b
    Classificazione per §6 | 50; 100 | | e058125b
    Classificazione per §7 | 50; 110 | prodotto.mele | e058125b
    Classificazione per (2) §1 | 1/4 | | e058125b
    Classificazione per (2) §2 | 1/4; 1/2 | | e058125b
    Classificazione in base (3) §3 | 2; 4; 3 | | 64ce3185 71579b9b
    Classificazione in base (3) §4 | 5; 9; 4; 7 | | 64ce3185 71579b9b
    Classificazione in base (3) §5 | 9; 7 | | 64ce3185 71579b9b
    Classificazione in base (3) §6 | | prodotto.pomacee | 64ce3185 71579b9b
    Classificazione in base (3) §8 | 3 | | 64ce3185 71579b9b
    Classificazione in base (3) §9 | 4; 7 | | 64ce3185 71579b9b
    Classificazione in base (3) §10 | 7 | | 64ce3185 71579b9b
    Classificazione in base (3) §11 | | prodotto.cocomeri prodotto.meloni | 64ce3185 71579b9b
    Classificazione in base (3) §12 | 4 | | 64ce3185 71579b9b
    Classificazione in base (3) §13 | 4 | | 64ce3185 71579b9b
    Classificazione in base (3) §16 | 3 | | 64ce3185 71579b9b
    Classificazione in base (3) §17 | 4; 6 | | 64ce3185 71579b9b
    Classificazione in base (3) §18 | 6 | | 64ce3185 71579b9b
    Classificazione in base (3) §20 | 2; 4; 3 | | 64ce3185 71579b9b
    Classificazione in base (3) §21 | 5; 9; 4; 7 | | 64ce3185 71579b9b
    Classificazione in base (3) §22 | 9; 7 | | 64ce3185 71579b9b
    Per astoni §2 | 4 | | e6873e97
    Per astoni §3 | 4 | | e6873e97
    Per astoni §5 | 3 | | e6873e97
    Per astoni §6 | 3 | | e6873e97
    Per i tralci §1 | 4; (un); 1 | | 20465e87 8cee488d
    Per i tralci §2 | 4; (un); 1 | | 20465e87 8cee488d
    Per insalate §1 | un terzo | | 0e428340
    Per insalate §2 | (metà) | | 0e428340
    Per insalate §3 | (metà) | | 0e428340
    Definizioni e classificazioni (2) §3 | 45 | | 0e428340
    Definizioni e classificazioni (2) §4 | 45 | | 0e428340
    Definizioni e classificazioni (2) §7 | (un) | | 0e428340
    Definizioni e classificazioni (2) §10 | 30 cm | | 0e428340
    Definizioni e classificazioni (2) §11 | 20 cm | prodotto.mais_da_insilaggio | 0e428340
    Definizioni e classificazioni (4) §2 | (una) | | 529fc8d8
    Definizioni e classificazioni (4) §7 | (un) | | 529fc8d8
    Condizioni generali §5 | (un) | | 745f9e0b
    Condizioni generali §6 | (2025); (3); (UN); (UNA) | | 745f9e0b
    Art. 1 (2) §3 | (2025) | | b329b241
    Art. 1 (2) §4 | | avversita.catastrofali avversita.alluvione avversita.siccita avversita.gelo_brina | b329b241
    Art. 1 (2) §5 | | avversita.grandine_e_vento avversita.eccesso_pioggia avversita.eccesso_neve | b329b241
    Art. 1 (2) §6 | | avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico | b329b241
    Art. 2 (3) §1 | (un); (2025); (un); (2025); (una) | provincia_istat.fermo | 15e3b826 c5604bbd
    Art. 2 (3) §3 | (2025); (2025) | | 15e3b826 2288e278
    Art. 2 (3) §4 | (un); (un) | | 0786176a
    Art. 2 (3) §5 | | prodotto.uva_da_vino prodotto.uva_da_tavola prodotto.drupacee prodotto.actinidia prodotto.cachi prodotto.fichi prodotto.mandorle prodotto.noci | 56964a78 79bb35ca
    Art. 2 (3) §6 | 1 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §7 | 2 ANNO; 20% | | 46135232 79bb35ca
    Art. 2 (3) §8 | 3 ANNO; 50% | | 46135232 79bb35ca
    Art. 2 (3) §9 | 4 ANNO; 80% | | 46135232 79bb35ca
    Art. 2 (3) §10 | 5 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §11 | 1 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §12 | 2 ANNO; 30% | | 46135232 79bb35ca
    Art. 2 (3) §13 | 3 ANNO; 70% | | 46135232 79bb35ca
    Art. 2 (3) §14 | 4 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §15 | 1 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §16 | 2 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §17 | 3 ANNO; 30% | | 46135232 79bb35ca
    Art. 2 (3) §18 | 4 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §19 | 1; 2; 3; 4 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §20 | 5 ANNO; 20% | | 46135232 79bb35ca
    Art. 2 (3) §21 | 6 ANNO; 40% | | 46135232 79bb35ca
    Art. 2 (3) §22 | 7 ANNO; 60% | | 46135232 79bb35ca
    Art. 2 (3) §23 | 8 ANNO; 80% | | 46135232 79bb35ca
    Art. 2 (3) §24 | 9 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §25 | 1; 2; 3 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §26 | 4 ANNO; 20% | | 46135232 79bb35ca
    Art. 2 (3) §27 | 5 ANNO; 40% | | 46135232 79bb35ca
    Art. 2 (3) §28 | 6 ANNO; 60% | | 46135232 79bb35ca
    Art. 2 (3) §29 | 7 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §30 | 1 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §31 | 2 ANNO; 30% | | 46135232 79bb35ca
    Art. 2 (3) §32 | 3 ANNO; 80% | | 46135232 79bb35ca
    Art. 2 (3) §33 | 4 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §34 | 1 ANNO; 0% | | 46135232 79bb35ca
    Art. 2 (3) §35 | 2 ANNO; 30% | | 46135232 79bb35ca
    Art. 2 (3) §36 | 3 ANNO; 70% | | 46135232 79bb35ca
    Art. 2 (3) §37 | 4 ANNO; 100% | | 46135232 79bb35ca
    Art. 2 (3) §38 | (secondo) | | fd39dba5
    Art. 2 (3) §43 | 12:00; 15 maggio; 25 maggio; 31 maggio; 10 giorni | avversita.grandine prodotto.drupacee prodotto.pomacee prodotto.actinidia prodotto.uva_da_vino | 2826d3ed 47c3db72
    Art. 2 (3) §44 | 12:00 | avversita.grandine | 2826d3ed 47c3db72
    Art. 2 (3) §45 | 15 maggio | prodotto.drupacee | 2826d3ed 47c3db72
    Art. 2 (3) §46 | 25 maggio | prodotto.pomacee | 2826d3ed 47c3db72
    Art. 2 (3) §47 | 31 maggio | prodotto.actinidia prodotto.uva_da_vino | 2826d3ed 47c3db72
    Art. 3 (2) §2 | | causa.terremoto causa.eruzione | 8493aaba
    Art. 3 (2) §4 | | causa.rete_scolante | 8493aaba
    Art. 3 (2) §5 | | causa.falda | 8493aaba
    Art. 3 (2) §6 | | causa.falda causa.cuneo_salino | 8493aaba
    Art. 3 (2) §7 | | causa.incendio | 8493aaba
    Art. 3 (2) §8 | (un) | causa.altro_evento | 7c837707 8493aaba
    Art. 3 (2) §10 | | causa.irrigazione | 8493aaba
    Art. 3 (2) §11 | (un) | causa.fitopatia | 8493aaba
    Art. 3 (2) §12 | | causa.inquinamento | 8493aaba
    Art. 3 (2) §13 | (un) | avversita.alluvione causa.golena | 8493aaba
    Art. 3 (2) §15 | | avversita.eccesso_pioggia causa.ruscellamento | 8493aaba
    Art. 3 (2) §16 | | causa.fisiologica | 8493aaba
    Art. 3 (2) §17 | | prodotto.frutta causa.fitopatia | 8493aaba
    Art. 3 (2) §18 | | causa.germinazione | 8493aaba
    Art. 3 (2) §19 | | prodotto.melograno | 8493aaba
    Art. 3 (2) §20 | | avversita.eccesso_pioggia | aba3303a
    Art. 3 (2) §21 | | prodotto.drupacee_e_pomacee | aba3303a
    Art. 3 (2) §22 | | prodotto.uva_da_vino | aba3303a
    Art. 3 (2) §23 | (primi); 20 giorni; 30 giorni | | aba3303a
    Art. 3 (2) §24 | | prodotto.frumento_tenero prodotto.frumento_duro prodotto.orzo prodotto.triticale prodotto.colza prodotto.erbai prodotto.sorgo | aba3303a
    Art. 3 (2) §26 | | causa.fisiologica avversita.eccesso_pioggia prodotto.riso | aba3303a
    Art. 3 (2) §27 | | avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore | 2273c472
    Art. 4 (2) §3 | (secondo); (secondo) | | 58eaff4f
    Art. 4 (2) §6 | (primo); (primo anno) | | fdb07a8e
    Art. 4 (2) §7 | (primo) | | fdb07a8e
    Art. 4 (2) §8 | 22; 31/01; (successivo) | | 0c5c46a9
    Art. 4 (2) §10 | 31/01; (successivo) | | 2b0a7d6b
    Art. 4 (2) §11 | | provincia_istat.fermo | 9f690a2a fe76e72b
    Art. 4 (2) §12 | 12:00; 3; (terzo); (successivo) | avversita.grandine_e_vento | 85ea15ac 9f690a2a
    Art. 4 (2) §13 | 12:00; 30; (trentesimo); (successivo) | avversita.siccita | 9f690a2a
    Art. 4 (2) §14 | 12:00; 14; (quattordicesimo); (successivo) | avversita.gelo_brina | 9f690a2a
    Art. 4 (2) §15 | 12:00; 6; (sesto); (successivo) | avversita.altre_avversita | 9f690a2a
    Art. 4 (2) §17 | 12:00; 3 giorno; (successivo) | avversita.grandine_e_vento | 9f690a2a e6de9a51
    Art. 4 (2) §18 | 12:00; 30 giorno; (successivo) | avversita.siccita | 9f690a2a e6de9a51
    Art. 4 (2) §19 | 12:00; 14 giorno; (successivo) | avversita.gelo_brina | 9f690a2a e6de9a51
    Art. 4 (2) §20 | 12:00; 6 giorno; (successivo) | avversita.altre_avversita | 9f690a2a e6de9a51
    Art. 4 (2) §23 | (secondo) | | 1045f1a2 4f8cb4bb
    Art. 4 (2) §24 | (primo anno); 1° gennaio; 24:00 | provincia_istat.fermo | 0c060a8a
    Art. 4 (2) §25 | (prima) | | ae8fefec
    Art. 5 (2) §1 | (primo) | | 76c6795a
    Art. 5 (2) §2 | (prima) | | 76c6795a
    Art. 5 (2) §4 | (una); 30%; (un); (prima) | | 4bd90de4 7a71e6de
    Art. 5 (2) §18 | | causa.irrigazione | a64ada21
    Art. 5 (2) §19 | 100 | | a64ada21 ff9b7478
    Art. 5 (2) §22 | (Un) | | a64ada21
    Art. 5 (2) §27 | (primo); (prima) | | a64ada21
    Art. 7 (2) §1 | (un) | | 09a3e425 7063e182
    Art. 8 (2) §2 | | provincia_istat.fermo | 22d66f97 db62dfc5
    Art. 8 (2) §3 | (prima); (successiva) | | 2788c355
    Art. 8 (2) §4 | (due) | | 2788c355
    Art. 8 (2) §6 | 31/12 | | 2788c355 e11abcc0
    Art. 8 (2) §7 | 31/12 | | 2788c355 a6f0e49f e11abcc0
    Art. 8 (2) §8 | 0; 10; 11; 20; 21; 30; 31; 40; 41; 50; 51; 60; 61; 69; 70; 71; 75; 76; 80; 81; 85; 86; 90; 91; 96; 96; 109; 110; 0; 10; 15; 13; 12; 11; 10; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 11; 20; 13; 12; 11; 10; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 21; 30; 12; 11; 10; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 31; 40; 11; 10; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 41; 50; 10; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 51; 60; 9; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 61; 69; 8; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 70; 7; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 71; 75; 6; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 76; 80; 5; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 81; 85; 4; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 86; 90; 3; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 91; 96; 2; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 96; 109; 1; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 110; 0; 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12; 13; 15 | | 2788c355 a6f0e49f
    Art. 8 (2) §9 | | prodotto.frutta | baf99fd0
    Art. 8 (2) §10 | (secondo anno); (due) | prodotto.pere prodotto.uva_da_vino | 87d65a8c
    Art. 8 (2) §12 | 2022; 18%; 2022; 70% | prodotto.pere | 87d65a8c
    Art. 8 (2) §13 | 50% | prodotto.pere | 87d65a8c
    Art. 8 (2) §14 | 2025; 9% | | 87d65a8c
    Art. 8 (2) §15 | 2025; 3% | | 87d65a8c
    Art. 9 (2) §1 | (2025) | | b9dd605e
    Art. 9 (2) §3 | (uno); 10%; (centesime) | | 44891710
    Art. 9 (2) §4 | (una); (due) | | e5468977
    Art. 10 §1 | (una); 10% | avversita.eccesso_pioggia | 16d2600a
    n. 11.1 §3 | 10 giorni | | 70db94ca a91af5e4
    n. 11.2 §2 | (prima) | | 7d85258a
    Art. 12 (2) §1 | (una); 10%; 15 giorni; (prima); (uno) | | f0631aaf
    Art. 12 (2) §3 | | avversita.gelo_brina | 11d2d4a3
    Art. 13 (2) §1 | 7 giorni lavorativi | avversita.eccesso_pioggia prodotto.uva_da_vino | 6b25b7de 6bb5f2e9
    Art. 13 (2) §2 | 36 ore | avversita.gelo_brina | 64e89cba 6bb5f2e9
    Art. 13 (2) §3 | 3 giorni lavorativi; 20 giorni; (prima) | avversita.grandine_e_vento | 1eb45781 6bb5f2e9
    Art. 13 (2) §4 | 3 giorni lavorativi | causa.altro_evento | 1eb45781 6bb5f2e9
    Art. 13 (2) §6 | 36 ore; (prima) | avversita.gelo_brina | df36ebb1 f6eb3fde
    Art. 13 (2) §8 | 3 giorni; 20 giorni; (prima) | avversita.grandine avversita.vento_forte | 2e584c85 59c25ae7 9d301cec
    Art. 13 (2) §10 | 3 giorni | causa.altro_evento | 59c25ae7 9d301cec
    Art. 13 (2) §12 | 7 giorni | prodotto.uva_da_vino | 59c25ae7 c94d883f
    Art. 13 (2) §14 | (UNO) | | 05736283
    Art. 13 (2) §15 | (un); (un) | | 05736283
    Art. 14 (2) §2 | (prima); (successivo) | | 7902c5cc 872ca48a
    Art. 16 §5 | (una) | | 090e4f3f
    Art. 16 §10 | | causa.altre_cause | 090e4f3f
    Art. 16 §11 | | provincia_istat.potenza | 090e4f3f
    Art. 16 §12 | (successivo) | | 090e4f3f
    Art. 17 §6 | (una) | | a9314b4c
    Art. 17 §13 | (una) | | 643b56fc
    Art. 17 §15 | tre giorni | | 9c986151 da40692e
    Art. 17 §16 | tre giorni lavorativi | | 9c986151 ee918c1e
    Art. 17 §18 | (due); (prima) | | 931b93d3
    Art. 17 §20 | 1; (una); (seconda); (prima); (seconda); 3 giorni; (secondo); 10 giorni; (prima); (seconda) | | 931b93d3
    Art. 17 §21 | (prima) | | 931b93d3
    Art. 17 §23 | (una) | | 931b93d3 93e0fd8e
    Art. 17 §25 | tre giorni | | 931b93d3
    Art. 17 §26 | tre giorni lavorativi | | 931b93d3 a186454e
    Art. 17 §27 | (successiva); (seconda) | | 931b93d3
    Art. 17 §28 | 2; (prima); (prima) | provincia_istat.fermo | 1583a233 931b93d3
    Art. 17 §29 | (prima) | | 931b93d3
    Art. 17 §30 | (seconda); (prima) | | 931b93d3
    Art. 17 §32 | (una) | | 931b93d3
    Art. 17 §34 | tre giorni | | 931b93d3
    Art. 17 §35 | tre giorni lavorativi | | 2ebc7907 931b93d3
    Art. 19 (2) §2 | (secondo) | | b98fb83b
    Art. 19 (2) §7 | | provincia_istat.potenza | 89d11fb7 b593469b b98fb83b
    Art. 19 (2) §8 | (una) | | b593469b b98fb83b
    Art. 19 (2) §10 | (centesime) | | 08a615c1 4cd087d5
    Art. 19 (2) §11 | (PRIMA) | | 08a615c1 5e5625d2
    Art. 19 (3) §1 | (secondo); (successivo) | | 92c317e5 dc8fc738
    Art. 19 (3) §2 | 3%; 2/3; (una); (successivo); (una) | avversita.grandine causa.altro_evento | 4e8366ae 92c317e5
    Art. 19 (3) §3 | 5; cinque; (un); (secondo) | | 9a7994a6
    Art. 19 (3) §4 | tre giorni | | 9a7994a6
    Art. 20 (2) §1 | 3%; 2/3 | provincia_istat.fermo avversita.grandine causa.altro_evento | 4987306a
    Art. 20 (2) §2 | (due); 3%; 2/3 | prodotto.uva_da_tavola prodotto.uva_da_vino avversita.grandine avversita.altre_avversita | 09936b4f 4987306a
    Art. 20 (2) §4 | 2/3; (una); 30; 30; (una) | prodotto.actinidia prodotto.albicocche prodotto.cachi prodotto.mele prodotto.nettarine prodotto.pere prodotto.pesche prodotto.susine prodotto.ciliegie prodotto.fragoloni prodotto.fragoline_di_bosco prodotto.mirtilli prodotto.more prodotto.lamponi prodotto.ribes prodotto.melograno prodotto.olive_da_tavola prodotto.olive_da_olio prodotto.mandorle prodotto.noci prodotto.nocciole avversita.grandine | 2e924bbc 6e9edbd3
    Art. 20 (2) §5 | tre; cento; 3%; 2/3 | prodotto.insalata prodotto.radicchio prodotto.bietola_da_coste prodotto.spinaci prodotto.porri prodotto.cipolle prodotto.aglio prodotto.cavolfiori prodotto.cavolo_cappuccio prodotto.cetrioli prodotto.zucchine prodotto.melanzane prodotto.peperoni prodotto.carote prodotto.sedano prodotto.asparagi prodotto.patate prodotto.zucche prodotto.cocomeri prodotto.meloni prodotto.girasole prodotto.barbabietola_da_zucchero avversita.grandine avversita.altre_avversita | 6e9edbd3
    Art. 20 (2) §6 | 2/3 | prodotto.triticale prodotto.orzo prodotto.segale prodotto.sorgo prodotto.riso prodotto.miglio prodotto.avena prodotto.farro prodotto.grano_saraceno prodotto.colza prodotto.erbai avversita.grandine | 6e9edbd3
    Art. 20 (2) §7 | 2/3; 3% | prodotto.piselli prodotto.fagioli prodotto.fagiolini prodotto.soia prodotto.ceci prodotto.lenticchie avversita.grandine | 6e9edbd3
    Art. 21 §2 | 3; tre | | c3ecc4e1 d64d36c3
    Art. 21 §3 | 3; tre; (prima) | | 9ad6f78c
    Art. 21 §4 | 3; tre | | 3639d626
    Art. 21 §5 | (Terzo); (Terzo); (due) | | 5cb1b489
    Art. 21 §7 | terzo giorno; (Terzo) | | 5cb1b489
    Art. 22 (2) §4 | (prima) | | e618df14
    Art. 23 §1 | (secondo) | | 4e178432
    Art. 23 §2 | (una); (doppio) | | 4e178432 b3e5e843
    Art. 23 §3 | (terzo) | | 9edfbd6b
    Art. 23 §4 | (metà); (Terzo) | | 9edfbd6b
    Art. 25 (2) §1 | (una) | | f6214fca
    Art. 25 (2) §4 | (secondo) | | d156a0fb
    Art. 25 (2) §5 | (secondo) | | 26e37c12
    Art. 27 §1 | (un) | | 6d04832a
    Art. 28 (2) §2 | un anno | | 3759d8b3
    Art. 31 §1 | (una); cinque giorni | provincia_istat.fermo | c43797f7
    Art. 31 §2 | due giorni | | c43797f7
    Art. 31 §5 | | provincia_istat.fermo | c03d7de7
    Art. 31 §7 | (un) | | c03d7de7
    Art. 31 §8 | (due); (prima) | | c03d7de7
    Art. 31 §11 | (un) | | c03d7de7
    Condizioni speciali §1 | (2025) | | 79c41923
    Condizioni speciali §2 | 01; 2025 | | 79c41923
    Condizioni speciali linea §1 | (2025) | | 6eb14c07
    Condizioni speciali linea §3 | | avversita.catastrofali avversita.alluvione avversita.siccita avversita.gelo_brina | 76c002d6
    Condizioni speciali linea §4 | | avversita.grandine_e_vento avversita.eccesso_pioggia avversita.eccesso_neve | 76c002d6
    Condizioni speciali linea §5 | | avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico | 76c002d6
    Condizioni speciali linea §6 | (2025) | provincia_istat.fermo | 68a98b6f
    n. 1.1 §1 | (07); 31 ottobre | | 2518ba70
    n. 1.3 §1 | (uno) | avversita.grandine | 7a261a8e
    n. 1.3 §2 | 80 mm; (un); tre giorni | avversita.eccesso_pioggia | 6d1a45ae
    n. 1.4 §1 | | avversita.grandine_e_vento | 26bf44aa 4a2a1f06
    n. 1.4 §2 | 30; 0; (primi); 30; 30%; 31%; (un); 0% | | 26bf44aa 4a2a1f06 5f173b14
    n. 1.4 §3 | 20; 0; (primi); 20; 20%; 21%; (un); 0% | | 1b963077 26bf44aa 4a2a1f06
    n. 1.4 §4 | 20% | | 26bf44aa 4a2a1f06 6b935573
    n. 1.4 §5 | 30% | avversita.eccesso_pioggia avversita.eccesso_neve avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico avversita.grandine_e_vento | 26bf44aa
    n. 1.4 §6 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 26bf44aa
    n. 1.5 §2 | 80% | avversita.grandine | 6d636bf3
    n. 1.5 §3 | 70% | avversita.vento_forte avversita.grandine | 6d636bf3
    n. 1.5 §4 | 50% | causa.altro_evento avversita.grandine_e_vento | 6d636bf3
    n. 1.6 §2 | (2) | | 52707973
    n. 1.6 §3 | | prodotto.actinidia avversita.grandine_e_vento avversita.gelo_brina avversita.colpo_di_sole | 52707973 788e3375
    n. 1.6 §5 | (Prima); 0 | prodotto.frutta | 52707973 788e3375
    n. 1.6 §6 | (Seconda); 30 | | 52707973 788e3375
    n. 1.6 §7 | 60 | | 52707973 788e3375
    n. 1.6 §8 | 100 | prodotto.frutta | 52707973 788e3375
    n. 1.6 §9 | | prodotto.actinidia avversita.grandine | 4c2a3888 5a2b8004
    n. 1.6 §11 | 30; 30; 40; 50; 60; 70; 80; 90; 100 | | 4c2a3888 5a2b8004
    n. 1.6 §12 | (1); 0; 9; 12; 15; 18; 22; 26; 28; 30; (2); 0; 10; 14; 17; 20; 24; 29; 32; 35; (3); 0; 12; 16; 20; 24; 28; 32; 36; 40; (1); 0; 13; 17; 22; 26; 31; 36; 41; 45; (2); 0; 13; 17; 23; 28; 33; 39; 45; 49; (3); 0; 11; 16; 22; 27; 33; 37; 45; 48; (1); 0; 10; 14; 22; 27; 33; 38; 43; 48; (2); 0; 8; 11; 17; 25; 29; 35; 42; 47; (3); 0; 7; 11; 17; 26; 31; 36; 40; 43; (1); 0; 6; 9; 15; 28; 32; 36; 39; 41; (2); 0; 5; 7; 12; 21; 26; 31; 34; 35; (3); 0; 2; 4; 9; 13; 18; 24; 25; 26; (1); 0; 2; 2; 5; 6; 10; 14; 15; 16; (2); 0; 1; 2; 3; 4; 4; 5; 5; 6 | | 4c2a3888 5a2b8004
    n. 1.7 §1 | 10/04/1989; 97; 11/04/1989; 16/05/1997; 126; 17/05/1997 | prodotto.frutta | d1c8d3dd
    n. 2.1 §1 | | avversita.gelo_brina | 3dda7cba
    n. 2.1 §2 | (69) | prodotto.ciliegie prodotto.albicocche prodotto.pesche prodotto.nettarine prodotto.susine prodotto.mele prodotto.pere | 3dda7cba
    n. 2.1 §3 | (01) | prodotto.cachi | 3b1f8f91
    n. 2.1 §4 | | avversita.gelo_brina | aa2d2441
    n. 2.1 §5 | (60) | prodotto.albicocche prodotto.ciliegie prodotto.mele prodotto.nettarine prodotto.pere prodotto.pesche prodotto.susine | aa2d2441
    n. 2.1 §6 | 15 novembre | avversita.vento_forte | a4257d13
    n. 2.1 §7 | 15 novembre | causa.altro_evento | c72fa981
    n. 2.3 §1 | (uno) | | 262200ec
    n. 2.3 §2 | 80 mm; (un); 3 giorni | avversita.eccesso_pioggia | e21dc39e
    n. 2.4 §1 | | avversita.grandine_e_vento | 4158e1e6 9950baa6
    n. 2.4 §2 | 30; 0; (primi); 30; 30%; 31%; (un); 0% | prodotto.ciliegie | 4158e1e6 74296d7e 814c85be 9950baa6
    n. 2.4 §3 | 20; 0; (primi); 20; 20%; 21%; (un); 0% | prodotto.ciliegie | 35cfa652 4158e1e6 74296d7e 9950baa6
    n. 2.4 §4 | 20% | | 4158e1e6 71740b62 74296d7e 9950baa6
    n. 2.4 §5 | 30% | avversita.eccesso_pioggia avversita.eccesso_neve avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico avversita.grandine_e_vento | 9950baa6
    n. 2.4 §6 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 9950baa6
    n. 2.5 §2 | 80% | avversita.grandine | 377c8ae3
    n. 2.5 §3 | 70% | avversita.vento_forte avversita.grandine | 377c8ae3
    n. 2.5 §4 | 50% | causa.altro_evento avversita.grandine_e_vento | 377c8ae3
    n. 2.6 §2 | (4); (5); (6); 7 | | c9e42539 e72ce31d
    n. 2.6.1 §1 | | prodotto.pesche prodotto.albicocche avversita.grandine_e_vento avversita.gelo_brina avversita.colpo_di_sole | da9d580f
    n. 2.6.1 §3 | (Prima); 0 | prodotto.frutta | da9d580f
    n. 2.6.1 §4 | (Seconda); 30 | | da9d580f
    n. 2.6.1 §5 | 70 | | da9d580f
    n. 2.6.1 §6 | 100 | prodotto.frutta | da9d580f
    n. 2.6.2 §1 | | prodotto.nettarine prodotto.susine prodotto.ciliegie avversita.grandine_e_vento avversita.gelo_brina avversita.colpo_di_sole | b2bd81dc
    n. 2.6.2 §3 | (Prima); 0 | prodotto.frutta | b2bd81dc
    n. 2.6.2 §4 | (Seconda); 40 | | b2bd81dc
    n. 2.6.2 §5 | 80 | | b2bd81dc
    n. 2.6.2 §6 | 100 | prodotto.frutta | b2bd81dc
    n. 2.6.3 §1 | | prodotto.mele avversita.grandine_e_vento avversita.gelo_brina avversita.colpo_di_sole | b41a3f89
    n. 2.6.3 §3 | (Prima); 0 | prodotto.frutta | b41a3f89
    n. 2.6.3 §4 | (Prima); 5 | | b41a3f89
    n. 2.6.3 §5 | (Seconda); 30 | | b41a3f89
    n. 2.6.3 §6 | 70 | | b41a3f89
    n. 2.6.3 §7 | 100 | prodotto.frutta | b41a3f89
    n. 2.6.4 §1 | | prodotto.pere avversita.grandine_e_vento avversita.gelo_brina avversita.colpo_di_sole | 056ad6ef
    n. 2.6.4 §3 | (Prima); 0 | prodotto.frutta | 056ad6ef
    n. 2.6.4 §4 | (Seconda); 40 | | 056ad6ef
    n. 2.6.4 §5 | 80 | | 056ad6ef
    n. 2.6.4 §6 | 100 | prodotto.frutta | 056ad6ef
    n. 2.6.5 §1 | | prodotto.cachi avversita.grandine_e_vento | 76d929b4 f53ff22a
    n. 2.6.5 §3 | (Prima); 0 | prodotto.frutta | 76d929b4 f53ff22a
    n. 2.6.5 §4 | (Seconda); 40 | | 76d929b4 f53ff22a
    n. 2.6.5 §5 | 100 | | 76d929b4 f53ff22a
    n. 2.7 §1 | 10/04/1989; 97; 11/04/1989; 16/05/1997; 126; 17/05/1997; 2001 | prodotto.frutta | be956900
    n. 3.1 §1 | (07); 31 ottobre | | df1114bb
    n. 3.1 §2 | (71) | avversita.grandine | ea629a01
    n. 3.3 §1 | (uno) | | fcb9aa16
    n. 3.3 §2 | 80 mm; (un); tre giorni | avversita.eccesso_pioggia | 7d2b8386
    n. 3.4 §1 | | avversita.grandine_e_vento | 4f1352ce 96cbdf7b
    n. 3.4 §2 | 30; 0; (primi); 30; 30%; 31%; (un); 0% | | 45b7a27a 4f1352ce 96cbdf7b
    n. 3.4 §3 | 20; 0; (primi); 20; 20%; 21%; (un); 0% | | 3c8175d7 4f1352ce 96cbdf7b
    n. 3.4 §4 | 20% | | 4f1352ce 831dd12e 96cbdf7b
    n. 3.4 §5 | 30% | avversita.eccesso_pioggia avversita.eccesso_neve avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico avversita.grandine_e_vento | 4f1352ce
    n. 3.4 §6 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 4f1352ce
    n. 3.5 §2 | 80% | avversita.grandine | 54ab4a84
    n. 3.5 §3 | 70% | avversita.vento_forte avversita.grandine | 54ab4a84
    n. 3.5 §4 | 50% | causa.altro_evento avversita.grandine_e_vento | 54ab4a84
    n. 3.6 §2 | | prodotto.uva_da_tavola avversita.grandine | bf81ddac e468bc29
    n. 3.6 §4 | (Prima); 0 | | bf81ddac e468bc29
    n. 3.6 §5 | (Prima); (un); 10%; 10 | | bf81ddac e468bc29
    n. 3.6 §6 | (Seconda); (un); 10%; 25%; 30 | | bf81ddac e468bc29
    n. 3.6 §7 | (un); 25%; 70 | | bf81ddac e468bc29
    n. 3.6 §8 | (un); 50%; 100 | | bf81ddac e468bc29
    n. 4.1 §1 | (07); 31 ottobre | | 972f0329
    n. 4.1 §2 | (71) | avversita.grandine | fb8afd81
    n. 4.3 §1 | (uno) | | f6b4d0b8
    n. 4.3 §2 | (prima); 12:00; ventesimo giorno | avversita.eccesso_pioggia | 13ba330a 5a99ad6c f6b4d0b8
    n. 4.3 §3 | 25 agosto | | 5a99ad6c a4700eb3
    n. 4.3 §4 | 5 settembre | | 5a99ad6c a4700eb3
    n. 4.3 §5 | 15 settembre | | 5a99ad6c a4700eb3
    n. 4.3 §6 | 25 settembre | | 5a99ad6c a4700eb3
    n. 4.3 §7 | 30 settembre | causa.raccolta_tardiva | 5a99ad6c a4700eb3
    n. 4.3 §8 | 24:00 | | 5a99ad6c c9648ca3
    n. 4.3 §43 | | regione.toscana | a5b3a383 b526f00d
    n. 4.3 §44 | | prodotto.uva | a5b3a383 b526f00d
    n. 4.4 §1 | (primi); 30; 30%; 31%; (un); 0% | avversita.grandine_e_vento | 0b461290 5edba69a 788b6227
    n. 4.4 §2 | (primi); 20; 20%; 21%; (un); 0% | avversita.grandine_e_vento | 0b461290 5edba69a c0e83130
    n. 4.4 §4 | 30% | causa.altro_evento avversita.grandine_e_vento | 0b461290 1db1d50e
    n. 4.5 §2 | 80% | avversita.grandine_e_vento | fd75ffcf
    n. 4.5 §3 | 50% | causa.altro_evento avversita.grandine_e_vento | fd75ffcf
    n. 4.6 §2 | | avversita.grandine | 7cdfe69f fca9e35f
    n. 4.6 §3 | 0; 5; 30; 70 | | 7cdfe69f fca9e35f
    n. 4.6 §4 | 90 | | 7cdfe69f fca9e35f
    n. 4.6 §5 | | avversita.grandine | 7d6bf815
    n. 4.6 §6 | (una) | avversita.eccesso_pioggia avversita.colpo_di_sole | 5b1c8f25
    n. 4.6 §7 | | prodotto.uva_da_vino avversita.grandine | 8e5ea5f4 ad010554
    n. 4.6 §9 | (Prima); (Seconda); (Prima); (Seconda); (Prima); (Seconda) | | 8e5ea5f4 ad010554
    n. 4.6 §10 | 9%; 0; 0; 0; 0; 0; 0; 10%; 25%; 15; 20; 25; 30; 35; 40; 26%; 50%; 35; 40; 45; 50; 55; 60; 51%; 75%; 65; 70; 75; 80; 80; 80; 76%; 75; 80; 85; 90; 90; 90 | | 8e5ea5f4 ad010554 f1535331
    n. 4.6 §11 | (71); (primi); quindici giorni; (prima) | | 9339a5b7 ad010554
    n. 4.7 §1 | 12:00; 20 luglio; (un); 5 | avversita.grandine | 6842e141 abb7c597
    n. 4.7 §3 | 0 | | abb7c597 bd0b71b7
    n. 4.7 §4 | 1 | | abb7c597 bd0b71b7
    n. 4.7 §5 | 2 | | abb7c597 bd0b71b7
    n. 4.7 §6 | 3 | | abb7c597 bd0b71b7
    n. 4.7 §7 | 4 | | abb7c597 bd0b71b7
    n. 4.7 §8 | 5 | | abb7c597 bd0b71b7
    n. 4.7 §9 | 4; 1 | | 458709e4 626c8b63
    n. 4.7 §10 | 4; (un); 1 | | 458709e4 626c8b63
    n. 5.1 §1 | (69); 15 novembre | | e4bc8845
    n. 5.1 §2 | 20 ottobre | avversita.vento_forte | c2ed88ba
    n. 5.3 §1 | (uno) | | dc424fcb
    n. 5.4 §1 | | avversita.grandine_e_vento | 5b77943c ccd630d6
    n. 5.4 §2 | 30; 0; (primi); 30; 30%; 31%; (un); 0% | | 5b77943c ccd630d6 d3d0fe65
    n. 5.4 §3 | 20; 0; (primi); 20; 20%; 21%; (un); 0% | | 3dcc4666 5b77943c ccd630d6
    n. 5.4 §4 | 20% | | 5b77943c c1319a3c ccd630d6
    n. 5.4 §5 | 30% | avversita.eccesso_pioggia avversita.eccesso_neve avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico avversita.grandine_e_vento | 5b77943c
    n. 5.4 §6 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 5b77943c
    n. 5.5 §2 | 80% | avversita.grandine | 700f8812
    n. 5.5 §3 | 70% | avversita.vento_forte avversita.grandine | 700f8812
    n. 5.5 §4 | 50% | causa.altro_evento avversita.grandine_e_vento | 700f8812
    n. 5.6 §3 | | prodotto.olive_da_olio avversita.grandine_e_vento | e383b7e0 fe5137c8
    n. 5.6 §5 | 0 | | e383b7e0 fe5137c8
    n. 5.6 §6 | 10 | | e383b7e0 fe5137c8
    n. 5.6 §7 | 35 | | e383b7e0 fe5137c8
    n. 5.6 §8 | 60 | | e383b7e0 fe5137c8
    n. 5.6 §9 | 100 | prodotto.frutta | e383b7e0 fe5137c8
    n. 6.1 §1 | (69); 15 novembre | | c9767301
    n. 6.1 §2 | 20 ottobre | avversita.vento_forte | 2fbb5639
    n. 6.4 §1 | | avversita.grandine_e_vento | 72c5c365 e564678f
    n. 6.4 §2 | 30; 0; (primi); 30; 30%; 31%; (un); 0% | | 72c5c365 8a0294b0 e564678f
    n. 6.4 §3 | 20; 0; (primi); 20; 20%; 21%; (un); 0% | | 72c5c365 8a197e7c e564678f
    n. 6.4 §4 | 20% | | 72c5c365 e564678f e595ad48
    n. 6.4 §5 | 30% | avversita.eccesso_pioggia avversita.eccesso_neve avversita.colpo_di_sole avversita.vento_caldo avversita.ondata_di_calore avversita.sbalzo_termico avversita.grandine_e_vento | 72c5c365
    n. 6.4 §6 | 40% | avversita.alluvione avversita.siccita avversita.gelo_brina avversita.altre_avversita | 72c5c365
    n. 6.5 §2 | 80% | avversita.grandine | 1a939e23
    n. 6.5 §3 | 70% | avversita.vento_forte avversita.grandine | 1a939e23
    n. 6.5 §4 | 50% | causa.altro_evento avversita.grandine_e_vento | 1a939e23
    n. 6.6 §3 | | prodotto.olive_da_tavola avversita.grandine_e_vento avversita.colpo_di_sole | 79127c1b 9bb28837
    n. 6.6 §5 | 0 | | 79127c1b 9bb28837
    n. 6.6 §6 | 15 | | 79127c1b 9bb28837
    n. 6.6 §7 | 40 | | 79127c1b 9bb28837
    n. 6.6 §8 | 70 | | 79127c1b 9bb28837
    n. 6.6 §9 | 100 | prodotto.frutta | 79127c1b 9bb28837
    Franchigia opzione §1 | 20; 20; 21; 20; 22; 19; 23; 19; 24; 18; 25; 18; 26; 17; 27; 17; 28; 16; 29; 16; 30; 15; 31; 15; 32; 14; 33; 14; 34; 14; 35; 13; 36; 13; 37; 13; 38; 12; 39; 12; 40; 12; 41; 11; 42; 11; 43; 11; 44; 10; 45; 10; 46; 10; 47; 9; 48; 9; 49; 9; 50; 8; 51; 8; 52; 8; 53; 7; 54; 7; 55; 7; 56; 6; 57; 6; 58; 6; 59; 5; 60; 5; 61; 5; 62; 4; 63; 4; 64; 4; 65; 3; 66; 3; 67; 3; 68; 2; 69; 1; 70; 100; 0 | | 15544bf3
    Tab d scalarità §1 | 10; 10; 11; 9; 12; 8; 13; 7; 14; 6; 15; 5 | | 36b60b84
    Tab e scalarità §1 | 20; 20; 21; 19; 22; 18; 23; 17; 24; 16; 25; 15; 26; 14; 27; 13; 28; 12; 29; 11; 30; 10; 31; 9; 32; 8; 33; 7; 34; 6; 35; 5; 36; 4; 37; 3; 38; 2; 39; 1; 40; 0 | | 5d7b7404
    Tab e scalarità §3 | 30; 30; 31; 29; 32; 28; 33; 27; 34; 26; 35; 25; 36; 24; 37; 23; 38; 22; 39; 21; 40; 20; 41; 19; 42; 18; 43; 17; 44; 16; 45; 15; 46; 14; 47; 13; 48; 12; 49; 11; 50; 10; 51; 10; 52; 9; 53; 9; 54; 8; 55; 8; 56; 7; 57; 7; 58; 6; 59; 6; 60; 5; 61; 5; 62; 4; 63; 4; 64; 3; 65; 3; 66; 2; 67; 2; 68; 1; 69; 1; 70; 100; 0 | | 2f78f435
    Tab e scalarità §5 | 20; 20; 21; 20; 22; 20; 23; 19; 24; 19; 25; 19; 26; 18; 27; 18; 28; 18; 29; 17; 30; 17; 31; 17; 32; 16; 33; 16; 34; 16; 35; 15; 36; 15; 37; 15; 38; 14; 39; 14; 40; 14; 41; 13; 42; 13; 43; 13; 44; 12; 45; 12; 46; 12; 47; 11; 48; 11; 49; 11; 50; 10; 51; 10; 52; 9; 53; 9; 54; 8; 55; 8; 56; 7; 57; 7; 58; 6; 59; 6; 60; 5; 61; 5; 62; 4; 63; 4; 64; 3; 65; 3; 66; 2; 67; 2; 68; 1; 69; 1; 70; 100; 0 | | f223d1bb
    Bibliografia bbch §1 | | prodotto.actinidia | 7db920ed
    Bibliografia bbch §2 | | prodotto.cachi | 7db920ed
    Bibliografia bbch §3 | (27); (2018) | prodotto.mandorle provincia_istat.como | 7db920ed
    Bibliografia bbch §4 | | prodotto.nocciole | 7db920ed
    Bibliografia bbch §5 | | prodotto.noci | 7db920ed
    Avvertenza §2 | due anni | provincia_istat.matera | b6616dfa
    Avvertenza §3 | (Una) | | 5d63d9c4
    Avvertenza (2) §1 | (prima) | | 840687d8
    Reclami §1 | (secondo) | | 1138b964
    Reclami §11 | 45 giorni | | 1138b964
    Reclami §14 | 45 giorni | | 426ddc57 7158a58a
    I v §2 | | provincia_istat.roma | 206b648e c571aa5e
    I v §3 | 24 | | 206b648e 723b579a
    D sistemi alternativi §1 | (secondo); 18; 22; 23; 24; (prima); (un); (un); (un); (un) | | 13283482 9e4b82f4
    D sistemi alternativi §3 | | provincia_istat.verona | b7d88f72
    | | | 03f7f4c2 03f9c066 05006127 06251b21 096faa6c 0a751552 0bd1e0ee 0d843543 0f9cd1a0 13933f14 15741ce9 178a53fb 1aa2789f 1d954eab 1de57721 22604f28 26c668a7 26c8f577 28d2da33 31a6f83e 35dde7ac 36a4e717 395e90aa 3974bd3a 3ccd4629 3d220546 40963951 46954973 4dc2af5b 539c4917 54271609 5466559c 57355872 58863b9b 592f26ef 5980ae37 5c31cc3c 5e1017ce 61392ced 6413ecbc 697b452a 6a6f91d7 6c431870 6d19e512 7472339b 74ddf9af 75663b85 772032bd 78d73bfa 7f4eaf12 802e12ff 855d45f4 85b59199 85eda8cf 860d2d32 8704d1f4 9403b94a 94f5d173 9a1b8811 9d606bd0 9dbd1d5a 9f611463 a0b9c9dd a24a5845 a7718f3a a858a506 a87608e1 a94257ae a99f86a6 b2546fa0 b2608474 b36fe9c1 b3a81675 b7007858 b70f69a5 b7dde5e6 bccb98d8 be8ee0b6 c277cee3 c5a2331d c635ca38 c7e64dcf c87c3110 c8d3f65b d12e7940 d223c8fd d35a263b d48a7d32 d7914ceb d8badbd4 dbf1684e ddc39791 de13409e de79213a df084c42 dfa39816 e14de4cd e1fc4139 e6746906 e6940f48 e6959cfb e7198b3f eb926ba6 ed41e571 ed7da981 f19de4f0 f25e8a3e f451ce0b f58b6497 f73bfebd f8da273e f9efcf46 f9fac71d fafc677f fc7d879c fd59abf7
