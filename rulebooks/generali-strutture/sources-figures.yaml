# The figures that the insurer's text prints where `sources` points. `clausola sources pin` writes this file from that
# text alone, and `clausola check` reads it. A line has a passage, its figures and the pointers that take them in.
# A figure in brackets may be an everyday word or the number of a heading.
sources:
  figures: |
    Definizioni relative alle §2 | (una) | e183bc51
    Definizioni relative alle §10 | un anno; (una) | 5978a910
    Definizioni relative alle §11 | (un) | 853042e4
    Definizioni relative alle §12 | (un) | 74bce839
    Definizioni relative alle §15 | (uno); (una) | 9be944bb
    Definizioni relative alle §16 | (un); (un); (secondo); (due) | 41b35dac
    Definizioni relative alle §18 | (un) | b93a1700
    Definizioni relative alle §22 | 40% | d3e390ab
    Definizioni relative alle §24 | (un) | 2e92b52f
    Definizioni relative alle §25 | (un) | d872dc0e
    Definizioni relative alle §26 | (un) | b81a3be1
    Definizioni relative alle §27 | (un); (un); (un) | d144d32b
    Beni assicurati §1 | (doppio) | 304fb55b
    Beni assicurati §2 | (una) | cd6f2248
    Beni assicurati §3 | 50; (25); (25); 2,5 | cd6f2248 f0788f00
    Beni assicurati §6 | 50 cm | 59025e33 cd6f2248
    Beni assicurati §9 | (1) | 0b65a60d
    Beni assicurati §10 | (2) | 0b65a60d
    Beni assicurati §11 | (3.1); (doppio) | 0b65a60d
    Beni assicurati §12 | (3.2) | 0b65a60d
    Beni assicurati §20 | (secondo); (una) | 3715f4ed
    Per le strutture §1 | 12 mesi | 00b4177a
    Per le strutture §3 | (secondo); trenta giorni | 243e7784 f05e9c56
    Per i materiali §1 | (un) | 128792d7 cf2b56cb
    Per i materiali §3 | 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; (uno); 2 anni; 50; 75; 100; (uno); 3 anni; 0; 30; 60; 75; 95; (uno); 4 anni; 0; 20; 40; 60; 75; 85; 90; (uno); 5; 0; 10; 20; 40; 60; 75; 85; 90; (due); 3 anni; 0; 20; 40; 60; 75; 95; (due); 4 anni; 0; 10; 20; 40; 60; 75; 85; 90; (due); 5; 0; 10; 20; 30; 40; 50; 60; 75; 85; 90 | 128792d7 2dc2d86a
    Per i materiali §4 | (un); sei mesi | ca42e162
    Per le attrezzature §4 | (un) | 3638a3bb
    Beni assicurati (2) §1 | (10) | 73a6f7d8
    Per le strutture (2) §1 | 12 mesi | a38daff9 b55e8207
    Per le strutture (2) §3 | (secondo); trenta giorni | 8958e995 a38daff9
    Per i materiali (2) §1 | (un) | c47afe71 dcd90acb
    Per i materiali (2) §3 | 1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 3 anni; 0; 30; 60; 90; 95; 4 anni; 0; 25; 50; 75; 90; 95; 4 anni; 0; 20; 40; 60; 80; 90; 95 | 990c9423 dcd90acb
    Per i materiali (2) §4 | (un); sei mesi | 0eb2c145 dcd90acb
    Beni assicurati (3) §1 | (04) | 372ae559
    Valori dei beni (3) §2 | cinque anni | 67a9667c df4325cd
    Valori dei beni (3) §9 | (una) | ee6af32c
    Valori dei beni (3) §12 | (prima); 12 mesi | 1372f77e
    Valori dei beni (3) §13 | cinque anni | 751ac4cc f086475c
    Valori dei beni (3) §15 | 15%; 6 anno | 43983d6c f086475c
    Valori dei beni (3) §16 | 10%; 6 anno | 43983d6c f086475c
    Valori dei beni (3) §17 | 5%; 6 anno | 43983d6c f086475c
    Valori dei beni (3) §18 | 3%; 6 anno | 43983d6c f086475c
    Valori dei beni (3) §19 | 3%; 6 anno | 43983d6c f086475c
    Valori dei beni (3) §20 | 20% | f086475c
    Esclusioni (4) §5 | (una) | 8c0f1470
    Definizioni relative agli §2 | (un); (una) | ac28542a
    Definizioni relative agli §4 | (una); (una) | 563636ec
    Definizioni relative agli §5 | 80 mm; (un); dieci giorni; 80 mm; 72 ore; 30 mm; 3 ore | 29d20234
    Definizioni relative agli §7 | (secondo); 10; (un); 10 km; (una); 10% | a3546827 d2587069
    Art. 2 §4 | 12:00; (secondo giorno); (successivo) | 0614ffb5
    Art. 2 §6 | 31 gennaio | 4a50ab34
    Art. 2 §10 | 10 giorni | 0d0fbc54
    Art. 2 §11 | 31 dicembre | 9faefa43
    Art. 3 §7 | (un) | 71571cac
    Art. 4 §1 | un anno | 31002bd5
    Art. 6 §2 | (secondo) | 3cc7d034 898e91a9
    Art. 6 §3 | (un); (successivo) | 898e91a9
    Art. 7 §1 | (una); un quinto; 15 giorni; (prima) | 74e2fc08 93e9c18b
    Art. 7 §2 | (una) | 93e9c18b
    Art. 7 §3 | (uno) | 7fb31386
    Art. 8 §2 | tre giorni | d7d9add8 fb77b841
    Art. 8 §6 | (un) | adba4154
    Art. 8 §8 | (uno) | a38f07e1
    Art. 9 §1 | (una) | 4131e7d6 a51eb64c
    Art. 9 §2 | (un) | a51eb64c
    Art. 10 §11 | tre giorni; tre giorni | 6ceb8755
    Art. 11 §1 | tre giorni lavorativi | 38dfa5ab
    Art. 11 §2 | tre giorni lavorativi; (due) | be71986a
    Art. 11 §3 | cinque giorni lavorativi; (secondo); (Terzo); (due) | 034feb26 445261b6
    Art. 11 §5 | (una); (Terzo); (un) | 034feb26
    Art. 12 §3 | (prima) | 719ba634
    Art. 13 §1 | (secondo) | 97e3d460
    Art. 13 §2 | (doppio); (uno) | 97e3d460 cf535a54
    Art. 13 §4 | (metà); (Terzo) | 54e9775a
    Art. 17 §1 | (secondo); (secondo) | ed6b6e1b
    Art. 18 §1 | (secondo) | 863f382c
    Art. 18 §2 | 2 febbraio | 863f382c
    Art. 20 §2 | 30 giorni | 93804c80
    Art. 1 (2) §1 | (una) | 3f74cf22 5a57d79c a22674bb
    Art. 1 (2) §4 | (un) | a22674bb ce6fd149
    Art. 2 (2) §2 | (prima) | efbbdf31
    Art. 2 (2) §7 | (una) | c77c783c
    Art. 3 (2) §2 | (secondo) | 8a5f7cbf c3dbfb70
    Art. 3 (2) §3 | 20% | 7fd0e853 8a5f7cbf
    Art. 3 (2) §4 | (doppio) | 8a5f7cbf
    Art. 3 (2) §5 | (uno); 10%; (un); 500,00; (un); 5.000,00 | 4f6b2d51
    Art. 3 (2) §7 | (1); (2); 20% | a6e7d9f3 c7a5d23e
    Art. 4 (2) §1 | (una) | 2e0d5027
    Art. 4 (2) §4 | (un) | 2e0d5027
    Art. 5 (2) §2 | (prima) | a0ed0c4d b2aee3a1
    Art. 6 (2) §2 | (secondo) | a3f2a13d
    Art. 6 (2) §3 | 20% | a3f2a13d
    Art. 6 (2) §4 | (doppio) | a3f2a13d
    Art. 6 (2) §5 | (uno); 10%; (un); 500,00; (un); 5.000,00 | 9767f013 984f7f54
    Art. 6 (2) §6 | (uno); 20%; (un); 1.000,00; (un); 7.000,00 | 984f7f54 ee559dc7
    Art. 6 (2) §7 | 20% | 549b356e
    Art. 7 (2) §1 | (una) | 0892a7bc bf808478
    Art. 7 (2) §4 | (un); (Terzi) | 0892a7bc
    Art. 8 (2) §2 | (prima) | be5f14b0 cdfd33eb
    Art. 9 (2) §2 | (secondo); 10%; (doppio) | 19202915 2654b32d
    Art. 10 (2) §1 | (uno); 10%; 1.000,00; (un); 2.000,00 | 5da02825
    Art. 10 (2) §2 | (uno); (uno); 20%; 1.500,00; (un); 3.000,00 | b32e1c31
    Art. 10 (2) §5 | 13 | 1b6e45c9
    Art. 10 (2) §6 | 80 cm | 1b6e45c9
    Art. 10 (2) §7 | 40% | 1b6e45c9
    Art. 10 (2) §8 | 60 cm | 1b6e45c9
    Art. 10 (2) §11 | 30%; 10% | 632506ac
    |  | 00667400 00ab0116 07ca1fed 0985acac 0bf72b9f 0e285fe4 12e45b13 18f691b4 1ac5240a 1c481a7a 1c5794c7 27806570 2929bed2 2b3c3a81 2d33bacf 2fb160ee 2fda7533 34866681 36704222 39ecf737 3bbabb7c 417e9b4a 42d55cc8 42f92546 4450e964 445bc1d3 449b32ca 44b2c7e9 48c46985 4c70d545 4f7ad0b2 51b49e35 589b468c 5d904520 5ec73faa 627feaad 65b295e5 65faea5c 6d3b355e 6d75f485 6e16176d 6f0ddde5 7184195b 71e6d555 7220109f 75c7c1f5 79035d61 7e2e3334 7ebe7236 81e1bbde 82ab49ba 842bf208 8957a99c 89d4c608 8dba4b3c 96b893aa 975e9eff 993d1761 9aba678c 9b2b21ff a29abbaa a4679957 a66ecdc5 a8ae310f aaa11bb0 aab12b1d acb696d3 af7e65c6 bf3f2da1 cacbf130 caf5caef ce1fe78c ce2e1250 d78013b1 d8a2f2f8 dd04e412 e0a7f0cc e3baeb97 ea1749ce ec754e96 eecc0bea f7070782 fe3f9682
