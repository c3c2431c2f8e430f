package dev.munch.benchmarks;

%%
%class ProseLinesFlex
%line
%include prose.rules
