"""A settlement with its trace against a bare one, under each contract. Run: python benchmarks/traces.py

Every round has new made-up claims. The first is not timed: in it the code is generated and the clauses are worded.
"""

from functools import partial
from itertools import islice

from made_up import CONTRACTS, requests
from measuring import machine, microseconds_each, options, row, table_head

from engine import load_rulebook


def main() -> None:
    count, rounds = (100, 3) if options(__doc__).parse_args().quick else (1_000, 7)
    print(machine(), table_head("rulebook", "steps", "bare, µs", "with the trace, µs", "times"), sep="\n")
    for name in CONTRACTS:
        bare = partial(load_rulebook(name).answer, "liquidazione")
        engines = {"bare": bare, "traced": partial(bare, trace=True)}
        claims = requests(name, plots=10**9)
        first, *timed = ([*islice(claims, count)] for _ in range(rounds + 1))
        steps = sum(len(bare(claim, trace=True)["trace"]) for claim in first) / count
        microseconds_each(engines, [first])
        without, traced = microseconds_each(engines, timed).values()
        print(
            row(f"`{name}`", f"{steps:.0f}", f"{without:.0f}", f"{traced:,.0f}", f"{traced / without:.1f}"), flush=True
        )


if __name__ == "__main__":
    main()
