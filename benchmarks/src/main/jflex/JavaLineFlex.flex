package dev.munch.benchmarks;

import dev.munch.sample.JavaToken;

%%
%class JavaLineFlex
%line
%include java.rules
