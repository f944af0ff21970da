# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
    Beni assicurati esclusioni §3 | | componente.attrezzatura | 2fda7533
    Definizioni relative alle §2 | (una) | | e183bc51
    Definizioni relative alle §5 | | regione.veneto | 0bf72b9f
    Definizioni relative alle §10 | un anno; (una) | | 5978a910
    Definizioni relative alle §11 | (un) | | 853042e4
    Definizioni relative alle §12 | (un) | | 74bce839
    Definizioni relative alle §15 | (uno); (una) | | 9be944bb
    Definizioni relative alle §16 | (un); (un); (secondo); (due) | | 41b35dac
    Definizioni relative alle §18 | (un) | | b93a1700
    Definizioni relative alle §22 | 40% | causa.usura | d3e390ab
    Definizioni relative alle §24 | (un) | | 2e92b52f
    Definizioni relative alle §25 | (un) | | d872dc0e
    Definizioni relative alle §26 | (un) | | b81a3be1
    Definizioni relative alle §27 | (un); (un); (un) | | d144d32b
    Beni assicurati §1 | (doppio) | componente.struttura componente.vetro componente.film | 304fb55b
    Beni assicurati §2 | (una) | componente.struttura | cd6f2248
    Beni assicurati §3 | 50; (25); (25); 2,5 | componente.struttura | cd6f2248 f0788f00
    Beni assicurati §6 | 50 cm | | 59025e33 cd6f2248
    Beni assicurati §9 | (1) | componente.struttura componente.vetro | 0b65a60d
    Beni assicurati §10 | (2) | componente.struttura componente.vetro | 0b65a60d
    Beni assicurati §11 | (3.1); (doppio) | componente.struttura componente.film | 0b65a60d
    Beni assicurati §12 | (3.2) | componente.struttura componente.film | 0b65a60d
    Beni assicurati §14 | | componente.attrezzatura | 0b65a60d
    Beni assicurati §16 | | componente.lastre componente.film | 0b65a60d
    Beni assicurati §20 | (secondo); (una) | componente.struttura | 3715f4ed
    Beni assicurati §21 | | componente.attrezzatura componente.struttura | 42f92546
    Esclusioni §8 | | componente.attrezzatura | 842bf208
    Per le strutture §1 | 12 mesi | | 00b4177a
    Per le strutture §3 | (secondo); trenta giorni | provincia_istat.trento | 243e7784 f05e9c56
    Per i materiali §1 | (un) | | 128792d7 cf2b56cb
    Per i materiali §3 | 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; (uno); 2 anni; 50; 75; 100; (uno); 3 anni; 0; 30; 60; 75; 95; (uno); 4 anni; 0; 20; 40; 60; 75; 85; 90; (uno); 5; 0; 10; 20; 40; 60; 75; 85; 90; (due); 3 anni; 0; 20; 40; 60; 75; 95; (due); 4 anni; 0; 10; 20; 40; 60; 75; 85; 90; (due); 5; 0; 10; 20; 30; 40; 50; 60; 75; 85; 90 | componente.film | 128792d7 2dc2d86a
    Per i materiali §4 | (un); sei mesi | componente.film | ca42e162
    Per le attrezzature §4 | (un) | | 3638a3bb
    Beni assicurati (2) §1 | (10) | componente.struttura componente.telo | 73a6f7d8
    Beni assicurati (2) §2 | | componente.struttura | 73a6f7d8
    Esclusioni (2) §2 | | componente.struttura | 0e285fe4
    Esclusioni (2) §3 | | componente.struttura | 0e285fe4
    Esclusioni (2) §4 | | componente.struttura | 0e285fe4
    Esclusioni (2) §5 | | componente.struttura | 0e285fe4
    Esclusioni (2) §6 | | componente.struttura | 0e285fe4
    Per le strutture (2) §1 | 12 mesi | componente.struttura | a38daff9 b55e8207
    Per le strutture (2) §2 | | componente.struttura | a38daff9
    Per le strutture (2) §3 | (secondo); trenta giorni | provincia_istat.trento | 8958e995 a38daff9
    Per i materiali (2) §1 | (un) | | c47afe71 dcd90acb
    Per i materiali (2) §3 | 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 3 anni; 0; 30; 60; 90; 95; 4 anni; 0; 25; 50; 75; 90; 95; 4 anni; 0; 20; 40; 60; 80; 90; 95 | | 990c9423 dcd90acb
    Per i materiali (2) §4 | (un); sei mesi | | 0eb2c145 dcd90acb
    Beni assicurati (3) §1 | (04) | | 372ae559
    Esclusioni (3) §3 | | causa.usura | 71e6d555
    Esclusioni (3) §5 | | causa.guerra | d8a2f2f8
    Esclusioni (3) §7 | | causa.dolo | d8a2f2f8
    Esclusioni (3) §8 | | causa.terremoto causa.eruzione | d8a2f2f8
    Esclusioni (3) §9 | | causa.furto | d8a2f2f8
    Esclusioni (3) §11 | | avversita.gelo_brina/causa.gelo | d8a2f2f8
    Esclusioni (3) §12 | | causa.fumi | d8a2f2f8
    Esclusioni (3) §14 | | causa.frana | d8a2f2f8
    Esclusioni (3) §15 | | avversita.alluvione causa.frana | 5d904520 d8a2f2f8
    Valori dei beni (3) §2 | cinque anni | | 67a9667c df4325cd
    Valori dei beni (3) §9 | (una) | | ee6af32c
    Valori dei beni (3) §12 | (prima); 12 mesi | | 1372f77e
    Valori dei beni (3) §13 | cinque anni | | 751ac4cc f086475c
    Valori dei beni (3) §15 | 15%; 6 anno | | 43983d6c f086475c
    Valori dei beni (3) §16 | 10%; 6 anno | | 43983d6c f086475c
    Valori dei beni (3) §17 | 5%; 6 anno | componente.placchette_elastici | 43983d6c f086475c
    Valori dei beni (3) §18 | 3%; 6 anno | componente.pali | 43983d6c f086475c
    Valori dei beni (3) §19 | 3%; 6 anno | | 43983d6c f086475c
    Valori dei beni (3) §20 | 20% | provincia_istat.fermo | f086475c
    Beni assicurati (4) §1 | | componente.attrezzatura | 6e16176d
    Beni assicurati (4) §2 | | componente.attrezzatura | 6e16176d
    Beni assicurati (4) §10 | | componente.attrezzatura | 6e16176d
    Esclusioni (4) §1 | | componente.attrezzatura | 8c0f1470
    Esclusioni (4) §3 | | componente.attrezzatura | 8c0f1470
    Esclusioni (4) §5 | (una) | causa.usura | 8c0f1470
    Definizioni relative agli §1 | | avversita.grandine | a4679957
    Definizioni relative agli §2 | (un); (una) | avversita.vento_forte avversita.uragano | ac28542a
    Definizioni relative agli §4 | (una); (una) | avversita.fulmine | 563636ec
    Definizioni relative agli §5 | 80 mm; (un); dieci giorni; 80 mm; 72 ore; 30 mm; 3 ore | avversita.eccesso_pioggia | 29d20234
    Definizioni relative agli §6 | | avversita.piogge_alluvionali avversita.eccesso_pioggia | d2587069
    Definizioni relative agli §7 | (secondo); 10; (un); 10 km; (una); 10% | avversita.piogge_alluvionali avversita.eccesso_pioggia | a3546827 d2587069
    Art. 2 §4 | 12:00; (secondo giorno); (successivo) | avversita.grandine avversita.vento_forte avversita.uragano avversita.tromba_d_aria avversita.fulmine avversita.piogge_alluvionali avversita.eccesso_pioggia avversita.eccesso_neve | 0614ffb5
    Art. 2 §5 | | avversita.fulmine | 993d1761
    Art. 2 §6 | 31 gennaio | | 4a50ab34
    Art. 2 §10 | 10 giorni | | 0d0fbc54
    Art. 2 §11 | 31 dicembre | | 9faefa43
    Art. 3 §2 | | causa.terremoto causa.eruzione | 75c7c1f5
    Art. 3 §4 | | causa.falda | 75c7c1f5
    Art. 3 §5 | | causa.falda causa.cuneo_salino | 75c7c1f5
    Art. 3 §6 | | causa.incendio | 75c7c1f5
    Art. 3 §7 | (un) | causa.altro_evento | 71571cac
    Art. 3 §8 | | causa.inquinamento | a29abbaa
    Art. 4 §1 | un anno | | 31002bd5
    Art. 6 §1 | | componente.struttura | 18f691b4
    Art. 6 §2 | (secondo) | | 3cc7d034 898e91a9
    Art. 6 §3 | (un); (successivo) | | 898e91a9
    Art. 7 §1 | (una); un quinto; 15 giorni; (prima) | | 74e2fc08 93e9c18b
    Art. 7 §2 | (una) | | 93e9c18b
    Art. 7 §3 | (uno) | | 7fb31386
    Art. 8 §2 | tre giorni | | d7d9add8 fb77b841
    Art. 8 §6 | (un) | | adba4154
    Art. 8 §7 | | componente.struttura | adba4154
    Art. 8 §8 | (uno) | | a38f07e1
    Art. 9 §1 | (una) | | 4131e7d6 a51eb64c
    Art. 9 §2 | (un) | | a51eb64c
    Art. 10 §11 | tre giorni; tre giorni | | 6ceb8755
    Art. 11 §1 | tre giorni lavorativi | avversita.grandine | 38dfa5ab
    Art. 11 §2 | tre giorni lavorativi; (due) | | be71986a
    Art. 11 §3 | cinque giorni lavorativi; (secondo); (Terzo); (due) | | 034feb26 445261b6
    Art. 11 §5 | (una); (Terzo); (un) | | 034feb26
    Art. 12 §3 | (prima) | | 719ba634
    Art. 13 §1 | (secondo) | | 97e3d460
    Art. 13 §2 | (doppio); (uno) | causa.dolo provincia_istat.fermo | 97e3d460 cf535a54
    Art. 13 §4 | (metà); (Terzo) | | 54e9775a
    Art. 17 §1 | (secondo); (secondo) | | ed6b6e1b
    Art. 18 §1 | (secondo) | | 863f382c
    Art. 18 §2 | 2 febbraio | | 863f382c
    Art. 20 §2 | 30 giorni | | 93804c80
    Art. 1 (2) §1 | (una) | | 3f74cf22 5a57d79c a22674bb
    Art. 1 (2) §2 | | avversita.grandine avversita.vento_forte avversita.tromba_d_aria avversita.uragano avversita.eccesso_pioggia avversita.eccesso_neve avversita.fulmine avversita.piogge_alluvionali | 3f74cf22 a22674bb
    Art. 1 (2) §4 | (un) | componente.sgombero | a22674bb ce6fd149
    Art. 2 (2) §2 | (prima) | | efbbdf31
    Art. 2 (2) §7 | (una) | componente.attrezzatura | c77c783c
    Art. 2 (2) §8 | | avversita.vento_e_neve | 12e45b13 445bc1d3 48c46985 c77c783c
    Art. 2 (2) §10 | | componente.attrezzatura | 1ac5240a 445bc1d3 48c46985
    Art. 2 (2) §11 | | componente.attrezzatura | 1ac5240a 445bc1d3
    Art. 2 (2) §13 | | causa.allagamento causa.rigurgito_fogna | 2d33bacf 445bc1d3
    Art. 2 (2) §15 | | avversita.gelo_brina/causa.gelo | acb696d3
    Art. 2 (2) §16 | | avversita.gelo_brina/causa.gelo | acb696d3
    Art. 2 (2) §17 | | causa.valanga | acb696d3
    Art. 2 (2) §18 | | causa.shock_termico | acb696d3
    Art. 3 (2) §2 | (secondo) | | 8a5f7cbf c3dbfb70
    Art. 3 (2) §3 | 20% | | 7fd0e853 8a5f7cbf
    Art. 3 (2) §4 | (doppio) | | 8a5f7cbf
    Art. 3 (2) §5 | (uno); 10%; (un); 500,00; (un); 5.000,00 | | 4f6b2d51
    Art. 3 (2) §7 | (1); (2); 20% | | a6e7d9f3 c7a5d23e
    Art. 4 (2) §1 | (una) | | 2e0d5027
    Art. 4 (2) §2 | | avversita.grandine avversita.vento_forte avversita.tromba_d_aria avversita.uragano avversita.eccesso_pioggia avversita.eccesso_neve avversita.fulmine avversita.piogge_alluvionali | 2e0d5027
    Art. 4 (2) §4 | (un) | componente.sgombero | 2e0d5027
    Art. 5 (2) §2 | (prima) | | a0ed0c4d b2aee3a1
    Art. 5 (2) §4 | | componente.attrezzatura | a0ed0c4d
    Art. 5 (2) §6 | | avversita.vento_e_neve | 7e2e3334 a0ed0c4d
    Art. 5 (2) §9 | | causa.allagamento causa.rigurgito_fogna | a0ed0c4d
    Art. 5 (2) §11 | | avversita.gelo_brina/causa.gelo | aaa11bb0
    Art. 5 (2) §12 | | avversita.gelo_brina/causa.gelo | aaa11bb0
    Art. 5 (2) §13 | | causa.valanga | aaa11bb0
    Art. 6 (2) §2 | (secondo) | | a3f2a13d
    Art. 6 (2) §3 | 20% | | a3f2a13d
    Art. 6 (2) §4 | (doppio) | | a3f2a13d
    Art. 6 (2) §5 | (uno); 10%; (un); 500,00; (un); 5.000,00 | | 9767f013 984f7f54
    Art. 6 (2) §6 | (uno); 20%; (un); 1.000,00; (un); 7.000,00 | | 984f7f54 ee559dc7
    Art. 6 (2) §7 | 20% | componente.sgombero | 549b356e
    Art. 7 (2) §1 | (una) | | 0892a7bc bf808478
    Art. 7 (2) §2 | | avversita.grandine avversita.vento_forte avversita.tromba_d_aria avversita.uragano avversita.eccesso_pioggia avversita.eccesso_neve avversita.fulmine avversita.piogge_alluvionali | 0892a7bc bf808478
    Art. 7 (2) §4 | (un); (Terzi) | componente.sgombero | 0892a7bc
    Art. 8 (2) §2 | (prima) | | be5f14b0 cdfd33eb
    Art. 8 (2) §3 | | componente.attrezzatura | be5f14b0
    Art. 8 (2) §4 | | avversita.vento_e_neve | be5f14b0 ea1749ce
    Art. 8 (2) §8 | | avversita.gelo_brina/causa.gelo | 7220109f
    Art. 8 (2) §9 | | avversita.gelo_brina/causa.gelo | 7220109f
    Art. 8 (2) §10 | | causa.valanga | 7220109f
    Art. 9 (2) §2 | (secondo); 10%; (doppio) | | 19202915 2654b32d
    Art. 10 (2) §1 | (uno); 10%; 1.000,00; (un); 2.000,00 | | 5da02825
    Art. 10 (2) §2 | (uno); (uno); 20%; 1.500,00; (un); 3.000,00 | | b32e1c31
    Art. 10 (2) §4 | | componente.pali | 1b6e45c9
    Art. 10 (2) §5 | 13 | componente.pali | 1b6e45c9
    Art. 10 (2) §6 | 80 cm | | 1b6e45c9
    Art. 10 (2) §7 | 40% | componente.pali | 1b6e45c9
    Art. 10 (2) §8 | 60 cm | componente.pali | 1b6e45c9
    Art. 10 (2) §9 | | componente.struttura | 1b6e45c9
    Art. 10 (2) §10 | | componente.film | 1b6e45c9
    Art. 10 (2) §11 | 30%; 10% | provincia_istat.fermo componente.sgombero | 632506ac
    | | | 00667400 00ab0116 07ca1fed 0985acac 1c481a7a 1c5794c7 27806570 2929bed2 2b3c3a81 2fb160ee 34866681 36704222 39ecf737 3bbabb7c 417e9b4a 42d55cc8 4450e964 449b32ca 44b2c7e9 4c70d545 4f7ad0b2 51b49e35 589b468c 5ec73faa 627feaad 65b295e5 65faea5c 6d3b355e 6d75f485 6f0ddde5 7184195b 79035d61 7ebe7236 81e1bbde 82ab49ba 8957a99c 89d4c608 8dba4b3c 96b893aa 975e9eff 9aba678c 9b2b21ff a66ecdc5 a8ae310f aab12b1d af7e65c6 bf3f2da1 cacbf130 caf5caef ce1fe78c ce2e1250 d78013b1 dd04e412 e0a7f0cc e3baeb97 ec754e96 eecc0bea f7070782 fe3f9682
