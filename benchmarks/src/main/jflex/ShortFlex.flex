package dev.munch.benchmarks;

%%
%class ShortFlex
%type ShortToken
%include peer.options

%%

[ \n]+ {}
\p{L}+ { return ShortToken.WORD; }
"'" ~"'" | \" ~\" { return ShortToken.QUOTED; }
[^] { return ShortToken.ERROR; }
