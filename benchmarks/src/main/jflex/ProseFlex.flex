package dev.munch.benchmarks;

%%
%class ProseFlex
%include prose.rules
