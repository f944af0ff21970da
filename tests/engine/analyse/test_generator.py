from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.shrinking import shrunk
from tests.engine.parcels import asking

RARE = """
values: {shipment: {fee: {type: money, label: Fee}}}
clauses:
  - {id: usual, article: "1", title: T, text: T, for: shipment, set: {fee: sum(weight * price * loss for reports)}}
  - id: rare
    article: "1"
    title: T
    text: T
    for: shipment
    when: [service == freight, floors == 17, collected < sent + 3 days, any(price * weight > 900 EUR for parcels)]
    set: {fee: 5 EUR}
    overrides: usual
"""


def test_generated_requests_are_answered_varied_and_always_the_same():
    book = asking("fee", RARE)
    requests = RequestGenerator(book, "ask").requests(40)
    answers = {book.answer("ask", request)["result"]["answer"] for request in requests}
    assert len(requests) == 40 and len(answers) > 10
    assert requests == RequestGenerator(book, "ask").requests(40)


def test_a_clause_with_narrow_conditions_is_reached():
    book = asking("fee", RARE)
    generator = RequestGenerator(book, "ask")
    list(generator.explore(100, varying=0))
    trial = generator.reaching(book.contract.clauses["rare"].rules[0])
    assert book.answer("ask", trial.request)["result"] == {"answer": "5.00"}


def test_shrinking_keeps_only_what_shows_it():
    book = asking("sum(weight for parcels where fragile)")
    parcels = [{"id": "a", "weight": 3}, {"id": "b", "weight": "271.5", "fragile": True, "price": 2}]
    request = {"shipment": {"floors": 2, "parcels": parcels}, "reports": [{"parcel": "a", "loss": 5}]}
    generator = RequestGenerator(book, "ask")

    def is_heavy(request):
        result = generator.observe(request).result
        return result is not None and float(result["answer"]) > 250

    assert shrunk(request, book.contract.request, is_heavy) == {
        "shipment": {"parcels": [{"id": "b", "weight": 300, "fragile": True}]},
        "reports": [],
    }
