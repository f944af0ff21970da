# Sharing: a ceiling split over plots, so that the cents add up.
format: 1
id: pro-rata
title: One ceiling for several plots
version: "1"
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}

things:
  cert: {label: Certificate}
  plot: {label: Plot, in: cert, list: plots, identified_by: id, distinct_by: seq, ordered_by: seq, at_least: 1}

facts:
  cert:
    cap: {type: money, label: Ceiling}
  plot:
    id: {type: text, label: Plot number}
    due: {type: money, label: Amount assessed}
    seq:
      type: integer
      label: Place on the certificate
      default: 0
      assumption: Plots that are given no place come first, as the request lists them.

values:
  cert:
    payable: {type: money, label: Sum to be shared}
    total: {type: money, label: Paid on the certificate}
  plot:
    paid: {type: money, label: Payment}

articles:
  Art. 1: Ceiling

clauses:
  - id: ceiling
    article: Art. 1
    title: The most that is paid
    kind: limitation
    text: The insurer pays what is assessed on all the plots, up to the ceiling on the certificate.
    for: cert
    set:
      payable: min(sum(due for plots), cap)

  - id: apportionment
    article: Art. 1
    title: Each plot's part
    text: >-
      Each plot receives a part of that sum in proportion to its assessment, rounded down to the cent. The cents that
      remain go to the plots that the rounding cost most and, among equals, to those that come first.
    for: plot
    set:
      paid: share(floor(payable, 2) for plots by due)
      cert.total: sum(paid for plots)

questions:
  settlement:
    label: Settlement
    about: cert
    takes: cert
    result:
      total: total
      plots:
        list: plots
        result: {id: id, paid: paid}
