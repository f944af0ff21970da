from random import Random

from engine import load_rulebook
from engine.analyse.sampling.generator import RequestGenerator
from engine.analyse.sampling.requests import copied, items_of
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.results import interpreted_result
from engine.model.problems import Refusal


def test_closures_answer_and_refuse_as_the_interpreter_does():
    rulebook, chance = load_rulebook("great-lakes-2016"), Random(0)
    generator, refused = RequestGenerator(rulebook, "liquidazione"), []
    for trial in generator.explore(60):
        request = copied(trial.request)
        for thing, item in items_of(rulebook.contract.request, request):
            for fact in thing.facts.values():
                if fact not in thing.required_facts and chance.random() < 0.05:
                    item.pop(fact.name, None)
        seen, (root, unread) = generator.observe(request), generator.reader.read(request)
        try:
            expected = unread or interpreted_result(Interpreter(rulebook.program), generator.question, root, [])
        except Refusal as refusal:
            expected = refusal.problems
        assert (seen.problems or seen.result) == expected
        refused.append(bool(seen.problems))
    assert 10 < sum(refused) < len(refused) - 10
