# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
    Condizioni di assicurazione §1 | (12); (01); (2015); (23); (12); (2015); (2016) | | 8c065278
    Prodotti autunno vernini §1 | | prodotto.frumento_tenero prodotto.frumento_duro prodotto.orzo prodotto.farro prodotto.triticale prodotto.segale prodotto.avena prodotto.colza | 82f5dce9
    Prodotti autunno vernini §2 | 17 | | 587a1633
    Prodotti autunno vernini §3 | (101) | | 587a1633
    Prodotti autunno vernini §4 | 17 | | 587a1633
    Prodotti autunno vernini §5 | (230378) | | 3f7bae20
    Prodotti autunno vernini §6 | 5187 | | 3f7bae20 4efb73f6
    Definizioni §2 | (prima) | | 6a8c2eca
    Definizioni §5 | (una); (due) | | c21c8f66
    Definizioni §9 | (una) | causa.irrigazione | 00192524
    Definizioni §13 | (centesime) | | 74a8e359
    Definizioni §16 | (secondo) | | 71e5cfb5
    Definizioni §17 | (secondo) | causa.irrigazione | e8de627a
    Definizioni §20 | (una) | | daa09bb2
    Definizioni §27 | (un) | | fdb43e95
    Definizioni §29 | (un); tre; cinque anni | | 1fe8f8cd
    Definizioni relative agli §2 | | avversita.eccesso_pioggia avversita.siccita | cc8cbe0b
    Definizioni relative agli §3 | (un); cinque anni | | f9ef476a
    Definizioni relative agli §5 | (una); (un); 3 km | avversita.grandine | 28f1fcca f9ef476a
    Avversita atmosferiche catastrofali §1 | 0 | avversita.gelo_brina | 4ba607ac
    Avversita atmosferiche catastrofali §2 | | avversita.gelo_brina | 4ba607ac
    Avversita atmosferiche catastrofali §3 | | avversita.alluvione | 20996b2b
    Avversita atmosferiche catastrofali §4 | un terzo; (un); trenta giorni | avversita.siccita provincia_istat.trento | d60b681c
    Avversita atmosferiche §1 | | avversita.grandine | 9b698078
    Avversita atmosferiche §2 | 50%; 80 mm; (un); dieci giorni; 80 mm; 72 ore; 30 mm; 1 ora | avversita.eccesso_pioggia | 1c3b7957
    Vento forte §1 | 7; 50 Km/h; 14; 10 | | 8a263488
    Colpo di sole §1 | 40 | | 66bf83f6
    Sbalzo termico §1 | 0; tre ore; (un); otto ore; (una); 0:00; 10 | | e6736084
    Vento caldo §1 | (una); 40 | | 05713df6
    Vento caldo §2 | 10 | | 610cdbea
    Vento caldo §3 | (una); 10% | avversita.eccesso_pioggia | e8b1e524
    Vento caldo §4 | | avversita.eccesso_pioggia | e8b1e524
    Vento caldo §5 | | avversita.eccesso_pioggia | e8b1e524
    Art. 1 §4 | (6); tre; (2016) | avversita.catastrofali avversita.alluvione avversita.siccita avversita.gelo_brina avversita.grandine_e_vento avversita.eccesso_pioggia | 13a15a87 6b748ed8
    Art. 2 §5 | 12:00; (successivo) | avversita.grandine_e_vento | 2e775adb 328a87ea
    Art. 2 §6 | 12:00; sesto giorno; (successivo) | avversita.gelo_brina avversita.alluvione avversita.sbalzo_termico avversita.eccesso_pioggia avversita.colpo_di_sole avversita.eccesso_neve | 2e775adb 328a87ea
    Art. 2 §7 | 12:00; trentesimo giorno; (successivo) | avversita.vento_caldo avversita.siccita | 2e775adb 328a87ea
    Art. 2 §11 | (prima); 12:00; 20 novembre | | c8533b77
    Art. 3 §1 | | avversita.grandine | 19fd8f18
    Art. 4 §1 | un anno | | e99359cc
    Art. 7 §1 | (una) | | 0e4528ef
    Art. 7 §2 | | avversita.grandine | 5630be51
    Art. 7 §3 | | avversita.vento_forte | 5630be51
    Art. 7 §4 | | avversita.eccesso_neve | 5630be51
    Art. 7 §5 | venti giorni | avversita.eccesso_pioggia avversita.vento_forte | 0e168564 5630be51
    Art. 7 §6 | | avversita.gelo_brina | 5630be51
    Art. 7 §7 | | avversita.siccita | 5630be51
    Art. 7 §8 | | avversita.alluvione | 5630be51
    Art. 7 §9 | | avversita.colpo_di_sole avversita.vento_caldo | 5630be51
    Art. 7 §10 | (una) | avversita.sbalzo_termico | 5630be51
    Art. 7 §11 | (un) | | bd6d809e
    Art. 10 §5 | (uno) | | 99a70dc2
    Art. 11 §2 | | causa.guerra causa.nucleare | 049cc327
    Art. 11 §3 | | causa.terremoto causa.eruzione causa.rigurgito_fogna causa.valanga | 049cc327
    Art. 11 §5 | | causa.falda causa.cuneo_salino | 049cc327
    Art. 11 §6 | | causa.incendio | 049cc327
    Art. 11 §7 | (un) | avversita.alluvione causa.golena | 049cc327 04a12f50
    Art. 11 §9 | | causa.irrigazione | 049cc327
    Art. 11 §10 | | causa.fitopatia | 049cc327
    Art. 11 §11 | | causa.inquinamento | 049cc327
    Art. 11 §12 | | causa.fisiologica | 049cc327
    Art. 11 §13 | (terzi) | | 049cc327
    Art. 11 §14 | (un) | causa.altro_evento | 049cc327
    Art. 11 §15 | (secondo) | | 049cc327
    Art. 12 §1 | (una); 30% | | 2188a57b 68f7e536
    Art. 12 §2 | (secondo) | | 2188a57b 420250af
    Art. 12 §5 | (un) | | e7db3fc3
    Art. 13 §1 | (successivo) | provincia_istat.fermo | c3b81102
    Art. 13 §2 | (6) | | c3b81102
    Art. 13 §3 | 31; 29; 32; 28; 33; 27; 34; 26; 35; 25; 36; 24; 37; 23; 38; 22; 39; 21; 40; 100; 20 | | 542ad3d2
    Art. 14 §1 | (una) | avversita.avversita_assicurabili | 56946cd6
    Art. 15 §2 | | avversita.catastrofali | ce64b988
    Art. 15 §3 | (uno); 20% | causa.altro_evento | ce64b988
    Art. 15 §4 | (uno) | | 5353085d d0186c10
    Art. 15 §5 | 60% | avversita.catastrofali | 5353085d d0186c10
    Art. 15 §6 | 80% | | 5353085d d0186c10
    Art. 15 §8 | 60% | avversita.catastrofali avversita.eccesso_pioggia prodotto.uva_da_vino causa.altro_evento | d0186c10
    Art. 16 §1 | (prima) | | 401cb42f
    Art. 16 §2 | (secondo); (un); (successivo) | | ab233dcf
    Art. 17 §1 | (una); un quinto; 15 giorni; (prima) | | 60d6165e 7f23352d
    Art. 17 §2 | (una) | | 7f23352d
    Art. 17 §3 | (uno) | | 14135fd5
    Art. 17 §4 | (secondo) | | 6f5ee759
    Art. 17 §5 | 15 giorni | | 6f5ee759
    Art. 18 §1 | (secondo) | | 2910ea18 bede5f68
    Art. 18 §2 | (secondo) | | 2910ea18 bede5f68
    Art. 18 §3 | 20 luglio | | 187a2c6e 2910ea18
    Art. 19 §2 | tre giorni | | 5340df25 8f54a403
    Art. 19 §5 | (prima); (successivo) | | 08824235
    Art. 19 §7 | (uno); (prima) | | 005d119e
    Art. 19 §9 | venti giorni; (prima) | avversita.grandine_e_vento avversita.vento_forte | 3ee7f488 e4646b4f
    Art. 19 §10 | 30 giorni; 30 giugno | avversita.gelo_brina | 3ee7f488 be86d80f
    Art. 21 §1 | (un) | | d40de154
    Art. 22 §10 | (successivo) | | 12ed7ef2
    Art. 23 §1 | (una) | | e9326d00
    Art. 23 §2 | (un); (un) | | e9326d00
    Art. 23 §9 | (centesime) | | 01a58e26 d219dc48
    Art. 23 §10 | (centesime) | | d219dc48
    Art. 23 §11 | (centesime); due; (prima) | | 31d3bc03
    Art. 23 §18 | (successiva) | | 093da176
    Art. 23 §19 | tre giorni | | 06818d27 093da176
    Art. 24 §1 | | avversita.grandine | 6ba3cdd4
    Art. 24 §2 | (una) | | 0f25cba3
    Art. 24 §3 | (due) | prodotto.uva prodotto.cocomeri prodotto.meloni prodotto.patate prodotto.peperoni prodotto.melanzane prodotto.vivai prodotto.tabacco/prodotto.tabacchi regione.centro | d3791189
    Art. 24 §4 | (una); trenta; trenta; (una) | prodotto.agrumi prodotto.olive provincia_istat.trento | d3791189
    Art. 24 §5 | tre% | | f3f9ed25
    Art. 24 §6 | cinque giorni; (un); (secondo) | | 54c1c4c4
    Art. 25 §1 | tre giorni lavorativi | avversita.grandine | 76c48349
    Art. 25 §2 | tre giorni lavorativi; (due) | | 9f259f1b
    Art. 25 §3 | tre giorni; (secondo); (Terzo) | | 12065df0 4168c271
    Art. 25 §4 | (due) | | 4168c271
    Art. 25 §6 | (una); (Terzo); (un) | | 4168c271
    Art. 26 §4 | (prima) | | f0ef4b5c
    Art. 27 §1 | (secondo) | | 4366d901
    Art. 27 §2 | (un); (doppio); (uno) | provincia_istat.fermo | 4366d901
    Art. 27 §3 | (metà); (Terzo) | | 4366d901
    Art. 28 §1 | (una); cinque giorni | avversita.grandine provincia_istat.fermo | 518f1aab
    Art. 29 §4 | (secondo) | | dc5cfe94
    Art. 29 §5 | (secondo) | | edbb45a4
    Art. 31 §1 | (prima) | provincia_istat.fermo | 190be44e
    Art. 32 §1 | | prodotto.frumento_tenero prodotto.orzo prodotto.farro prodotto.triticale prodotto.avena | f235ad4e
    Art. 33 §1 | | avversita.grandine | dc02992d
    Art. 33 §2 | 15; 35; 36; 55; 56; 75; 76; 95; 10; 15; 10; 5 | | 8563cf9b
    Art. 33 §3 | 50% | | 1d902df9
    Art. 34 §1 | 12:00; 31 gennaio; 30%; (un); 220; 150; (un); 25% | prodotto.orzo prodotto.triticale prodotto.avena prodotto.segale | 0e198e7f
    Art. 34 §3 | (secondo) | | c925443f
    Art. 35 §1 | | provincia_istat.fermo | 56ec09a3
    Art. 36 §1 | 12; 31 gennaio | | ee35548e f2069d41
    Art. 36 §2 | 30%; (un); 50; (un); 25% | | b06015ba ee35548e
    Art. 36 §3 | | avversita.eccesso_pioggia | 8a9bbe9b
    Art. 36 §4 | (secondo) | | e6f37a3c
    | | | 027b9928 04fb1d2f 056136bb 07c09128 0d6e4db0 0e023c6e 10c39dc1 1268ac1b 1562c75c 1c09e8d9 1c5f4bcd 224665a3 23320042 279d9dd9 27d05c5d 2cde3be3 2f83c1cb 33c90d5d 34f2fe16 39cc4350 3ae89352 3decd7fb 3efd395a 4ac382f6 5503b957 5ea131f1 60964776 65fcc966 70371034 718fc88c 7269e5ec 77b8d20e 7950a55d 7952ecf5 82b813d1 88d0329b 94cc78eb 97e85677 9d882ff9 9dc9efdc a5583b89 a78660ce aa89e9d6 acc5dcf4 b3e8f16e b760d75f b93f15e1 bc8d8ef4 c8d98a15 cb74554d d09417e2 d1b24b2e d2346e4a d2ebbac7 d45c3ff3 db8f52d6 ee437467 f248eff3 f6538abc f72fcd23 f9666c8b fd086ca9 febe62eb
