%%
%public
%class Words
%type String
%line
%buffer 8
%{
  public String place() { return yyline + ":" + yystate(); }
%}
%xstate QUOTE
%%
^ "#" [a-z]*    { return "directive " + yytext(); }
[a-z]+ / "("    { return "call " + yytext(); }
\p{L}+          { return yytext() + ":" + yyline; }
\"              { yybegin(QUOTE); }
[^]             { }
<QUOTE> [^\"]* \" { yybegin(YYINITIAL); return "string " + yylength(); }
