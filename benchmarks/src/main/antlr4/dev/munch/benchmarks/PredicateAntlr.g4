lexer grammar PredicateAntlr;

import JavaAntlr;

@members { boolean assertIsKeyword = true; }

ASSERT : {assertIsKeyword}? 'assert' ;
