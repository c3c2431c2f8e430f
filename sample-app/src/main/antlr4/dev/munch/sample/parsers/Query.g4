grammar Query;

options { caseInsensitive = true; }

query : 'select' NAME (',' NAME)* 'from' NAME ('where' test ('and' test)*)? EOF ;
test : sum ('=' | '<=') sum ;
sum : sum '\\' sum | NAME | NUMBER | STRING ;

NAME : [a-z] ([a-z] | DIGIT)* ;
NUMBER : DIGIT+ ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ; // A quote within is doubled.
COMMENT : '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN) ;
SPACE : [ \t\r\n]+ -> skip ;

fragment DIGIT : [0-9] ;
