package dev.munch.benchmarks;

import dev.munch.sample.JsonToken;

%%
%class JsonLinesFlex
%line
%include json.rules
