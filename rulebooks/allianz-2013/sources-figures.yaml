# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
    Fascicolo informativo §1 | (04); (300); 31052013 | | 38e559a2
    Fascicolo informativo §5 | (prima) | | 7c9e00e7
    Avvertenza §1 | (Prima) | | 730b2e8d
    Polizza grandine §1 | (secondo); (prima) | | 14c3fd3f
    Informazioni generali §4 | | provincia_istat.trieste | 5c7aecc0
    Autorizzazione all esercizio §1 | 21 dicembre; 2005; 1.00152 | | 9cdf68e6
    Informazioni patrimoniali §1 | 3.613; milioni | | 5a00f07b
    Informazioni patrimoniali §2 | 403 milioni | | 5a00f07b
    Informazioni patrimoniali §3 | 3.210; milioni | | 5a00f07b
    Informazioni patrimoniali §4 | 231,3% | | 5a00f07b
    Informazioni patrimoniali §5 | 31/12/2012 | | 5a00f07b
    Coperture assicurative §3 | 1 | | 10e56246
    Coperture assicurative §4 | 4 | | 10e56246
    Limitazioni ed esclusioni §3 | (prima); 6 | | d47dbc67
    Limitazioni ed esclusioni §7 | 5 | | fdf27c9a
    Nota informativa §2 | 5.000 | | 9b67cda9
    Nota informativa §3 | 75% | | 9b67cda9
    Nota informativa §4 | 10% | | 9b67cda9
    Nota informativa §5 | 65% | | 9b67cda9
    Nota informativa §6 | 5.000; 65%; 3.250 | | 9b67cda9
    Pagamento del premio §3 | (un); 0,35% | | 80365ffe
    Pagamento del premio §6 | (uno) | | 204b606e
    Pagamento del premio §7 | settecentocinquanta; 750 | | 204b606e
    Prescrizione dei diritti §1 | due anni | | 3aaca389
    Legge applicabile §1 | (prima); (una) | | bd56ed78
    Legge applicabile §3 | | provincia_istat.fermo | bd56ed78
    Trattamento fiscale applicabile §1 | 2,5% | | 21c2b7a4
    Modalità e termini §5 | quarantacinque giorni | provincia_istat.roma | 0f9d2c8a 4b9a5691
    Modalità e termini §7 | (un); (uno); (un); (un) | | 0f9d2c8a
    Glossario §6 | (centesime) | | 7ff1bcfc
    Glossario §7 | | avversita.grandine | 1da099d4
    Glossario §10 | (uno) | | a80da0af
    Glossario §19 | (una) | | 5b30b0a6
    Art. 1 §1 | (una) | avversita.grandine | 1ae43f7e
    Art. 2 §1 | (un) | | b2f17d66
    Art. 3 §1 | | avversita.grandine | b1a3cacd
    Art. 4 §1 | (un) | | a5602d47
    Art. 4 §2 | 12; 3 giorno; (successivo) | | 1b4d055a 3b94a70a
    Art. 4 §3 | (prima); 31 dicembre | | 164f3f9f 1b4d055a
    Art. 5 §1 | 15% | prodotto.frutta prodotto.pomodori prodotto.cocomeri_e_meloni prodotto.melanzane prodotto.zucchine prodotto.peperoni prodotto.tabacco/prodotto.tabacchi prodotto.tabacco_kentucky prodotto.vivai | 9359e2e7
    Art. 5 §2 | 10% | | d1a81087
    Art. 5 §3 | (raddoppiata); (triplicata) | | 7e8c5ab1
    Art. 6 §1 | | avversita.grandine | 174e0161
    Art. 6 §2 | tre giorni; (una); (un) | | 5d48fbd9 cc7a566d
    Art. 7 §1 | (una); un quinto; 15 giorni; (prima) | avversita.grandine | ae09cc29
    Art. 7 §2 | | avversita.grandine | 14e8ec3d
    Art. 8 §1 | 3 giorni lavorativi; 20 giorni; (prima) | | 5dd90578
    Art. 9 §2 | (prima); (successivo) | | 129db2e9
    Art. 10 §2 | (uno) | | c776d117
    Art. 11 §1 | (una) | avversita.grandine | 9237dbdc
    Art. 11 §2 | 3% | | 9237dbdc
    Art. 11 §3 | 5 giorni; (un); (secondo) | | 75cff521
    Art. 11 §4 | tre giorni | avversita.grandine | 75cff521
    Art. 12 §2 | (centesime) | avversita.grandine | 2aa682f3 6c5390f9 ef3bc96e
    Art. 12 §3 | (centesime) | avversita.grandine | 879ff56a ef3bc96e
    Art. 12 §4 | (centesime) | provincia_istat.fermo | 855d5c71
    Art. 13 §1 | 5 giorni | avversita.grandine | bb1cd68c
    Art. 14 §1 | tre giorni lavorativi; (una) | | e35f8d68
    Art. 14 §2 | | avversita.grandine | e35f8d68
    Art. 14 §3 | tre giorni lavorativi | | 4c65a703
    Art. 14 §6 | tre giorni; (secondo); (terzo) | | 16a8a1dd 387a2489
    Art. 14 §7 | (due); (terzo) | | 387a2489
    Art. 14 §8 | (una); (terzo); (un) | | 387a2489
    Art. 15 §4 | (prima) | | dc4ce9f0
    Art. 16 §1 | (secondo) | | 24b101b5
    Art. 16 §3 | (metà); (terzo) | | 24b101b5
    Art. 17 §1 | 30 giorni; (prima) | | ab84381c
    Art. 19 §1 | (un) | | e66b23f1
    Art. 20 §1 | un anno | | b1ad6447
    Art. 23 §1 | (secondo) | avversita.grandine prodotto.soia provincia_istat.milano | 462dffc5
    Art. 23 §3 | 3 | | b861717b
    Art. 2 (2) §1 | (due) | | 58bed499 5ff99815
    Art. 2 (2) §2 | 0; 5; 30 | prodotto.actinidia prodotto.frutta | 58bed499 b50a69bf
    Art. 2 (2) §3 | 60 | | 58bed499 b50a69bf
    Art. 2 (2) §4 | 80 | | 58bed499 b50a69bf
    Art. 2 (2) §5 | 100 | prodotto.frutta | 58bed499 b50a69bf
    Art. 2 (2) §8 | | prodotto.frutta | 58bed499
    Art. 2 (2) §9 | (secondo) | | 00c725a0
    Art. 2 (2) §10 | 30; 30; 40; 50; 60; 70; 80; 90; 100 | | 00c725a0 243401d3
    Art. 2 (2) §11 | (1); 9; 12; 15; 18; 22; 26; 28; 30; (2); 10; 14; 17; 20; 24; 29; 32; 35; (3); 12; 16; 20; 24; 28; 32; 36; 40; (1); 10; 14; 18; 22; 25; 27; 32; 35; (2); 8; 11; 15; 17; 20; 23; 25; 30; (3); 6; 8; 10; 12; 14; 16; 20; 25; (1); 5; 7; 9; 11; 12; 13; 15; 18; (2); 4; 5; 7; 8; 9; 11; 13; 15; (3); 3; 4; 5; 6; 7; 8; 9; 10; (1); 1; 2; 3; 4; 5; 6; 7; 8; (2); 1; 1; 1; 1; 2; 3; 4; 5; (3); 1; 1; 1; 1; 1; 1; 1; 2 | | 00c725a0 243401d3
    Art. 2 (3) §1 | (due) | | 88800f79 bab16b52 c1046d69
    Art. 2 (3) §2 | 0; 5; 35 | prodotto.actinidia prodotto.frutta | bab16b52 c1046d69 db18f87c
    Art. 2 (3) §3 | 65 | | c1046d69 db18f87c
    Art. 2 (3) §4 | 85 | | c1046d69 db18f87c
    Art. 2 (3) §5 | 100 | prodotto.frutta | c1046d69 db18f87c
    Art. 2 (3) §8 | | prodotto.frutta | c1046d69
    Art. 2 (3) §9 | (secondo) | | 267437d7
    Art. 2 (3) §10 | 30; 30; 40; 50; 60; 70; 80; 90; 100 | | 267437d7
    Art. 2 (3) §11 | (1); 9; 12; 15; 18; 22; 26; 28; 30; (2); 10; 14; 17; 20; 24; 29; 32; 35; (3); 12; 16; 20; 24; 28; 32; 36; 40; (1); 10; 14; 18; 22; 25; 27; 32; 35; (2); 8; 11; 15; 17; 20; 23; 25; 30; (3); 6; 8; 10; 12; 14; 16; 20; 25; (1); 5; 7; 9; 11; 12; 13; 15; 18; (2); 4; 5; 7; 8; 9; 11; 13; 15; (3); 3; 4; 5; 6; 7; 8; 9; 10; (1); 1; 2; 3; 4; 5; 6; 7; 8; (2); 1; 1; 1; 1; 2; 3; 4; 5; (3); 1; 1; 1; 1; 1; 1; 1; 2 | | 267437d7
    Art. 2 (3) §13 | | prodotto.albicocche prodotto.cachi prodotto.ciliegie prodotto.fichi prodotto.mandorle prodotto.mele prodotto.noci prodotto.pere prodotto.pesche prodotto.susine | 2edbf28c
    Art. 3 (2) §2 | | prodotto.albicocche prodotto.cachi prodotto.ciliegie prodotto.fichi prodotto.mele prodotto.nettarine prodotto.pere prodotto.pesche prodotto.susine | 38e32886
    Art. 4 (2) §1 | (due) | | 38e32886 dbda570a
    Art. 4 (2) §2 | 0; 5; 25 | prodotto.albicocche prodotto.ciliegie prodotto.nettarine prodotto.pesche prodotto.susine | dbda570a fc1decb1
    Art. 4 (2) §3 | 40 | | dbda570a fc1decb1
    Art. 4 (2) §4 | 70 | | dbda570a fc1decb1
    Art. 4 (2) §5 | 100 | prodotto.frutta | dbda570a fc1decb1
    Art. 4 (2) §8 | | prodotto.albicocche prodotto.cachi prodotto.ciliegie prodotto.fichi prodotto.mandorle prodotto.mele prodotto.nocciole prodotto.noci prodotto.pere prodotto.pesche prodotto.susine | 16246895
    Art. 3 (3) §2 | | prodotto.albicocche prodotto.cachi prodotto.ciliegie prodotto.fichi prodotto.mele prodotto.pere prodotto.pesche prodotto.susine | 409debe8
    Art. 4 (3) §2 | 0; 5; 35 | prodotto.albicocche prodotto.ciliegie prodotto.pesche prodotto.susine | 73abda2a 7892071e d887aef5
    Art. 4 (3) §3 | 55 | | 7892071e d887aef5
    Art. 4 (3) §4 | 75 | | 7892071e d887aef5
    Art. 4 (3) §5 | 100 | prodotto.frutta | 7892071e d887aef5
    Art. 4 (3) §7 | 0; 5 | prodotto.cachi_e_fichi | e1b7f7b8
    Art. 4 (3) §8 | 20 | | e1b7f7b8
    Art. 4 (3) §9 | 40 | | e1b7f7b8
    Art. 4 (3) §10 | 75 | | e1b7f7b8
    Art. 4 (3) §11 | 100 | prodotto.frutta | e1b7f7b8
    Art. 4 (3) §12 | 0 | prodotto.mele | b9c15c02 ea0992cd
    Art. 4 (3) §13 | 5 | | b9c15c02 ea0992cd
    Art. 4 (3) §14 | 25 | | b9c15c02 ea0992cd
    Art. 4 (3) §15 | 40 | | b9c15c02 ea0992cd
    Art. 4 (3) §16 | 70 | | b9c15c02 ea0992cd
    Art. 4 (3) §17 | 100 | prodotto.frutta | b9c15c02 ea0992cd
    Art. 4 (3) §19 | 0 | prodotto.mele | ea0992cd ff6e542e
    Art. 4 (3) §20 | 5 | | ea0992cd ff6e542e
    Art. 4 (3) §21 | 35 | | ea0992cd ff6e542e
    Art. 4 (3) §22 | 55 | | ea0992cd ff6e542e
    Art. 4 (3) §23 | 75 | | ea0992cd ff6e542e
    Art. 4 (3) §24 | 100 | prodotto.frutta | ea0992cd ff6e542e
    Art. 4 (3) §26 | 0; 5; 25 | prodotto.pere | b3ea1725 eb4e64d5
    Art. 4 (3) §27 | 50 | | b3ea1725 eb4e64d5
    Art. 4 (3) §28 | 80 | | b3ea1725 eb4e64d5
    Art. 4 (3) §29 | 100 | prodotto.frutta | b3ea1725 eb4e64d5
    Art. 4 (3) §31 | 0; 5; 35 | prodotto.pere | 3abe6a67 eb4e64d5
    Art. 4 (3) §32 | 65 | | 3abe6a67 eb4e64d5
    Art. 4 (3) §33 | 80 | | 3abe6a67 eb4e64d5
    Art. 4 (3) §34 | 100 | prodotto.frutta | 3abe6a67 eb4e64d5
    Art. 6 (2) §2 | 0; 10; 20; 30; 40; 50; 60; 70; 80; 100; 0; 4,5; 10,5; 15; 22,5; 30; 45; 60; 75 | | be715aed d1397348
    Art. 6 (2) §5 | 1° Luglio | regione.sud_e_isole | a57c7c50 ba3725e0
    Art. 6 (2) §6 | 5 Luglio | regione.centro | a57c7c50 ba3725e0
    Art. 6 (2) §7 | 15 Luglio | regione.nord | a57c7c50 ba3725e0
    Art. 7 (2) §1 | (secondo) | prodotto.uva_da_tavola | db5fbf85
    Art. 7 (2) §2 | (metà); (un); 50% | | 65cbd6dd
    Art. 7 (2) §3 | (metà) | | 65cbd6dd
    Art. 8 (2) §1 | (un) | avversita.grandine | 2cf4a397
    Art. 9 (2) §1 | 20 ottobre; 30.11 | | 499041eb
    Art. 10 (2) §1 | 31 dicembre | | 89026ce0
    Art. 11 (2) §2 | 0; 5; 10; 35; 60 | prodotto.olive_da_olio | 52db74ed e870218b
    Art. 11 (2) §3 | 100 | | 52db74ed e870218b
    Art. 12 (2) §2 | 0; 10; 30; 60; 100 | prodotto.olive_da_tavola | 12d4546b 8f7eb970
    Art. 15 (2) §1 | | avversita.grandine | a4effcd5
    Art. 16 (2) §1 | tre | | 4698687f
    Art. 20 (2) §1 | 10 ottobre | regione.nord | 9661c922
    Art. 20 (2) §2 | 30 settembre | regione.centro | 9661c922
    Art. 21 (2) §3 | | prodotto.pomodori_da_industria | e520803c
    Art. 23 (2) §2 | 0; 5 | prodotto.pomodori_pelati prodotto.frutta | 2906fab3 e2054580
    Art. 23 (2) §3 | 20 | | 2906fab3 e2054580
    Art. 23 (2) §4 | 40 | | 2906fab3 e2054580
    Art. 23 (2) §5 | 65; 80; 100 | prodotto.frutta | 2906fab3 e2054580
    Art. 23 (2) §8 | 0; 5 | prodotto.pomodori_concentrato prodotto.frutta | 0cb445fd a8309fdd
    Art. 23 (2) §9 | 15 | | 0cb445fd a8309fdd
    Art. 23 (2) §10 | 30 | | 0cb445fd a8309fdd
    Art. 23 (2) §11 | 55; 70; 100 | prodotto.frutta | 0cb445fd a8309fdd
    Art. 25 §2 | 0; 5 | prodotto.pomodori_consumo_fresco prodotto.frutta | 60c2c56d 6618b27b
    Art. 25 §3 | 20 | | 60c2c56d 6618b27b
    Art. 25 §4 | 40; 65; 80 | | 60c2c56d 6618b27b
    Art. 25 §5 | 100 | prodotto.frutta | 60c2c56d 6618b27b
    Art. 26 §3 | | provincia_istat.fermo | 3c8d15d5 3dfd7683
    Art. 26 §4 | (secondo) | regione.emilia_romagna regione.umbria regione.toscana regione.marche regione.lazio | 3c8d15d5 5742f3e5 8f88bc69
    Art. 26 §5 | 110; 130; 140; 150; 160; 20; 30; 30; 20; 10; 20; 20; 25; 25; 20; 50; 80; 100; 10; 30; 50; 75; 100 | | 5742f3e5 8f88bc69 eba83ef8
    Art. 26 §7 | 5.6 | | 268a187e
    Art. 28 §2 | 0 | prodotto.peperoni prodotto.frutta | e625f88c ee821b3f
    Art. 28 §3 | 5 | | e625f88c ee821b3f
    Art. 28 §4 | 15 | prodotto.frutta | e625f88c ee821b3f
    Art. 28 §5 | 35 | prodotto.frutta | e625f88c ee821b3f
    Art. 28 §6 | 60 | | e625f88c ee821b3f
    Art. 28 §7 | 100 | prodotto.frutta | e625f88c ee821b3f
    Art. 29 §1 | (secondo) | prodotto.tabacco/prodotto.tabacchi | 7f83d8d5
    Art. 32 §1 | sei | | deac884a
    Art. 32 §4 | 65% | | 8b93d17c
    Art. 33 §1 | quattro; (secondo); 100% | | 94d4b2da
    Art. 34 §2 | (prima) | avversita.grandine | 014af9c7
    Art. 36 §1 | (seconda) | avversita.grandine | c1d0893c
    Art. 36 §2 | tre giorni; tre | | c1d0893c
    Art. 36 §4 | | avversita.grandine | 0fef0a7b
    Art. 36 §5 | (seconda); (secondo) | | 0fef0a7b
    Art. 37 §1 | 30 novembre | | cf410483
    Art. 39 §1 | 7; 12 mm; 25%; 6,5 mm | | c68375f6
    Art. 39 §2 | 14 mm | | c68375f6
    Art. 39 §3 | 40 cm | | c68375f6
    Art. 40 §3 | 0; 10 | | 381a9c59 4307e4aa
    Art. 40 §4 | 30 | | 381a9c59 4307e4aa
    Art. 40 §5 | 55 | | 381a9c59 4307e4aa
    Art. 40 §6 | 75 | | 381a9c59 4307e4aa
    Art. 40 §7 | 100 | | 381a9c59 4307e4aa
    Art. 43 §2 | | prodotto.cocomeri prodotto.meloni | 2675ea22 273c69dc
    Art. 43 §3 | 0; 10; 30; 55; 80 | prodotto.frutta | 2675ea22 273c69dc
    Art. 43 §4 | 100 | prodotto.frutta | 2675ea22 273c69dc
    Art. 43 §7 | 311; 0; 20; 50; 80 | prodotto.cocomeri_sugar_baby prodotto.frutta | 314aeb48 49d96290 c9306ebe
    Art. 43 §8 | 100 | prodotto.frutta | 314aeb48 49d96290
    Art. 44 §1 | 15 agosto; 10 agosto | regione.nord regione.centro | 213b20a9
    Art. 44 §2 | 31 agosto; 20 agosto | regione.nord regione.centro | 213b20a9
    Art. 44 §3 | 15 settembre | | 213b20a9
    Art. 45 §1 | (secondo) | | fbf18c1d
    Art. 46 §1 | (una); 30 giorni | avversita.grandine | a52c919a ac8cc181
    Art. 46 §2 | 0; 10; 20; 30; 40; 50; 60; 70; 80; 100; 0; 2; 4; 10; 15; 20; 30; 40; 50 | | 7ff6c527 a52c919a
    Art. 50 §2 | 0; 10; 20; 30; 40; 50; 60; 70; 80; 100; 0; 2; 4; 6; 8; 10; 12; 18; 20 | | 046f0aea 0dd35b5e
    Art. 51 §1 | | prodotto.mais_dolce | fd73fb4f
    Art. 52 §1 | trenta giorni | avversita.grandine provincia_istat.trento | 3bad2424 826f650f
    Art. 52 §2 | 0; 10; 20; 30; 40; 50; 60; 70; 80; 100; 0; 3; 5; 15; 20; 30; 40; 50; 60 | | 3bad2424 ab3f0120
    Art. 52 §3 | | prodotto.vivai_frutto_olivo prodotto.frutta prodotto.olive prodotto.vivai | 0a5dfdb2
    Art. 53 §1 | un anno; 3 anni | | 69274ef6
    Art. 54 §1 | 30 novembre | | 3e2e5195
    Art. 55 §3 | 0 | | b2652efe fd685ad3
    Art. 55 §4 | 5 | | b2652efe fd685ad3
    Art. 55 §5 | 15 | | b2652efe fd685ad3
    Art. 55 §6 | 30 | | b2652efe fd685ad3
    Art. 55 §7 | 65 | | b2652efe fd685ad3
    Art. 55 §8 | 80 | | b2652efe fd685ad3
    Art. 55 §9 | 100 | | b2652efe fd685ad3
    Art. 56 §1 | un anno | prodotto.vivai | 03ebe2f5
    Art. 56 §2 | due anni; 1° marzo | prodotto.vivai | 03ebe2f5
    Art. 57 §1 | 30 novembre | | 0a40c5f9
    Art. 58 §2 | un anno; 0; 10 | prodotto.vivai | 0b4c3415 314adb2b
    Art. 58 §3 | (primi); 70 cm; 30 | | 0b4c3415 314adb2b
    Art. 58 §4 | 65 | | 0b4c3415 314adb2b
    Art. 58 §5 | 70 cm; 100 | | 0b4c3415 314adb2b
    Art. 58 §6 | 80% | prodotto.vivai | bf1efa03
    Art. 58 §7 | due anni; 0; 10 | prodotto.vivai | e5846db3
    Art. 58 §8 | 40 | | e5846db3
    Art. 58 §9 | 70 | | e5846db3
    Art. 58 §10 | (primi); 150 cm; 2 anno; 100 | | e5846db3
    Art. 58 §11 | | prodotto.vivai_vite prodotto.vivai | 0c343924
    Art. 60 §1 | (un); (un); (un) | | 843e3c6a
    Art. 61 §1 | 30 novembre | | 77b3affc
    Art. 62 §2 | | prodotto.vivai_vite prodotto.vivai | a52e32cd ec0d8eb4
    Art. 62 §3 | 0 | | a52e32cd ec0d8eb4
    Art. 62 §4 | (primi); 20 cm; 10 | | a52e32cd ec0d8eb4
    Art. 62 §5 | (primi); 20 cm; 25 | | a52e32cd ec0d8eb4
    Art. 62 §6 | (un); 20 cm; 40 | | a52e32cd ec0d8eb4
    Art. 62 §7 | (primi); 20 cm; 70 | | a52e32cd ec0d8eb4
    Art. 62 §8 | (primi); 5 cm; 100 | | a52e32cd ec0d8eb4
    Art. 62 §9 | (primi); 5 cm; 100 | | a52e32cd ec0d8eb4
    Art. 66 §1 | tre | | aad9a112
    Art. 68 §1 | (un) | | 99f72f13
    Art. 68 §2 | 30; 30; 40; 50; 60; 70; 80; 90; 100 | | 6f96be6d 99f72f13
    Art. 68 §3 | (1); 2; 5; 7; 8; 10; 12; 14; 16; (2); 3; 6; 8; 10; 13; 15; 18; 20; (3); 4; 7; 10; 13; 15; 18; 21; 25; (1); 4; 7; 10; 13; 15; 18; 21; 25; (2); 4; 7; 10; 13; 15; 18; 21; 25; (3); 3; 6; 8; 10; 13; 15; 18; 20; (1); 2; 5; 7; 8; 10; 12; 14; 16; (2); 5; 6; 8; 9; 10; 12; (3); 5; 6; 8; 9; 10; (1); 5; 6; 7; 8; (2); 5; 6; 6 | | 6f96be6d 99f72f13
    Art. 71 §1 | 31 dicembre | | c9fc6d69
    Art. 72 §1 | 24 ore | avversita.grandine | ce33bbd0
    Art. 73 §1 | (un) | | 3dd42ebf
    Art. 75 §1 | 24 ore | avversita.grandine | 9434b04c
    Art. 77 §1 | 24 ore | avversita.grandine | 788b09fb
    Art. 79 §3 | 0; 5; 10; 25; 45; 75; 100 | prodotto.frutta | 2a6c42c1 ecf826a1
    Art. 80 §1 | 15 settembre | regione.nord | 0c6b8ec9
    Art. 83 §1 | | avversita.grandine | 227e0990
    Art. 84 §1 | tre | prodotto.fagioli | 330f5a32
    Art. 86 §1 | 15 ottobre | | 9354a5c5
    Art. 88 §3 | 0 | | 3f14a5c0 a1bbdc56
    Art. 88 §4 | 25 | | 3f14a5c0 a1bbdc56
    Art. 88 §5 | 60 | | 3f14a5c0 a1bbdc56
    Art. 88 §6 | 100 | prodotto.frutta | 3f14a5c0 a1bbdc56
    Art. 88 §7 | | prodotto.fragole prodotto.fragoloni | 9523dc72
    Art. 90 §3 | 0 | | 3e3ab1c8 e338ad3b
    Art. 90 §4 | 5 | | 3e3ab1c8 e338ad3b
    Art. 90 §5 | 25; 40; 70 | | 3e3ab1c8 e338ad3b
    Art. 90 §6 | 100 | prodotto.frutta | 3e3ab1c8 e338ad3b
    Art. 92 §1 | (secondo); (successivo) | | 6605fdcd
    Art. 93 §1 | (secondo) | | 1d9ed19e
    Art. 93 §2 | 100; 120; 135; 150 | | 0e90b0bf 1132639b 1d9ed19e
    Art. 93 §3 | 20; (30); (30); (20) | | 0e90b0bf 1132639b 1d9ed19e
    Art. 93 §4 | 20; 50; 80; 100 | | 0e90b0bf 1d9ed19e
    Art. 95 §1 | 24 ore | avversita.grandine | 8fca03f7
    Art. 95 §2 | | prodotto.bietole prodotto.carote prodotto.cavolfiori prodotto.cavolo_verza prodotto.cavolo_cappuccio prodotto.cipolle prodotto.porri | 5c457178
    Art. 97 §1 | 24 ore | avversita.grandine | ad1b01a9
    Art. 98 §1 | tre | | ec2ff195
    Art. 100 §1 | 24 ore | avversita.grandine | fe207ec9
    Art. 101 §1 | 1° maggio; (successivo); 31 di ottobre | | d542fff1
    Art. 101 §2 | 12 ore | avversita.grandine | 336308c1
    Art. 102 §2 | 0 | prodotto.vivai_ornamentali prodotto.vivai | 65ec416f f84812b6
    Art. 102 §3 | 5 | | 65ec416f f84812b6
    Art. 102 §4 | 15 | | 65ec416f f84812b6
    Art. 102 §5 | 30 | | 65ec416f f84812b6
    Art. 102 §6 | 60 | | 65ec416f f84812b6
    Art. 102 §7 | 100 | | 65ec416f f84812b6
    Art. 102 §8 | | prodotto.vivai | afde2106
    Art. 103 §1 | tre giorni | avversita.grandine | 6f67e5d7
    Art. 104 §1 | 2 | prodotto.uva prodotto.pomodori | 39d25e31
    Art. 104 §2 | 3 | prodotto.tabacco/prodotto.tabacchi | 41e28d6e
    Art. 104 §3 | (una); 30 | prodotto.frutta prodotto.olive | 4781142d
    | | | 0080173d 02e2fba5 0499c26b 0667201f 072c3b74 0adf34cf 0f4520b4 1cc7e171 20649195 213bff98 2a3a2368 2a55f6ed 2c4d6e44 2e020e44 2fe1bc55 30949977 30b431e0 38e464ca 3ad919d9 40223654 42170dd9 43aa5cbd 44056a28 4435e640 46576217 4b9ad6c9 4c0c04a5 508616fd 50e631ae 51104c2e 518c33da 51ba9f40 531df813 57c1a398 59f288ac 62440541 64d9626e 66e63bdc 66ea6b3b 6740d76a 6c5aa3bf 6e409ef5 72235d0b 738dcdfa 74a9f232 74f2de13 76f48634 79b436b9 7a514682 80891196 825beedd 8314a6f3 862b1fc5 86ed1218 8787da3e 88e81467 89ccd66a 8fc9186a 9076e3c5 a0938f60 a3f656f3 a574b367 a60cc75a af2677b2 b188413f b21e568e b3ffb4c5 b8008754 b81ec363 c5980bec c7fa4774 ca0e8eb4 d07a94b4 d0941a0a d4badf4b ddec8805 e07ea601 e2089fe5 e2221c6b e3473a11 e4d9cee9 e8d70a5d ec92384a ee0fa38f ee5463fe f165e43b f1ffb841 f3177274 f4e346ba f719813e f7fc4405 f8225e9c ff882d8b
