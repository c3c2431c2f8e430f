package dev.munch.benchmarks;

import dev.munch.sample.JavaToken;

%%
%class JavaPlaceFlex
%line
%column
%include java.rules
