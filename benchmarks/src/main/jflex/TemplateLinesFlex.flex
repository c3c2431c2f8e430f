package dev.munch.benchmarks;

import dev.munch.sample.TemplateToken;

%%
%class TemplateLinesFlex
%line
%include template.rules
