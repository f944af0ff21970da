namesakes: "Corrisponde a {count} assicurati diversi. Indica il codice fiscale, o il nome, che ha uno solo di loro."
name_a_holder: Indica il nome o il codice fiscale dell'assicurato.
holder_or_day: Indica holder oppure inactive_since.
holder_or_years: Indica un assicurato oppure --inactive-years.
day_in_the_past: Indica un giorno passato.
changed_meanwhile: Un certificato dell'assicurato è stato appena modificato. Riprova.
result_depends: Un risultato di {rulebook} dipende dai dati personali di questo assicurato, e cambierebbe. Nulla è stato cancellato.
left: "Registrazioni lasciate come sono, perché forse di un omonimo o perché un risultato dipende da quei dati: {count}."
only_counted: Nulla è stato cancellato. Aggiungi --yes per farlo.
not_compacted: I vecchi dati sono ancora nei file del database. Esegui `clausola store compact` in un momento tranquillo.
