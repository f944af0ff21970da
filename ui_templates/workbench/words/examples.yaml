it:
  lacking: [A un esempio manca un dato, "A {count} esempi manca un dato"]
  lacking_help: "Le clausole di questa bozza chiedono: {facts}. Puoi indicarlo una volta sola per tutti."
  refused: [Un esempio è rifiutato, "{count} esempi sono rifiutati"]
  refused_help: Un esempio che attende un rifiuto non controlla più alcun importo. Scegline uno solo se è giusto che il contratto non risponda.
  why_refused: Spiega perché il contratto deve rifiutare questo caso.
  stale: [Una motivazione da rileggere, "{count} motivazioni da rileggere"]
  stale_help: La risposta è quella attesa, ma la motivazione cita cifre che in questa bozza sono cambiate. Finché resta così, la vede segnata anche il revisore.
  stale_figures: "Cita cifre che sono cambiate:"
  proposed: Al posto di quella superata ti proponiamo i passaggi del calcolo. Controllali, o riscrivila con parole tue.
  to_reread: Motivazione da rileggere
  changed: [Un esempio modificato o da rileggere, "{count} esempi modificati o da rileggere"]
  changed_help: Ciò che gli autori hanno cambiato nelle risposte attese. Un esempio aggiornato torna a dare la risposta attesa, ma non prova che sia giusta.
  added: Aggiunto
  removed: Tolto
  expects_refusal: Attende un rifiuto
  was_refusal: Attendeva un rifiuto
  other_facts: Dati del caso cambiati
  other_expectation: Attesa cambiata
  same_reasoning: "La risposta attesa è cambiata, la motivazione no:"
  said: "Motivazione precedente:"
  says: "Motivazione attuale:"
  none_chosen: Scegli almeno un esempio, o riscrivi una motivazione.
en:
  lacking: [One example lacks a fact, "{count} examples lack a fact"]
  lacking_help: "The clauses of this draft ask for: {facts}. You can give it once for them all."
  refused: [One example is refused, "{count} examples are refused"]
  refused_help: An example that expects a refusal checks no amount. Choose one only if it is right that the contract gives no answer.
  why_refused: Say why the contract must refuse this case.
  stale: [One reasoning to read again, "{count} reasonings to read again"]
  stale_help: The answer is the expected one, but the reasoning cites figures that this draft has changed. While it does, the reviewer sees it marked too.
  stale_figures: "It cites figures that have changed:"
  proposed: The steps of the calculation are proposed in place of the stale reasoning. Check them, or write it in your own words.
  to_reread: Reasoning to read again
  changed: [One example changed or to read again, "{count} examples changed or to read again"]
  changed_help: What the authors changed in the expected answers. An updated example holds again, but that does not prove it right.
  added: Added
  removed: Removed
  expects_refusal: Expects a refusal
  was_refusal: Expected a refusal
  other_facts: Its facts changed
  other_expectation: Expectation changed
  same_reasoning: "The expected answer changed, and the reasoning did not:"
  said: "Earlier reasoning:"
  says: "Present reasoning:"
  none_chosen: Choose an example, or rewrite a reasoning.
