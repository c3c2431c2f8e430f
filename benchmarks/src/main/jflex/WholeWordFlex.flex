package dev.munch.benchmarks;

%%
%class WholeWordFlex
%type WholeWordToken
%include peer.options

%%

get|set|add|put { return WholeWordToken.VERB; }
[0-9]+ { return WholeWordToken.NUMBER; }
// JFlex has no word boundary, so all other words are matched too.
[a-zA-Z0-9_]+|[^a-zA-Z0-9_]+ {}
