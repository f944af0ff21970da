"""The workbench: server-rendered pages over the same services as the API.

To add an area: a module with a `router = pages()` listed in `app.py`, whose routes take `context: PageContextDep`; its
templates under ui_templates/workbench/; its words in ui_templates/workbench/words/AREA.yaml.
"""
