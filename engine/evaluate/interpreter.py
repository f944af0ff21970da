"""Evaluates formulas on demand. A missing fact is never zero: it is a refusal, unless the answer holds without it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from math import prod
from typing import Any, assert_never

from engine.compile.decision import UNKNOWN, Decision, Node
from engine.compile.lookup import NoRow
from engine.compile.program import Program, Run, check_size
from engine.compile.sequences import Sequences, each
from engine.evaluate.navigation import Navigator, settled_by
from engine.evaluate.ordered_lists import Frames as Frames
from engine.evaluate.ordered_lists import OrderedLists
from engine.evaluate.refusals import LeftUndecided, cannot_compute, no_row, no_single_clause
from engine.evaluate.request import missing
from engine.evaluate.trace import Trace
from engine.model import expressions as ex
from engine.model.clauses import Finding
from engine.model.messages import Message
from engine.model.numbers import ONE, ZERO
from engine.model.places import AmbiguousPlace
from engine.model.problems import CannotCompute, Problem, Refusal, pointer
from engine.model.tables import Table
from engine.model.things import PATH, Fact, Instance, Value

_LEFT_OUT = object()


class Interpreter:
    def __init__(
        self,
        program: Program,
        trace: Trace | None = None,
        unreadable: frozenset[str] = frozenset(),
        run: Run | None = None,
    ) -> None:
        self.program, self.trace, self.run = program, trace, run or Run()
        self.navigator = Navigator(self.formula)
        self.unreadable = unreadable  # facts given wrongly: their defaults must not stand in for them
        self._refused: dict[tuple[int, int], list[Problem]] = {}
        self._failing: dict[Finding, list[Instance]] = {}
        self._untraced: list[tuple[Instance, int]] | None = None  # values computed while the trace is paused

    def formula(self, expression: ex.Expression, instance: Instance) -> Any:
        """A formula that belongs to no clause: a default, a key or a result."""
        try:
            if self.trace is None:
                return self.evaluate((instance,), expression)
            with self.trace.unmarked():
                return self.evaluate((instance,), expression)
        except CannotCompute as error:
            raise cannot_compute(error, None, instance, self.program) from None

    def value(self, value: Value, instance: Instance) -> Any:
        if value.slot not in instance:
            key = id(instance), value.slot
            if key in self._refused:
                raise Refusal(self._refused[key])
            if self.trace:
                self.trace.open()
            try:
                instance[value.slot] = self._decide(value, instance)
                if self._untraced is not None:
                    self._untraced.append((instance, value.slot))
            except Refusal as refusal:
                self._refused[key] = refusal.problems
                raise
            finally:
                if self.trace:
                    self.trace.close()
        return instance[value.slot]

    def _decide(self, value: Value, instance: Instance) -> Any:
        decision = self.program.decision(value)
        node = self.verdict(decision, instance)
        if node.winner is None:
            if value.is_finding and not node.applying:
                return False
            raise no_single_clause(value, [decision.rules[number].clause for number in node.applying], instance)
        rule = decision.rules[node.winner]
        try:
            result = self.evaluate((instance,), rule.formula)
        except CannotCompute as error:
            raise cannot_compute(error, rule.clause, instance, self.program) from None
        if value.type.is_numeric:
            check_size(result)
        if rule.clause.readings:
            self.run.applied.add(rule.clause)
        if self.trace:
            self.trace.step(node, instance, result)
        return result

    def verdict(self, decision: Decision, instance: Instance) -> Node:
        node = decision.root
        needs: dict[int, list[Problem]] = {}
        while node.probe is not None:
            try:
                outcome = self.evaluate((instance,), decision.probes[node.probe])
            except (CannotCompute, Refusal) as error:
                if isinstance(error, Refusal) and error.only_missing_facts:
                    outcome, needs[node.probe] = UNKNOWN, error.problems
                elif guards := decision.unknown_guards(node):  # given, they might have kept it from being tried
                    raise Refusal(problem for probe in guards for problem in needs[probe]) from None
                elif isinstance(error, Refusal):
                    raise
                else:
                    raise cannot_compute(error, decision.asking(node), instance, self.program) from None
            node = node[outcome]
        if node.undecided:
            raise Refusal(problem for probe in node.undecided for problem in needs[probe])
        return node

    def already_failing(self, finding: Finding, root: Instance) -> list[Instance]:
        """The things on which the given facts raise a heeded finding. Only these are explained in the trace."""
        if finding not in self._failing:
            with self._trace_paused():
                failing = self._failing[finding] = self._certainly_failing(finding, root)
            for instance in failing if self.trace else ():
                self.value(finding.value, instance)
        return self._failing[finding]

    def _certainly_failing(self, finding: Finding, root: Instance) -> list[Instance]:
        guard, failing = self.program.heeding_guard(finding), []
        with suppress(Refusal):
            if guard and all(self.formula(test, root) for test in guard.of_request):
                for one in self.navigator.spread(root, finding.subjects):
                    with suppress(Refusal):
                        if all(self.formula(test, one) for test in guard.of_subject) and self.value(finding.value, one):
                            failing.append(one)
        return failing

    @contextmanager
    def _trace_paused(self) -> Iterator[None]:
        """What is computed meanwhile is forgotten afterwards, so that it is traced if the answer comes to need it."""
        if self.trace is None:
            yield
            return
        trace, self.trace, self._untraced = self.trace, None, []
        sequences, self.run.sequences = self.run.sequences, Sequences()
        try:
            yield
        finally:
            for instance, slot in self._untraced:
                del instance[slot]
            self.trace, self._untraced, self.run.sequences = trace, None, sequences

    def evaluate(self, frames: Frames, expression: ex.Expression) -> Any:
        match expression:
            case ex.Read():
                return self._read(expression, frames)
            case ex.Constant():
                return expression.value
            case ex.Call():
                return self._call(expression, frames)
            case ex.Logic(operator, arguments):
                return settled_by(operator == "or", partial(self.evaluate, frames), arguments)
            case ex.Given(read):
                return read.field.slot in self._owner(read, frames)
            case ex.Conditional():
                return self._conditional(expression, frames)
            case ex.Aggregate():
                return self._aggregate(expression, frames)
            case ex.Lookup():
                return self._lookup(expression, frames)
            case ex.Expansion():
                return self._expansion(expression, frames)
            case ex.Fold():
                return self._ordered_lists().fold(expression, frames)
            case ex.Share():
                return self._ordered_lists().share(expression, frames)
            case ex.Variable(frame):
                return frames[frame]
            case ex.Entry():
                return self._entry(expression, frames)
            case ex.AlreadyFails(finding, frame, route):
                return bool(self.already_failing(finding, self.navigator.follow(frames[frame], route)))
            case ex.Undecided():
                raise LeftUndecided
        assert_never(expression)

    def _owner(self, read: ex.Read, frames: Frames) -> Instance:
        return self.navigator.follow(frames[read.frame], read.route)

    def _read(self, read: ex.Read, frames: Frames) -> Any:
        field, instance = read.field, self._owner(read, frames) if read.route else frames[read.frame]
        if field.slot in instance:
            found = instance[field.slot]
        elif isinstance(field, Fact):
            found = self._default(field, instance, read.required)
        else:
            found = self.value(field, instance)  # type: ignore[arg-type]
        if self.trace:
            self.trace.read(field, None if read.frame else self.trace.explainer.mark(read), instance, found)
        return found

    def _default(self, fact: Fact, instance: Instance, required: bool) -> Any:
        path = f"{instance[PATH]}/{fact.name}"
        if fact.default is None or required or path in self.unreadable:
            raise Refusal([missing(fact.label, path)])
        if -fact.slot not in instance:  # kept apart, so that given() still tells the truth
            instance[-fact.slot] = self.formula(fact.default, instance)
            self.run.assumed[fact].append(path)
        return instance[-fact.slot]

    def _entry(self, entry: ex.Entry, frames: Frames) -> Any:
        entries, key = each(partial(self.evaluate, frames), (entry.map, entry.key))
        if key not in entries:
            path = f"{self._owner(entry.map, frames)[PATH]}/{entry.map.field.name}"
            raise Refusal([missing(entry.map.field.label, pointer(path, key))])
        return entries[key]

    def _call(self, call: ex.Call, frames: Frames) -> Any:
        arguments = each(partial(self.evaluate, frames), call.arguments)
        try:
            return self.program.operations[call.operation](*arguments)
        except ZeroDivisionError:
            raise CannotCompute(Message("compute.division_by_zero")) from None
        except AmbiguousPlace as error:
            ambiguous = call.arguments[arguments.index(error.text)]
            raise error.refusal(self._fact_behind(ambiguous, frames)) from None

    def _conditional(self, conditional: ex.Conditional, frames: Frames) -> Any:
        holds = self.evaluate(frames, conditional.condition)
        if self.trace and len(frames) == 1:
            self.trace.branched(conditional, holds)
        return self.evaluate(frames, conditional.then if holds else conditional.otherwise)

    def _expansion(self, expansion: ex.Expansion, frames: Frames) -> Any:
        result = self.evaluate(frames, expansion.body)
        if self.trace and len(frames) == 1 and isinstance(expansion.source, Table):
            reached = (ex.parts(band.then) for band in expansion.slices if self.evaluate(frames, band.condition))
            shown = self.program.display.value
            terms = [" × ".join(shown(self.evaluate(frames, part), part.type) for part in band) for band in reached]
            self.trace.remark(expansion, " + ".join(terms) or shown(result, expansion.type))
        return result

    def _ordered_lists(self) -> OrderedLists:
        return OrderedLists(self.program, self.run, self.navigator, self.trace, self.evaluate)

    def _lookup(self, lookup: ex.Lookup, frames: Frames) -> Any:
        table, arguments = self.program.table(lookup.table), each(partial(self.evaluate, frames), lookup.arguments)
        try:
            if lookup.only_listed:
                return table.is_listed(*arguments)
            cell = table.cell(*arguments)
        except AmbiguousPlace as error:
            raise error.refusal(self._fact_behind(lookup.arguments[error.position], frames)) from None
        except NoRow as error:
            fact = self._fact_behind(lookup.arguments[error.position], frames)
            raise no_row(lookup.table, error.position, arguments[error.position], fact, self.program) from None
        if self.trace:
            self.trace.looked_up(lookup.table, arguments, cell)
        return cell

    def _fact_behind(self, argument: ex.Expression, frames: Frames) -> str:
        """Where to point when a table refuses an argument."""
        read = ex.first_fact(argument)
        if read and read.frame < len(frames):
            return f"{self._owner(read, frames)[PATH]}/{read.field.name}"
        return str(next(frame for frame in reversed(frames) if isinstance(frame, dict))[PATH])

    def items(self, over: ex.Collection | ex.Expression, frames: Frames) -> list[Any]:
        if isinstance(over, ex.Collection):
            found = self.navigator.spread(self.navigator.follow(frames[over.frame], over.route), over.to_many)
        else:
            found = list(self.evaluate(frames, over))
        return self.run.counted(found)

    def _aggregate(self, aggregate: ex.Aggregate, frames: Frames) -> Any:
        function, body, where = aggregate.function, aggregate.body, aggregate.where
        inner = [(*frames, item) for item in self.items(aggregate.over, frames)]
        if function in ("any", "all"):
            return settled_by(function == "any", partial(self.evaluate, expression=ex.for_one(aggregate)), inner)

        def kept(item: Frames) -> Any:
            try:
                if where is not None and not self.is_kept(item, where, body):
                    return _LEFT_OUT
            except Refusal as refusal:
                if not (function == "sum" and refusal.only_missing_facts and self._is_zero(item, body)):
                    raise
            return self.evaluate(item, body)

        values = [value for value in each(kept, inner) if value is not _LEFT_OUT]
        if function not in ("min", "max"):
            return prod(values, start=ONE) if function == "product" else sum(values, ZERO)
        if values:
            return min(values) if function == "min" else max(values)
        if aggregate.otherwise is None:
            raise CannotCompute(Message("compute.empty_list", function=function))
        return self.evaluate(frames, aggregate.otherwise)

    def is_kept(self, item: Frames, where: ex.Expression, body: ex.Expression) -> Any:
        return self.evaluate(item, where)

    def _is_zero(self, item: Frames, body: ex.Expression) -> bool:
        """Whether a sum keeps a zero makes no difference, so no fact is needed to decide it."""
        try:
            return not self.evaluate(item, body)
        except (Refusal, CannotCompute):
            return False
