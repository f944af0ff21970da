text_too_long: Il testo supera i {most} caratteri.
write_a_text: Scrivi un testo.
write_a_line: Scrivi una riga da 1 a {most} caratteri.
write_a_date: Scrivi una data, come 2025-03-31.
choose_a_date: Scegli una data.
write_a_title: Scrivi un titolo.
