"""The `clausola` command."""

import typer

from api.cli import (
    backups,
    baseline,
    batch,
    check,
    demo,
    diff,
    evaluate,
    holders,
    impact,
    keys,
    mapping,
    new,
    registry,
    render,
    serve,
    show,
    sources,
    template,
    users,
)
from api.cli.language import with_language

app = typer.Typer(
    help="Insurance contract conditions as rulebooks. Exit status: 0 answered, 1 refused, 2 wrong call.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,  # the boxed help shows every flag as if it took a value
    pretty_exceptions_enable=False,
)


@app.command(
    "eval",
    help=evaluate.SUMMARY,
    add_help_option=False,
    context_settings={"allow_extra_args": True, "ignore_unknown_options": True},
)
def evaluate_one(context: typer.Context) -> None:
    evaluate.evaluate(context.args)


COMMANDS = (
    batch.batch, mapping.mapping, template.template, impact.impact,
    new.new, show.show, check.check, baseline.baseline, render.render, diff.diff,
    serve.serve, demo.demo,
)  # fmt: skip
for command in COMMANDS:
    summary = (command.__doc__ or "").partition("\n")[0]  # or the list cuts it short
    app.command(short_help=summary)(with_language(command))
GROUPS = {
    "sources": sources.app,
    "registry": registry.app,
    "users": users.app,
    "keys": keys.app,
    "holders": holders.app,
    "store": backups.app,
}
for name, group in GROUPS.items():
    for member in group.registered_commands:
        member.callback = member.callback and with_language(member.callback)
    app.add_typer(group, name=name)
