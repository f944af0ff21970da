# The colours of every format.
ink: "#1c2430"
accent: "#1f3a5f"
quiet: "#566070"
rule: "#b9c1cc"
wash: "#eef1f5"
added: "#17662f"
removed: "#a82222"
# Clauses that stand out. Each also has a bar, a label and bold type, so that a photocopy loses nothing.
panels:
  limitation: {colour: "#965a00", wash: "#fdf4e1"}
  exclusion: {colour: "#a82222", wash: "#fcecea"}
  forfeiture: {colour: "#6b2d86", wash: "#f5edf9"}
  duty: {colour: "#17588f", wash: "#e9f2fa"}
  inactive: {colour: "#566070", wash: "#f3f4f6"}
# The DIP's icons and signs, in the colours that Regulation (EU) 2017/1469 gives them.
sections:
  insured: {colour: "#1e8a3c", mark: ✓}
  not_insured: {colour: "#d21f26", mark: ✗}
  limits: {colour: "#ec7a08", mark: "!"}
  where: {colour: "#1668b8", mark: ✓}
  duties: {colour: "#1e8a3c"}
  payment: {colour: "#e8b400"}
  period: {colour: "#1668b8"}
  cancellation: {colour: "#111111"}
lines:
  - {colour: "#1f3a5f", dashes: none}
  - {colour: "#c8551b", dashes: 7 3}
  - {colour: "#1b8a6b", dashes: 2 3}
  - {colour: "#8e44ad", dashes: 9 3 2 3}
  - {colour: "#9a7b00", dashes: 13 4}
  - {colour: "#2f8fd0", dashes: 4 4}
