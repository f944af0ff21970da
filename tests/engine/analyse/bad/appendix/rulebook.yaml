# Amends a clause that its example does not reach, and adds a figure to its text.
format: 1
id: appendix
title: Polizza di prova
version: "1"
extends: polizza-base

amends:
  franchigia_uva:
    text: Per l'uva la franchigia è del {{ quota }}, anziché del 20%.
    parameters: {quota: 15%}
