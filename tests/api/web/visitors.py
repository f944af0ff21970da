"""A browser without scripts: it reads a page's forms and sends them as they stand, with some fields changed."""

import lxml.html
from fastapi.testclient import TestClient

from api.web.page_context import SESSION_COOKIE


class Page:
    def __init__(self, client, response):
        self.client, self.response, self.status = client, response, response.status_code
        self.html = lxml.html.fromstring(response.text, base_url=str(response.url))
        self.path = response.url.path

    def text(self, where="//main"):
        return " ".join(" ".join(found.text_content() for found in self.html.xpath(where)).split())

    def form(self, having):
        """The form with a field or a button of this name, or with this value."""
        return self.html.xpath("//form[.//*[@name=$having or @value=$having]]", having=having)[0]

    def fields(self, having):
        found = {}
        for name, value in self.form(having).form_values():
            found.setdefault(name, []).append(value.removeprefix("\n"))  # as a browser reads a <textarea>
        return found

    def value(self, name):
        return self.fields(name)[name][-1]

    def error(self, name):
        notes = self.html.xpath("//*[@name=$name]/@aria-describedby", name=name)[0]
        return self.text(f"//*[@id='{notes}']/*[@class='error']")

    def send(self, having, changes=None, **more):
        data = {**self.fields(having), **(changes or {}), **more}
        return Page(self.client, self.client.post(self.form(having).action or str(self.response.url), data=data))

    def control(self, group, label, n=0):
        """In a sentence, by what a person reads."""
        return self.html.xpath("//*[@role='group'][@aria-label=$g]//*[@aria-label=$l]", g=group, l=label)[n]

    def offered(self, group, label, n=0):
        return {o.text: o.get("value") for o in self.control(group, label, n).xpath(".//option[not(@hidden)]")}

    def set(self, group, label, text, n=0):
        control = self.control(group, label, n)
        value = self.offered(group, label, n)[text] if control.tag == "select" else text
        return self.send(control.name, {control.name: value})

    def press(self, button, changes=None, **more):
        return self.send(button, changes, do=button, **more)


class Visitor:
    def __init__(self, app, token=None, language="en"):
        self.client = TestClient(app, headers={"Accept-Language": language})
        if token:
            self.client.cookies.set(SESSION_COOKIE, token, domain="testserver.local")

    def open(self, url, **query):
        return Page(self.client, self.client.get(url, params=query or None))
