package dev.munch.benchmarks;

%%
%class RollbackFlex
%type RollbackToken
%include peer.options

%%

a { return RollbackToken.A; }
a*b { return RollbackToken.LIST; }
x / x*y { return RollbackToken.AHEAD; }
