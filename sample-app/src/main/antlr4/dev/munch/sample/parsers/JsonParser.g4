parser grammar JsonParser;

// The names are those of JsonToken. There is no lexer grammar.
tokens { STRING, NUMBER, TRUE, FALSE, NULL, LEFT_BRACE, RIGHT_BRACE, LEFT_BRACKET, RIGHT_BRACKET, COLON, COMMA }

document : value EOF ;
value : object | array | STRING | NUMBER | TRUE | FALSE | NULL ;
object : LEFT_BRACE (member (COMMA member)*)? RIGHT_BRACE ;
member : STRING COLON value ;
array : LEFT_BRACKET (value (COMMA value)*)? RIGHT_BRACKET ;
