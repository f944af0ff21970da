# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
    Polizza collettiva §1 | 16 | | b4052ea3
    Campagna 2021 §1 | 2021; 9402305; 29/12/2020; 2015; 8312; 20/11/2015; 2018; 6758; 9/10/2018; (1); (2014); 2020; 12/01/2015; 16 | | 8848fdb2 a46219b4
    Campagna 2021 §2 | | provincia_istat.torino provincia_istat.milano | 6929af38 a46219b4
    Campagna 2021 §3 | 12:00; 00; 00; 12:00; 20/11/2021 | | 1d534a36 6abcb21f a46219b4
    Campagna 2021 §4 | (successivo); 2; (un); 2021 | | 1d534a36 8d4f6d23
    Campagna 2021 §7 | 1 | | 7ab204ae dacd0ffd
    Campagna 2021 §8 | 2 | | 0821cb78 dacd0ffd
    Campagna 2021 §11 | 2013; 26 Maggio; 2010; 3 | | 49c3ae52 dacd0ffd
    Campagna 2021 §12 | 2; (un); 00; 00 | | 1a7a06f0
    n. 1.1 §1 | 2021 | avversita.avversita_assicurabili | c9a82119 e66f2af3
    n. 1.1 §2 | | avversita.di_frequenza avversita.accessorie | e66f2af3
    n. 1.1 §3 | | avversita.di_frequenza avversita.catastrofali | e66f2af3
    n. 1.1 §4 | | avversita.di_frequenza avversita.catastrofali avversita.accessorie | e66f2af3
    n. 1.1 §6 | (una) | | 5c48b665
    n. 1.1 §8 | | prodotto.actinidia prodotto.albicocche prodotto.ciliegie prodotto.mele prodotto.pere prodotto.pesche prodotto.susine avversita.grandine_e_vento | 44f7a6a6
    n. 1.1 §9 | | prodotto.uva_da_vino | f87a67a3
    n. 1.2 §1 | (prima); 12:00 | provincia_istat.fermo | 31a046ca 3abc9e9f
    n. 1.2 §2 | 3 giorno; (successivo) | avversita.grandine_e_vento | 3abc9e9f ebcde32e
    n. 1.2 §3 | 6 giorno; (successivo) | avversita.alluvione avversita.colpo_di_sole avversita.eccesso_pioggia avversita.sbalzo_termico | 3abc9e9f ebcde32e
    n. 1.2 §4 | 12 giorno; (successivo) | avversita.gelo_brina avversita.eccesso_neve | 3abc9e9f ebcde32e
    n. 1.2 §5 | 30 giorno; (successivo) | avversita.vento_caldo avversita.siccita avversita.ondata_di_calore | 3abc9e9f ebcde32e
    n. 1.3 §1 | 10%; 15%; 20%; 30% | avversita.grandine | 770f3808 db65e127
    n. 1.3 §2 | 15% | prodotto.fagioli prodotto.fagiolini prodotto.fragole prodotto.piccoli_frutti/prodotto.frutti_di_bosco prodotto.patate prodotto.frutta prodotto.olive prodotto.colza prodotto.cocomeri_sugar_baby prodotto.meloni prodotto.cetrioli prodotto.zucche prodotto.zucchine prodotto.melanzane prodotto.peperoni prodotto.insalata prodotto.erbai prodotto.erba_medica prodotto.loietto | db65e127
    n. 1.3 §3 | 20% | prodotto.vivai prodotto.tabacco/prodotto.tabacchi prodotto.cocomeri_sugar_baby prodotto.meloni prodotto.cetrioli prodotto.zucche prodotto.zucchine prodotto.melanzane prodotto.peperoni prodotto.insalata | db65e127
    n. 1.3 §4 | 30% | prodotto.colture_da_seme prodotto.mais prodotto.riso prodotto.soia prodotto.carciofi | 357b28cd db65e127
    n. 1.3 §5 | 15%; 20%; 30% | avversita.vento_forte | 1dd4c1e9 db65e127
    n. 1.3 §6 | 20% | prodotto.tabacco/prodotto.tabacchi prodotto.vivai prodotto.pere prodotto.susine prodotto.agrumi/prodotto.tutti_gli_agrumi prodotto.cocomeri_sugar_baby prodotto.meloni prodotto.cetrioli prodotto.zucche prodotto.zucchine prodotto.melanzane prodotto.peperoni prodotto.insalata | db65e127
    n. 1.3 §7 | 30% | prodotto.colture_da_seme prodotto.mais prodotto.riso prodotto.soia prodotto.carciofi | 12366e12 db65e127
    n. 1.3 §8 | (una) | avversita.grandine_e_vento avversita.grandine avversita.vento_forte | f7057911
    n. 1.4 §1 | | prodotto.frutta prodotto.uva prodotto.olive avversita.di_frequenza avversita.grandine | b2544b98 c9dc9308
    n. 1.4 §2 | 20/05 | prodotto.drupacee prodotto.susine | 6b8454b5 c9dc9308
    n. 1.4 §3 | 01/06 | prodotto.susine | 6b8454b5 c9dc9308
    n. 1.4 §4 | 09/06 | prodotto.frutta prodotto.uva | 6b8454b5 c9dc9308
    n. 1.4 §5 | 30/06 | prodotto.olive | 6b8454b5 c9dc9308
    n. 1.4 §6 | | avversita.catastrofali | ef6db753
    n. 1.4 §7 | (secondo); 2 | | 8629bb75
    n. 1.4 §9 | 15 giorni | | 8629bb75 c48ec2b2
    n. 1.4 §10 | | prodotto.frutta prodotto.actinidia prodotto.mele prodotto.cachi prodotto.pere prodotto.pesche prodotto.nettarine prodotto.susine prodotto.albicocche | 6e66da72
    n. 1.5 §3 | | causa.altro_evento | 36c70568 8a424929
    n. 1.5 §4 | 10 giorni | | 36c70568 6f942585
    n. 1.5 §5 | | prodotto.more | 36c70568 6f942585
    n. 1.5 §8 | (prima) | | 0e388db3 c2ef41d2
    n. 1.6 §1 | tre; cinque anni | | 9bb1d962
    n. 1.6 §3 | 1; 100 | | 3e96ba28
    n. 1.7 §2 | 15; quindici; (prima); (uno); 20% | avversita.vento_forte prodotto.specie_arboree | 5b8dcb75 777b176e
    n. 1.7 §3 | (uno); 50% | | 777b176e c295d567
    n. 1.7 §4 | | avversita.grandine causa.altro_evento | 92d82959
    n. 1.7 §5 | 70% | prodotto.tabacco/prodotto.tabacchi prodotto.vivai prodotto.cucurbitacee | 92d82959
    n. 1.7 §6 | 50% | | c3e4314f
    n. 1.7 §7 | | avversita.grandine | 176e54c6
    n. 1.7 §8 | 70% | avversita.grandine | 176e54c6
    n. 1.7 §9 | 30%; 60% | avversita.grandine | bffb0573
    n. 1.7 §10 | 60% | avversita.grandine | 3bbedff6
    n. 1.7 §11 | (una) | avversita.grandine | d04e0c3d
    n. 1.8 §1 | (secondo) | avversita.grandine | 775e1a17 ddcb3699
    n. 1.8 §2 | 10 Maggio | | 775e1a17
    n. 1.8 §3 | (secondo) | avversita.grandine | 59388c2b
    n. 1.8 §4 | 80%; 65% | prodotto.actinidia | 59388c2b
    n. 1.9 §2 | 20 giugno | regione.centro | 3fba9d42
    n. 1.9 §3 | 01 luglio | regione.nord | 3fba9d42
    n. 1.10 §2 | (secondo) | | dee0fcad
    n. 1.10 §10 | (una) | | 6d37c70f
    n. 1.10 §12 | 2; (un); 00; 00 | | c809598b
    Notifica certificati §2 | 31/05/2021 | | 882614dc f02bcf91
    Notifica certificati §3 | 30/06/2021 | | 882614dc f02bcf91
    Notifica certificati §4 | 15/07/2021; (secondo) | | 882614dc 9a938644 f02bcf91
    Notifica certificati §5 | 31/10/2021 | | 882614dc f02bcf91
    Notifica certificati §6 | (secondo); (successiva) | | c3ed6d3c
    Notifica certificati §7 | 27/03/2021 | avversita.catastrofali | 7eeb99c8
    Prezzi massimi §3 | quattro; quattro; (una); tre | | a544ad80 ac0a6606
    Prezzi massimi §9 | (quarto) | prodotto.specie_arboree | 89529da9 a4a2dbc6
    Prezzi massimi §16 | 22/03/2000 | | 1a9b4678
    Accordi e patti §2 | 15 giorni; 500 | | 191c5522
    Accordi e patti §3 | 15 giorni | | aaabc001
    Accordi e patti §4 | 15 giorni | | 06cfc6c1 aaabc001
    Accordi e patti §5 | 30 giorni | | 9d19c38e
    Polizza di regolazione §1 | | prodotto.uva_da_vino | b047fef4
    Polizza di regolazione §3 | 10 giorni; (prima) | | f7e6111a
    Polizza di regolazione §5 | (un) | provincia_istat.fermo | a0e970ba
    Polizza di regolazione §7 | (una); (secondo) | | a0e970ba
    Prodotti di secondo §1 | (secondo) | prodotto.fagioli prodotto.fagiolini prodotto.mais prodotto.piselli prodotto.soia prodotto.di_secondo_raccolto | 2e90d10f
    Prodotti di secondo §2 | 21 luglio | | 95e5ced8
    Computo e pagamento §1 | (secondo) | | 5208b011
    Computo e pagamento §3 | 25/11/2021 | | 5691db10
    Computo e pagamento §5 | 25/11/2021 | | 5691db10
    Computo e pagamento §10 | 3 mesi; 3; (un) | | bbaf1a8b fc62c119
    Computo e pagamento §11 | (terzi) | | bbaf1a8b
    Pagamento degli indennizzi §1 | 14/12/2021; 10 giorni | | 3de960ff
    Insolvenza dei soci §1 | 03/12/2021 | | 057ad32a e63ff284
    Perizia d appello §1 | (Terzo); (Terzo) | | 41aee9bb
    Perizia d appello §2 | (Terzo); (Terzo) | | 41aee9bb
    Assicurazione presso diversi §1 | (secondo) | | 37e803ea
    Assicurazione presso diversi §2 | 2; (un); 00; 00 | | 426ad7ef
    Prezzi di assicurazione §3 | 2; (un); 00; 00 | | 37d56dd0
    Franchigie minime come §1 | 20% | | 84ae3c59
    Franchigie minime come §2 | 30%; 20% | | 84ae3c59
    Franchigie minime come §3 | 15% | | 84ae3c59
    Franchigie minime come §4 | 20%; 15% | | 84ae3c59
    Franchigie minime come §5 | 30%; 15% | | 84ae3c59
    Franchigie minime come §6 | 10% | | 84ae3c59
    Franchigie minime come §7 | 15%; 10% | | 84ae3c59
    Franchigie minime come §8 | 20%; 10% | | 84ae3c59
    Franchigie minime come §9 | 30%; 10% | | 84ae3c59
    C tassi §1 | (una) | | b8ad5083
    C tassi §2 | 2 | | b8ad5083
    D criteri §1 | (seconda) | | f01407b7
    D criteri §3 | 2; (un); 00; 00 | | c3cd0cbe
    D criteri §6 | (prima) | | 792bc43d
    D criteri §7 | (prima) | | 792bc43d
    D criteri §8 | 2; (un); 00; 00 | | 5d7f0a59
    | | | 03daecef 046be04b 04b4e707 070c5d01 07d66bcb 2648cbb1 2dad9dee 318d372e 366e8ef1 3e15ae55 46e9f47d 4ebe191d 4f8de639 51c64859 5234cfeb 5ce1dd8d 686952e1 6bb05e94 6e929f92 7fc6d414 853fed65 967afadb 9e894b7d a26a4eea a879a763 aa85d534 c0b77416 c2063469 d18b4923 d18c6f8e d91283b9 dc18857b e6e8897f e72834ca e833079b edfc123f eeaad6d6 f9088d70 fc1e46e0
