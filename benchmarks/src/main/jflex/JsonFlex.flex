package dev.munch.benchmarks;

import dev.munch.sample.JsonToken;

%%
%class JsonFlex
%type JsonToken
%include peer.options

%%

[ \t\r\n]+ {}
\"([^\"\\\x00-\x1F]|\\[\"\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" { return JsonToken.STRING; }
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? { return JsonToken.NUMBER; }
"true" { return JsonToken.TRUE; }
"false" { return JsonToken.FALSE; }
"null" { return JsonToken.NULL; }
"{" { return JsonToken.LEFT_BRACE; }
"}" { return JsonToken.RIGHT_BRACE; }
"[" { return JsonToken.LEFT_BRACKET; }
"]" { return JsonToken.RIGHT_BRACKET; }
":" { return JsonToken.COLON; }
"," { return JsonToken.COMMA; }
