package dev.munch.benchmarks;

import dev.munch.sample.JavaToken;

%%
%class JavaLinesFlex
%line
%column
%include java.rules
