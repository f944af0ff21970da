"""How each language compares, joins and denies in running text. Patterns read lower-case text without accents."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Phrases:
    function_words: frozenset[str]  # they name nothing
    ending: str  # what inflection adds to a word
    before_bound: dict[str, str]  # by sign, what says it before the figure or date compared with
    after_bound: dict[str, str]
    prevailing: str  # a verb that says "more than the rest", with its subject on either side
    over: str  # what names the rest after it
    strict_verb: str
    outside: str
    within: str  # before a duration that is the length of a window
    before_day: dict[str, str]  # the same, for words that compare only when a date follows
    plain_denial: str
    denial: str
    exception: str  # what takes the words that follow out of a rule
    requirement: str  # what makes a sentence say what must be, rather than what is wrong
    whole: str  # 100%
    least: str
    greatest: str
    falls_to: str
    rises_to: str
    less: str  # before what is taken away
    plus: str
    both: str
    either: str
    also: str  # other words that add a case
    absence: str
    without: str
    only: str
    earlier: str  # after a duration
    later: str
    inclusive: str  # after a date
    span: tuple[str, str]  # from one figure to another
    before_clock: str  # what only a time of day follows
    before_singular: str  # what a count of days, millimetres or euros never follows
    kinds: str  # nouns that only say what type of figure a name is for
    scales: tuple[str, ...]  # words of names, from the smaller figure to the larger
    floors: str  # words of the name of a lower bound
    caps: str
    starts: str  # first words of the name of a period's beginning
    ends: str
    deductions: str  # first words of the name of what is taken away
    since: str
    condition: str
    capped: str
    lacking: str  # in the message of a finding that something is missing
    reduced: str
    multiples: str  # once, twice, and so on
    assumed: str
    no_saturdays: str
    besides: str  # before what another clause deals with
    cues: dict[str, str]  # by operation, every word that can stand for it, however loosely


_IT_TO = r"(?:a|ad|al|alla|allo|alle|ai|agli|all)"
_IT_OF = r"(?:di|del|della|dello|delle|dei|degli|dell|d)"
ITALIAN = Phrases(
    function_words=frozenset(
        """a ad agli ai al all alla alle allo anche che chi ci cioè come con cui d da dagli dai dal dall dalla dalle
        degli dei del dell della delle dello di dove e è ed fra gli ha hanno i il in l la le lo ma ne né negli nei nel
        nell nella nelle nello non o ogni oppure per pero piu puo quando se senza si sia sola soli solo sono su sua
        sue sugli sui sul sull sulla sulle suo tra un una uno""".split()  # noqa: SIM905
    ),
    ending=r"h?i?[aeio]$",
    before_bound={
        ">=": r"almeno|come minimo|raggiung\w+|a (?:partire|decorrere) da\w*|(?:pari|uguale) o (?:superior|maggior)[ei]"
        r"|(?:superior|maggior)[ei] o (?:pari|ugual[ei])",
        "<=": rf"al massimo|al piu(?: tardi)?|(?:fino|sino) {_IT_TO}|entro|(?:pari|uguale) o (?:inferior|minor)[ei]"
        r"|(?:inferior|minor)[ei] o (?:pari|ugual[ei])",
        ">": rf"piu(?: alt[aoei]| grand[ei]| tardi)? {_IT_OF}|oltre|super(?:a|ano|i|ino|are|arne|at[aoie]|ior[ei])"
        rf"|maggior[ei] {_IT_OF}|ecced\w+|sopra|dopo|successiv[aoie] {_IT_TO}|posterior[ei]",
        "<": rf"meno {_IT_OF}|piu (?:bass|piccol)[aoei] {_IT_OF}|inferior[ei]|minor[ei] {_IT_OF}|sotto|prima {_IT_OF}"
        r"|preced(?:e|ono|ere|a)|anterior[ei]",
    },
    after_bound={">=": r"o piu|o oltre|in poi|in su", "<=": r"o meno|in giu"},
    prevailing=r"preval(?:e|gono|ga)",
    over=r"su|sul\w*|sui|sugli",
    strict_verb=r"super(?:a|ano|i|are|arne)|ecced\w+|preced(?:e|ono|ere)|preval\w+|piu \w+",
    outside=r"fuori",
    within=r"da|nei|negli|nelle|ultim[ie]|prim[ie]",
    before_day={">=": r"dal|dall", "<=": r"al|all"},
    plain_denial=r"non",
    denial=r"non|né|neppure|nemmeno|nessun\w*|mai|senza",
    exception=r"salv[oa]|tranne|eccetto|esclus[aoie]|divers[aoie] da\w*|altr[aoie]|a meno che",
    requirement=r"dev(?:e|ono)|va|vanno|occorr\w+|serv(?:e|ono)|sol(?:o|tanto) (?:se|quando|con)|purché|richie\w+",
    whole=r"inter[oa]|tutt[oa]|totale",
    least=r"(?:il|la) (?:minore|piu (?:bass[oa]|breve|piccol[oa]))|se viene prima|entro il limite|al piu tardi"
    r"|senza superare",
    greatest=r"(?:il|la) (?:maggiore|piu (?:alt[oa]|lung[oa]|grande|elevat[oa]))|se viene dopo|al piu presto",
    falls_to=rf"(?:scend(?:e|ono)|cala(?:no)?|riduc(?:e|ono)|ridott[aoie]|abbassa(?:no|t[aoie])?) {_IT_TO}",
    rises_to=rf"(?:sal(?:e|gono)|(?:aumenta|eleva|alza)(?:no|t[aoie])?) {_IT_TO}",
    less=r"meno(?= (?:il|lo|la|l|i|gli|le)\b)|tolt[aoie]|togl(?:ie|iendo)|tolgono|dedott[aoie]|detratt[aoie]|al netto"
    rf"|diminuit[aoie](?= {_IT_OF}\b)",
    plus=rf"piu(?= (?:il|lo|la|l|i|gli|le)\b)|aggiung(?:e|ono|endo)|(?:aumentat|maggiorat)[aoie](?= {_IT_OF}\b)",
    both=r"e|ed|nonché",
    either=r"o|oppure|ovvero",
    also=r"anche|né|nemmeno|neppure|salvo|altrimenti",
    without=r"senza",
    only=r"solo|sol[aei]|soltanto",
    absence=r"manc(?:a|ano|ant[ei]|anza)|assen[tz]\w+|non (?:è|sono) indicat\w|(?:va|vanno) indicat\w",
    earlier=r"prima|precedenti",
    later=r"dopo|successivi|da|dal|dall|dalla",
    inclusive=r"compres[oa]|inclus[oa]",
    span=(r"da|dal|dall|dalle|tra|tra il", r"a|al|all|alle|e|e il"),
    before_clock=r"ore",
    before_singular=r"il|del|al|dal|nel|sul",
    kinds="data giorno quota numero importo coefficiente",
    scales=(
        "minimo massimo",
        "min max",
        "basso medio alto",
        "inferiore superiore",
        "breve lungo",
        "minore maggiore",
        "normale tardivo",
    ),
    floors="minimo",
    caps="massimo massimale tetto",
    starts="inizio decorrenza apertura",
    ends="fine termine scadenza chiusura ultimo",
    deductions="sconto riduzione detrazione deduzione recupero anticipo",
    capped=r"(?:non|né|senza) (?:\w+ ){0,3}(?:super\w+|piu d\w+)"
    r"|fino a(?:l|lla)?(?= \{\{|\s+massimo)|al piu|al massimo|la minore",
    lacking=r"manca\w*|dev(?:e|ono) (?:riportare|indicare)|(?:va|vanno) indicat\w|ma non|divers[aoie]",
    reduced=r"scontat[aoie]|scont[io]|si toglie|tolt[aoie]|meno (?:il|la|lo|l)|cio che resta|cio che rimane"
    r"|diminuit[aoie]",
    multiples="singolo doppio triplo quadruplo quintuplo",
    assumed=r"si (?:assum|presum|consider|intend)\w+",
    since=r"dal|dall|dalla|da quando",
    condition=r"se|quando|qualora|chi",
    besides=rf"oltre {_IT_TO}|anche se",
    no_saturdays=r"(?:esclus[io]|senza contare) (?:i |il )?sabat[io]|sabat[io] e festivi non",
    cues={
        "+": r"piu(?! (?:di|del\w*|alt\w|bass\w))|in piu|somm\w+\b(?! assicurat)|aggiun\w+|aument\w+|maggiora\w+"
        r"|insieme|complessiv\w"
        r"|compres\w|cumul\w+|integra\w*",
        "-": r"meno|tolt\w|tog[l]\w+|tolg\w+|de(?:dott|tra|duz|duc)\w+|nett\w|sconta\w+|scont[io]|rid[ou]\w+|diminu\w+"
        r"|rest\w+|resid\w+|riman\w+|rimast\w|lascia\w*|differenza|supera\w*|oltre|ecced\w+|manca\w*|altr[aeio]"
        r"|senza|tolleranza|preval\w+|varia\w*|degrado",
        "date -": r"prima|preced\w+|anticip\w+|ultim[ie]",
        "date +": r"dopo|entro|da|dal\w*|successiv\w|passat\w|trascors\w|termine|dura\w*|carenza",
        "min": r"minor[ei]|meno|piu (?:bass|brev|piccol|precoc)\w|massim\w+|al piu"
        r"|non (?:\w+ ){0,3}(?:piu d\w+|oltre|super\w+)"
        r"|senza superare|fino|limit\w+|tetto|prim[ao]|entro",
        "max": r"maggior[ei]|piu (?:alt|lung|grand|elevat|tard)\w|minim\w|almeno"
        r"|non (?:\w+ ){0,5}(?:prima|meno|inferior\w|preced\w+)"
        r"|ultim\w|al piu presto|comunque|finché|di piu|negativ\w",
        "/": r"proporzion\w+|rapport\w|divi[sd]\w+|ogni|medi[ao]|quot[ae]|part[ei]|deriva\w*|punti|stato d.uso",
        "all": r"tutt[aeio]|ogni|ciascun\w?|ognun\w|nessun\w?|inter[aoei]|sol(?:o|tanto)",
        "floor": r"difetto|(?<!per\s)inter[aeio]|complet\w+|compiut\w|tronc\w+",
        "ceil": r"eccesso|iniziat\w|incomplet\w|frazion\w+|almeno|superiore",
    },
)

ENGLISH = Phrases(
    function_words=frozenset(
        """a all an and any are as at be by each for from has have if in is it its no not of on only or s than that
        the their this to when where which with without""".split()  # noqa: SIM905
    ),
    ending=r"(?:ies|es|s|e|y)$",
    before_bound={
        ">=": r"at least|reach(?:es)?|on or after|(?:greater|more) than or equal to|equals? or exceeds?|a minimum of",
        "<=": r"at most|up to|within|until|on or before|less than or equal to|a maximum of",
        ">": r"(?:more|greater|higher|later|longer|older) than|over|above|exceed(?:s|ing)?|in excess of|after|beyond",
        "<": r"(?:less|fewer|lower|earlier|shorter|younger) than|under|below|before|prior to",
    },
    after_bound={">=": r"or (?:more|over|above|later|longer|older)|onwards", "<=": r"or (?:less|fewer|under|earlier)"},
    prevailing=r"prevails?|predominates?",
    over=r"over",
    strict_verb=r"exceed\w*|preced\w+|prevail\w*|predominat\w+|\w+ than",
    outside=r"outside",
    within=r"last|first",
    before_day={">=": r"from|since", "<=": r"by|to|through"},
    plain_denial=r"not",
    denial=r"not|no|never|nor|cannot|without",
    exception=r"except|unless|other|excluding|outside",
    requirement=r"must|shall|only (?:if|when|where)|provided|needs?|requires?",
    whole=r"whole|entire|total|full",
    least=r"the (?:lesser|lower|lowest|smaller|smallest|earlier|earliest) of|whichever is (?:less|lower|earlier)",
    greatest=r"the (?:greater|greatest|higher|highest|larger|later|latest) of|whichever is (?:greater|higher|later)",
    falls_to=r"(?:falls?|drops?|reduced|lowered) to",
    rises_to=r"(?:rises?|increase[sd]?|raised) to",
    less=r"less(?! than)|minus|net of|deducting|reduced by",
    plus=r"plus|adding|increased by",
    both=r"and",
    either=r"or",
    also=r"also|nor|even|unless|otherwise",
    without=r"without|no",
    only=r"only",
    absence=r"missing|absent|lack\w*",
    earlier=r"before|earlier|prior",
    later=r"after|later|from",
    inclusive=r"inclusive|included",
    span=(r"from|between", r"to|and"),
    before_clock=r"(?!)",
    before_singular=r"(?!)",
    kinds="date day share number amount",
    scales=("minimum maximum", "min max", "low medium high", "lower upper", "short long", "floor cap", "least most"),
    floors="minimum floor",
    caps="maximum cap ceiling",
    starts="start beginning",
    ends="end deadline expiry last",
    deductions="discount reduction deduction rebate",
    capped=r"up to|at most|not? more than|not exceed\w*|the lesser",
    lacking=r"missing|must (?:state|give)|but not|differs? from",
    reduced=r"discounted|deducted|reduced by|minus|what remains",
    multiples="single double triple quadruple quintuple",
    assumed=r"(?:assumed|presumed|taken)",
    since=r"from|since",
    condition=r"if|when|where",
    besides=r"besides|as well as|even if",
    no_saturdays=r"(?:excluding|not counting) (?:saturdays|weekends)",
    cues={
        "+": r"plus|add\w*|sum|total|together|increase\w*|also|with|above|over|includ\w+",
        "-": r"less|minus|deduct\w*|net|reduc\w+|discount\w*|remain\w+|left|rest|differen\w+|exce\w+|above|over|other",
        "date -": r"before|earlier|prior|preced\w+|advance|last",
        "date +": r"after|within|from|later|of|for",
        "min": r"less\w*|lowe\w+|small\w+|earli\w+|at most|up to|maximum|limit\w*|cap\w*"
        r"|not? (?:\w+ ){0,3}(?:more|exceed\w*)"
        r"|first|ends?|until",
        "max": r"great\w+|highe\w+|large\w+|late\w+|at least|minimum|not? (?:\w+ ){0,3}(?:less|before|below)|last"
        r"|starts?",
        "/": r"proportion\w*|rat(?:io|a)|divi\w+|per|each|every|average|mean|share|part",
        "all": r"all|every|each|none|no|whole|only",
        "floor": r"down|whole|full|complete\w*",
        "ceil": r"up|started|begun|part|at least",
    },
)

PHRASES = {"it": ITALIAN, "en": ENGLISH}
