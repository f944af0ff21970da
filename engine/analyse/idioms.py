"""How each language writes figures, and cites articles and laws, in running text. Every entry is a pattern."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Idiom:
    number: str  # a whole number above one, in words
    small_numbers: tuple[str, ...]  # from zero up, to recognise a parameter's value where no unit follows
    unit: str  # what follows a figure
    before_figure: str  # what only a figure follows
    phrases: str  # figures that are not a number and a unit
    ratios: dict[str, str]  # words that are figures only beside a parameter of this value
    numbered: str  # what a number names, rather than measures
    article: str
    subdivision: str  # of an article
    conjunction: str
    of: str
    law: str
    months: str
    address: str  # a street with its number
    contact: str  # what a telephone number or a registered code follows


_IT_MONTHS = "gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre"
_IT_SMALL = (
    "zero uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici "
    "diciassette diciotto diciannove venti"
)
_IT_TENS = "vent|trent|quarant|cinquant|sessant|settant|ottant|novant"
_IT_PIECE = (
    f"{'|'.join(_IT_SMALL.split()[2:-1])}|tré|(?:{_IT_TENS})(?:uno?|otto|[ia]|(?=['’]))|cent(?:o|(?=ott))|mille|mila"
)
ITALIAN = Idiom(
    number=rf"zero|(?:{_IT_PIECE}){{1,8}}(?:uno)?",
    small_numbers=tuple(_IT_SMALL.split()),
    unit=(
        "per ?cento|per ?mille|euro?|punt[oi]|giorn[oi]|gg|or[ae]|minuti|settiman[ae]|mes[ei]|ann[oi]|annualità|volte"
        "|(?:milli|centi|chilo)?metri|mm|cm|km|kg|chilogrammi|quintali|tonnellate|ettari|grad[oi]|milioni"
        f"|{_IT_MONTHS}"
    ),
    before_figure="ore|euro",
    phrases=(
        rf"primo (?:{_IT_MONTHS})|entro un(?: anno| mese| giorno|['’]ora|a settimana)|l?['’]?uno per ?cento"
        r"|un (?:terzo|quarto|quinto|sesto|ottavo|decimo)(?= d(?:el|ei|egli|i\b))"
        r"|(?:due|tre|quattro|nove) (?:terzi|quarti|quinti|decimi)"
        r"|(?:la|una) metà|(?:il|al|del) (?:doppio|triplo|quadruplo)(?= d(?:el|ei|egli|i\b)|[,.;])"
        r"|(?:dimezz|raddoppi|triplic)(?:a|ano|at[aeio])|ridott[aeio] a metà"
    ),
    ratios={"metà": "1/2", "doppio": "2", "triplo": "3"},
    numbered=(
        r"tabell[ae]|tab\.|allegat[oi]|sezion[ei]|cap[oi]|capitol[oi]|titolo|paragraf[oi]|par\.|comm[ai]|punt[oi]"
        r"|class[ei]|categori[ae]|fasci[ae]|zon[ae]|tip[oi]|tipologi[ae]|grupp[oi]|opzion[ei]|form[ae]|formul[ae]"
        r"|livell[oi]|modello|mod\.|n\.|nn\.|n°|stadio|fase|codice|edizione|ed\.|versione"
    ),
    article=r"artt?\.|articol[oi]",
    subdivision=r"comm[ai]|co\.|lett\.|lettera|paragrafo|par\.|punto|n\.|e seguenti|e ss\.|ss\.",
    conjunction="e|ed|o|a|al",
    of=r"(?:del|dello|della|dei|delle|di) |dell['’]",
    law=(
        r"codice (?:civile|penale|del\w*|di)|cod\. ?(?:civ|pen|ass|proc)\b|c\. ?[cp]\.|legge|l\.|decreto(?:[ -]\w+)?"
        r"|d\. ?lgs\.?|dlgs|d\. ?[ml]\.|dm|d\.p\.r\.|dpr|regolamento(?: \w+)?|reg\.|direttiva|costituzione|testo unico"
        r"|provvedimento|circolare|gdpr|piano (?:di gestione|assicurativo)"
    ),
    months=_IT_MONTHS,
    address=(
        r"(?:via|viale|v\.le|piazza|piazzale|p\.zz?a|corso|c\.so|largo|vicolo|strada|lungotevere|località|contrada)"
        rf"(?: (?:d[ei]\w{{0,3}} |dell['’]|(?:\d{{1,2}} (?={_IT_MONTHS})))?(?-i:[A-ZÀ-Ý])[\w.'’]*){{1,5}}"
        r",? (?:n[.°] ?)?\d{1,4}"
    ),
    contact=(
        r"tel\.?|telefono|telefonando al|cell\.|cellulare|fax|numero verde|casella postale|c\.p\.|cap|iban|rea"
        r"|iva|c\. ?f\.|codice fiscale"
    ),
)

_EN_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_EN_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen twenty"
)
_EN_PIECE = f"{'|'.join(_EN_SMALL.split())}|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|thousand"
ENGLISH = Idiom(
    number=rf"(?:{_EN_PIECE})(?:[ -](?:{_EN_PIECE})){{0,6}}",
    small_numbers=tuple(_EN_SMALL.split()),
    unit=(
        "per ?cent|euros?|pounds?|dollars?|points|(?:working )?(?:days?|hours?)|minutes|weeks?|months?|years?|times"
        "|(?:milli|centi|kilo)?met(?:re|er)s|mm|cm|km|kg|tonnes|hectares|degrees"
    ),
    before_figure="eur|gbp|usd",
    phrases=(
        r"(?:one|two|three)[ -](?:third|quarter|fifth|tenth)s?"
        r"|half (?:of|the)|(?:twice|double) (?:the|that)|halved|doubled"
    ),
    ratios={"half": "1/2", "double": "2", "twice": "2"},
    numbered=r"tables?|annex|schedule|sections?|chapter|paragraphs?|class|category|zone|type|option|form|level|no\.",
    article=r"arts?\.|articles?",
    subdivision=r"paragraph|para\.|point",
    conjunction="and|or|to",
    of="of (?:the )?",
    law=r"(?:\w+ ){0,4}(?:act|code)|regulation|directive|decree|gdpr",
    months=_EN_MONTHS,
    address=r"\d{1,4}\w?,?(?: (?-i:[A-Z])[\w.'’]*){1,4} (?-i:Street|Road|Avenue|Lane|Square|Place|Quay|Way)",
    contact=r"tel\.?|(?:tele)?phone|freephone|call|fax|p\.? ?o\.? box|iban|vat",
)

IDIOMS = {"it": ITALIAN, "en": ENGLISH}
