lexer grammar TemplateAntlr;

options { caseInsensitive = true; }
tokens { FUNCTION }

TEXT : ~'{'+ | '{' ;
RAW : '{%' ' '* 'raw' ' '* '%}' .*? '{%' ' '* 'endraw' ' '* '%}' ;
OPEN_OUTPUT : '{{' -> pushMode(CODE) ;
OPEN_TAG : '{%' -> pushMode(CODE) ;
OPEN_COMMENT : '{#' -> pushMode(OUTER_COMMENT), more ;

fragment Name options { caseInsensitive = false; } : [\p{XID_Start}_] [\p{XID_Continue}]* ;

mode OUTER_COMMENT;
OUTER_OPEN : '{#' -> pushMode(INNER_COMMENT), more ;
COMMENT : '#}' -> popMode ;
OUTER_TEXT : (~[{#]+ | [{#]) -> more ;

mode INNER_COMMENT;
INNER_OPEN : '{#' -> pushMode(INNER_COMMENT), more ;
INNER_CLOSE : '#}' -> popMode, more ;
INNER_TEXT : (~[{#]+ | [{#]) -> more ;

mode STRING;
STRING_TEXT : (~["\\$] | '\\' ["\\$n])+ | '$' ;
CLOSE_STRING : '"' -> popMode ;
OPEN_INTERPOLATION : '${' -> pushMode(INTERPOLATION) ;

mode CODE;
CLOSE_OUTPUT : '}}' -> popMode ;
CLOSE_TAG : '%}' -> popMode ;
OPEN_STRING : '"' -> pushMode(STRING) ;
IF : 'if' ;
ELSE : 'else' ;
FOR : 'for' ;
IN : 'in' ;
END : 'end' ;
// A predicate would switch off ANTLR's DFA cache, so the look-ahead is an action.
NAME : Name { setType(_input.LA(1) == '(' ? FUNCTION : NAME); } ;
NUMBER : [0-9]+ ('.' [0-9]+)? ;
OPERATOR : ([-+*/<>|.,()] | [<>=!] '=') ;
SPACE : [ \t\r\n]+ -> skip ;

mode INTERPOLATION;
CLOSE_INTERPOLATION : '}' -> popMode ;
INNER_OPEN_STRING : '"' -> type(OPEN_STRING), pushMode(STRING) ;
INNER_IF : 'if' -> type(IF) ;
INNER_ELSE : 'else' -> type(ELSE) ;
INNER_FOR : 'for' -> type(FOR) ;
INNER_IN : 'in' -> type(IN) ;
INNER_END : 'end' -> type(END) ;
INNER_NAME : Name { setType(_input.LA(1) == '(' ? FUNCTION : NAME); } ;
INNER_NUMBER : [0-9]+ ('.' [0-9]+)? -> type(NUMBER) ;
INNER_OPERATOR : ([-+*/<>|.,()] | [<>=!] '=') -> type(OPERATOR) ;
INNER_SPACE : [ \t\r\n]+ -> skip ;
