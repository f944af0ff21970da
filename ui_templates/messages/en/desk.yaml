write_an_amount: Write an amount other than zero, with a point and at most two decimals, as 1250.00. A recovery is negative.
amount_too_large: The desk keeps amounts of at most {most}.
no_amount: "The settlement of {rulebook} has no amount."
payment_exists: The payment {id} is already recorded, for {amount} on {day}. To correct it, record a recovery and another payment.
more_than_paid: Only {paid} has been paid, and no more can be recovered.
reason_for_unknown: The certificate's facts give no settlement, so nothing is known to be due. State the reason for paying.
reason_for_held: The settlement is held by a blocking finding. State the reason for paying.
reason_for_more: This is more than the balance of {balance}. State the reason for paying it.
id_taken: The payment {id} is already recorded, with another amount or date. To correct it, record a recovery and another payment.
above_paid: This is more than has been paid, so it cannot be recovered.
above_balance: This is more than the balance. State the reason for paying it.
year_out_of_range: Write a date between the years {first} and {last}.
filled_by_the_store: The store works this out from the other certificates of the same production. Leave it out, and store those too.
number_ends_as_a_route: A number goes in a URL, so it cannot end in {ending}.
cursor_past_the_end: The feed ends at {end}, before this cursor. The store may have been restored from a backup; read the feed again from the start.
calendar_differs: The decision used the holiday calendar {logged}, and this server has {now}.
calendar_not_recorded: The decision was logged without its holiday calendar, which may differ from this server's, {now}.
release_differs: Clausola {logged} made the decision, and this is {now}.
installation_differs: The rulebook and the request are the logged ones, so this build of Clausola {release}, or its time zone data, may differ from the one that answered.
response_lost: The call with this Idempotency-Key was carried out, but its response was not kept. Read the record to see it.
secret_shown_once: The call with this Idempotency-Key made the key {key}. Its secret is shown only once; if you missed it, revoke the key and make another.
import_differs: "The store has {stored} here. To replace it, import with amendments allowed."
import_withdrawn: The claim {id} was withdrawn. To bring it back, import with amendments allowed.
import_twice: The certificate {number} is already on an earlier line.
import_stopped: "{cause} What was stored before that stays: import the file again to finish."
not_a_preview: Only a finished preview can be imported.
no_stored_season: No certificate of {rulebook} is stored for those dates.
