"""The grammar of formulas."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.util import cache_from_source
from itertools import zip_longest
from typing import TypeAlias

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.lark import PostLex

from engine.model import limits
from engine.model.figures import IN_FORMULA
from engine.model.messages import Message

Node: TypeAlias = Tree[Token]

_OPERATOR_WORDS = frozenset(("if", "then", "else", "and", "or", "not", "in", "at", "of", "for", "where", "otherwise"))
KEYWORDS = _OPERATOR_WORDS | {"true", "false", "never", "long_ago", "undecided", "this"}
_ONE_NAME = re.compile(r"[A-Za-z]\w*")
_GRAMMAR = rf"""
?formula: "if" formula "then" formula "else" formula -> conditional
        | disjunction
?disjunction: conjunction ("or" conjunction)*
?conjunction: negation ("and" negation)*
?negation: "not" negation -> denial
         | comparison
?comparison: moment | moment COMPARE moment
           | moment "in" moment -> member
           | moment "not" "in" moment -> non_member
?moment: sum | sum "at" sum
?sum: product | sum (PLUS | MINUS) product -> arithmetic
?product: signed | product (TIMES | DIVIDE) signed -> arithmetic
?signed: dated | MINUS signed -> negative
?dated: atom | atom "of" atom
?atom: FIGURE -> figure
     | STRING -> string
     | path
     | path "[" formula "]" -> entry
     | "[" NAME ("," NAME)* "]" -> options
     | NAME "(" formula ("," formula)* ")" -> call
     | NAME "(" path "where" formula ")" -> filtered
     | NAME "(" stretch ["where" formula] ")" -> filtered
     | NAME "(" formula "otherwise" formula ")" -> previous
     | NAME "(" formula "for" over [_BY formula] ["where" formula] ["otherwise" formula] ")" -> aggregate
     | "(" formula ")"
?over: path | stretch | NAME "in" atom -> binding
stretch: _EARLIER path [_WITHIN sum] -> earlier
       | path _WITHIN sum -> within
path: NAME ("." NAME)*

FIGURE.2: /{IN_FORMULA}/
NAME: /[^\W\d]\w*/
STRING: /"[^"]*"/
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
DIVIDE: "/"
%declare _BY _EARLIER _WITHIN
%ignore /\s+/
"""


class FormulaSyntaxError(Exception):
    def __init__(self, message: str, offset: int = 0) -> None:
        super().__init__(message)
        self.offset = offset


class _SoftKeywords(PostLex):
    """`by`, `within` and `earlier` are keywords only beside another operand, where no name can stand."""

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        tokens, after_operand = list(stream), False
        for token, following in zip_longest(tokens, tokens[1:]):
            before_name = following is not None and following.type == "NAME"
            if token.type == "NAME" and (
                token in ("by", "within") if after_operand else token == "earlier" and before_name
            ):
                token.type = f"_{token.upper()}"
            after_operand = token.type in ("NAME", "FIGURE", "STRING", "RPAR", "RSQB")
            yield token


@cache
def _parser() -> Lark:
    # Its tables are a fifth of a cold start, so they are kept beside this module's bytecode, and trusted as that is.
    # Lark builds them again where the file is stale, damaged or cannot be written.
    tables = f"{cache_from_source(__file__)}.lark"
    return Lark(
        _GRAMMAR,
        start="formula",
        parser="lalr",
        lexer="basic",
        postlex=_SoftKeywords(),
        maybe_placeholders=True,
        cache=tables,
    )


@lru_cache(maxsize=8192)
def parse(formula: str) -> Node:
    if len(formula) > limits.FORMULA_CHARACTERS:
        raise FormulaSyntaxError(Message("formulas.too_long", most=limits.FORMULA_CHARACTERS))
    if _ONE_NAME.fullmatch(name := formula.rstrip()) and name not in _OPERATOR_WORDS:
        return Tree("path", [Token("NAME", name, 0)])  # half of all formulas, and the parser is slow
    try:
        tree = _parser().parse(formula)
    except UnexpectedInput as error:
        raise _explained(error, formula) from None
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
        if not level:
            return tree
    raise FormulaSyntaxError(Message("formulas.too_deep", most=limits.FORMULA_DEPTH))


def _explained(error: UnexpectedInput, formula: str) -> FormulaSyntaxError:
    offset = error.pos_in_stream or 0
    if isinstance(error, UnexpectedToken) and error.token.type != "$END":
        hint = Message("formulas.hint_point") if error.token == "," and formula[offset - 1 : offset].isdigit() else ""
        return FormulaSyntaxError(Message("formulas.unexpected", token=str(error.token), hint=hint), offset)
    if isinstance(error, UnexpectedCharacters):
        hint = Message("formulas.hint_equals") if error.char == "=" else ""
        return FormulaSyntaxError(Message("formulas.bad_character", character=error.char, hint=hint), offset)
    return FormulaSyntaxError(Message("formulas.incomplete"), len(formula))


def offset_of(node: Node | Token) -> int:
    while isinstance(node, Tree):
        node = node.children[0]
    return node.start_pos or 0
