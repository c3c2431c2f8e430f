package dev.munch.benchmarks;

import dev.munch.sample.TemplateToken;

%%
%class TemplateFlex
%include template.rules
