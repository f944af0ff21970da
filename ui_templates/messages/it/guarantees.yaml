broken: "la garanzia di calcolo «{guarantee.label}» non è rispettata in «{question.label}»: {how}.{look}"
where: "{facts:and}"
here: "la sua formula è falsa"
falls: "«{figure.label}» scende da {before.label} a {after.label} quando «{fact.label}» sale da {low.label} a {high.label}"
rises: "«{figure.label}» sale da {before.label} a {after.label} quando «{fact.label}» sale da {low.label} a {high.label}"
look_at: " Controlla la clausola «{clause.label}» ({article}); se è il contratto a volerlo, dichiara un'eccezione."
tried: "«{guarantee.label}» ({count:,})"
undecided:
  one: "una garanzia di calcolo non è dimostrata, ma nessuna richiesta generata la viola (tra parentesi quante): {guarantees}."
  other: "{count} garanzie di calcolo non sono dimostrate, ma nessuna richiesta generata le viola (tra parentesi quante): {guarantees}."

# How they are written
not_checked: "la garanzia di calcolo ereditata «{guarantee.label}» non si può verificare in questo contratto: {reason}"
changed: "la garanzia di calcolo «{name}» viene da «{owner}» e non si può cambiare né togliere: dichiara un'eccezione per il punto che non la rispetta."
guarantee_shape: "una garanzia ha «holds», oppure «raising» con uno tra «never_lowers» e «never_raises»."
waiver_shape: "un'eccezione indica «guarantee» e «clause», oppure «table» con «cells» o «ends»."
no_such_question: "non c'è una domanda «{name}»."
not_ordered: "la formula dà {type}, che non può né salire né scendere."
cannot_rise: "«raising» vuole un dato della richiesta che sia una cifra o una data."
never_set: "nessuna clausola decide «{value}»."
out_of_reach: "«{clause}» non decide alcun valore che si legga da «{thing}»."
a_guarantee: "la garanzia di calcolo"
a_table: "la tabella"

# For a reviewer
heading: "Garanzie di calcolo ed eccezioni"
introduction: "Ciò che deve valere per ogni risposta. Ogni verifica le dimostra, o le prova su richieste generate. Un'eccezione segna un punto in cui è il contratto stesso a discostarsene."
waiver: "Eccezione"
