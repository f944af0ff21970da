unset: lo deve stabilire il contratto
overrides: al posto di {clauses}
when: quando {condition}
amended: modificato in {place}
facts: "Dati letti: {names}"
totals: "Valori: {values}. Clausole: {clauses}. File: {files}."
no_value: Il contratto non ha un valore «{name}».{suggestion}
