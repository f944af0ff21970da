# What portfolios use unless told otherwise. A fact that a rulebook lacks is passed over.
question: liquidazione
by: [certificato.prodotto, partita.tipo, certificato.comune, sinistro.avversita]
holder: certificato.assicurato
