# Written by `clausola baseline`: digests of each clause's text and logic, as last accepted to say the same.
# `clausola check` reports a clause in which only one of the two has changed since.
baseline: |
  bollettino text=c9b1938d
  chi_rileva_il_danno text=6c9c8faf
  comunicazioni text=a4fb9c19
  esagerazione_dolosa text=9be786a3
  esito_dell_appello text=8296f007
  incontro_dei_periti text=2a07b532 parameters=74f7201a set.termine_incontro_periti=f4fe3ea2
  ispezioni text=1013a33a
  mandato_del_perito text=d8b7d113
  modifiche text=21a30d05
  nomina_del_secondo_perito text=ff9113c7 parameters=e33bf8ca set.termine_nomina_perito=8599ed47
  pagamento_dell_indennizzo text=99150be2
  rettifiche text=42ede875 parameters=9c1a2fba set.termine_rettifica=924f68aa
  richiesta_di_appello text=2f653518 parameters=e33bf8ca set.termine_appello=7c146493
  rinvio_alla_legge text=1c341a61
  stato_dei_luoghi text=f88694a7
  terzo_perito text=82845dcd
