not_for_a_url: "This goes in a URL: it has at most {most} characters, and a slash only between two parts, none of them . .. claims history answers"
needs_name: It cannot be stored without this, as one line of text.
comes_from_the_store: This comes from the store. To change it, amend it.
other_question: The question {question} is not about a certificate.
not_stored: Only a certificate and its claims are stored.
no_question: "{rulebook} has no question about certificates."
needs_date: A stored certificate needs this date.
claims_not_a_list: The claims are a list of objects.
not_an_object: Give the certificate, as an object.
exists: Another certificate {number} is already stored.
not_found: There is no certificate {number}.
keeps_its_number: A stored certificate keeps its number.
edit_conflict: "The certificate is at revision {stored}, not {given}. Nothing was changed: read it again and apply your change to it."
not_alone: "The body is {{\"{key}\": {{...}}}} alone. Claims have their own routes."
version_retired: Version {number} is retired and takes no new certificate.
no_claim: The certificate has no claim {id}.
claim_keeps_its_id: A stored claim keeps its id.
claim_exists: The certificate already has another claim {id}.
no_claims: This contract keeps no claims apart from the certificate. Amend the certificate.
