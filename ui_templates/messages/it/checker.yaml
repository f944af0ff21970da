ignored_facts:
  one: "la domanda «{question.label}» accetta un dato che non può mai cambiarne la risposta: {facts.label}."
  other: "la domanda «{question.label}» accetta {count} dati che non possono mai cambiarne la risposta: {facts.label}."
example_unknown_name: "l'esempio «{example}» si aspetta che manchi {path}, ma nessuna risposta ha quel nome: così non verifica nulla."
