package dev.munch.benchmarks;

import dev.munch.sample.JavaToken;

%%
%class JavaFlex
%include java.rules
