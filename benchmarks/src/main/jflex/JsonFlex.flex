package dev.munch.benchmarks;

import dev.munch.sample.JsonToken;

%%
%class JsonFlex
%include json.rules
