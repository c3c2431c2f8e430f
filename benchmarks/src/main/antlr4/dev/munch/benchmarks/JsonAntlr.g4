lexer grammar JsonAntlr;

SPACE : [ \t\r\n]+ -> skip ;
STRING : '"' (~["\\\u0000-\u001F] | '\\' ["\\/bfnrt] | '\\u' Hex Hex Hex Hex)* '"' ;
NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+-]? [0-9]+)? ;
TRUE : 'true' ;
FALSE : 'false' ;
NULL : 'null' ;
LEFT_BRACE : '{' ;
RIGHT_BRACE : '}' ;
LEFT_BRACKET : '[' ;
RIGHT_BRACKET : ']' ;
COLON : ':' ;
COMMA : ',' ;

fragment Hex : [0-9a-fA-F] ;
