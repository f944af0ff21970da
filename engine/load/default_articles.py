"""Where a shared part's clauses print when the contract that extends it does not place them."""

from engine.load.nodes import Items, Map
from engine.load.source import Source


class DefaultArticles:
    def __init__(self) -> None:
        self._articles: dict[str, Map] = {}  # several parts may add clauses to one
        self._article_of: dict[str, str] = {}  # by clause, in the order of printing

    def note(self, part: Source, layer: Map, new_clauses: list[str]) -> None:
        """A clause that the part's `default_articles` do not list goes under the part's title."""
        declared = layer.section("default_articles")
        for name in declared:
            self._articles.setdefault(name, declared.section(name))
            self._article_of |= {str(clause): name for clause, _ in declared.section(name).listed("clauses")}
        if isinstance(title := layer.get("title"), str) and part.abstract:
            for clause in new_clauses:
                self._article_of.setdefault(clause, title)

    def place(self, clauses: dict[str, Map], document: Map) -> None:
        """Adds the articles that are needed after the contract's own. One that it declares itself keeps its place."""
        unplaced: dict[str, Items] = {name: Items(spec.place) for name, spec in self._articles.items()}
        for name, article in self._article_of.items():
            if name in clauses and "article" not in clauses[name]:
                clause = clauses[name] = clauses[name].copy()
                clause.put("article", article, clause.place, clause.place)
                unplaced.setdefault(article, Items(clause.place)).add(name, clause.place)
        if not any(unplaced.values()):
            return
        articles = document.section("articles").copy()
        for name, listed in unplaced.items():
            if listed and name not in articles:
                spec = self._articles[name].copy() if name in self._articles else Map(listed.place)
                spec.put("title", spec.get("title", name), spec.place, spec.place)
                spec.put("clauses", listed, spec.place, spec.place)
                articles.put(name, spec, spec.place, spec.place)
        document.put("articles", articles, articles.place, articles.place)
