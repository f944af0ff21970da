"""The `clausola` command."""

import typer

from api.cli import batch, check, demo, diff, evaluate, impact, keys, registry, render, serve, template, users

app = typer.Typer(
    help="Insurance contract conditions as rulebooks. Exit status: 0 answered, 1 refused, 2 wrong call.",
    no_args_is_help=True,
    add_completion=False,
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


app.command()(batch.batch)
app.command()(template.template)
app.command()(impact.impact)
app.command()(check.check)
app.command()(render.render)
app.command()(diff.diff)
app.command()(serve.serve)
app.command()(demo.demo)
app.add_typer(registry.app, name="registry")
app.add_typer(users.app, name="users")
app.add_typer(keys.app, name="keys")
