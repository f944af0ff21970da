# Answers for what it amends, and not for the clause on grapes.
format: 1
id: appendix
title: Polizza di prova
version: "1"
extends: polizza-base

amends:
  franchigia_ordinaria:
    parameters: {quota: 15%}
