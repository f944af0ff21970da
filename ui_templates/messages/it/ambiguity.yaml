thousands_point: in «{figure}» il punto separa i decimali, non le migliaia. Per le migliaia scrivi {thousands}; per i decimali, {figure}0.
decimal_comma: la virgola divide «{figure}» in una casella e una riga vuota. I decimali hanno il punto, e le migliaia nessun segno.
