package dev.munch.benchmarks;

%%
%class RollbackFlex
%include rollback.rules
