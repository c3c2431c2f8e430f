package dev.munch.benchmarks;

%%
%class RareFlex
%type RareToken
%include peer.options

%%

https?"://"[^ \t\r\n\"<>]+ { return RareToken.URL; }
"TODO("[a-z]+")" { return RareToken.TASK; }
[^] {}
