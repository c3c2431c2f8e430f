lexer grammar ProseAntlr;

SPACE : [\t\r\n\p{Z}]+ -> skip ;
WORD : [\p{L}] [\p{L}\p{M}]* ;
NUMBER : [\p{N}]+ ;
SIGN : [\p{P}\p{S}] ;
