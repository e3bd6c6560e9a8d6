hyphenation: pt
quotes: ["“", "”", "‘", "’"]
labels:
  contents: Sumário
  abstract: Resumo
  note: Nota
  tip: Dica
  important: Importante
  warning: Aviso
  caution: Cuidado
  to: Para
  from: De
  cc: Cc
  date: Data
  subject: Assunto
  figure: Figura
  table: Tabela
  equation: Equação
  section: Seção
  listing: Listagem
  references: Referências
  and: e
  no-date: s.d.
