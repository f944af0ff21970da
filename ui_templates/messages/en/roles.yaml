unknown: "'{role}' must name {needed}, and '{name}' is not one."
needs_certificate: a single thing at the top of the request
needs_number: a text or integer fact of the certificate
needs_holder: a text or integer fact of the certificate
needs_date: a date fact of the certificate
needs_claims: a list at the top of the request, with 'identified_by'
needs_question: a question
needs_quote: a question
needs_deadlines: a question
needs_amount: a sum of money in a question's result
needs_payable: a yes or no in a question's result
needs_payment: a value that is a sum of money
needs_damage: a value that is a percentage
needs_damaged_value: a value that is a sum of money
needs_personal: text facts other than the certificate's number, each as thing.fact
needs_breakdowns: facts, each as thing.fact
not_varied: "'varied' must point at a percentage, a sum of money or a quantity that 'request' gives."
not_in_the_request: "'likeness' must point at a fact that 'request' gives."
