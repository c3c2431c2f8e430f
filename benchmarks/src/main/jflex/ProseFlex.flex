package dev.munch.benchmarks;

%%
%class ProseFlex
%type ProseToken
%include peer.options

%%

[\t\r\n\p{Z}]+ {}
\p{L}[\p{L}\p{M}]* { return ProseToken.WORD; }
\p{N}+ { return ProseToken.NUMBER; }
[\p{P}\p{S}] { return ProseToken.SIGN; }
