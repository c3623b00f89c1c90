/*
 * The VeSpec language.
 *
 * Only the operator words, true and false are reserved. Every other keyword leaves the lexer as a NAME, and Tagger gives
 * it one of the types listed under "tokens" where its place makes it a keyword. Tagger also folds each stretch of Java
 * into one token. After that one token of lookahead decides everything, so the parser never runs ANTLR's adaptive
 * prediction, which is slow on a cold JVM. GrammarTest keeps it so.
 */
grammar VeSpec;

tokens {
    SPEC_NAME, IMPORT, PACKET_TYPES, VARS, HISTORY_VARS, EVENTS, PROPERTIES, CONSTANTS, CONDITIONS, SIGNALS,
    SIGNAL_SOURCE, EACH, PER, WHEN,
    RULE_NAME,       // a name that opens a rule
    DEFINED_NAME,    // a name that opens an event, a constant or a condition
    KEY,             // a name that opens an attribute
    FUNCTION,        // a name that is called
    NEGATIVE,        // a minus sign with no left operand
    PREVIOUS,        // (*)
    ALWAYS,          // []
    HISTORICALLY,    // [*]
    JAVA_BLOCK,      // { ... }
    JAVA_TEXT        // all up to a semicolon
}

file          : part* EOF ;
setting       : formula EOF ;

part          : specification | importing | packetTypes | vars | historyVars | events | constants | conditions
              | signals | signalSource | properties | property ;
specification : SPEC_NAME '(' (parameter ',' parameter)? ')' parts ;
parameter     : NAME (NAME | '[' | ']')* ;
parts         : '{' part* '}' ;

importing     : IMPORT (NAME | STRING) (attributes | ';') ;
packetTypes   : PACKET_TYPES '=' NAME (('|' | ',') NAME)* ';' ;
vars          : VARS '{' group* '}' ;
group         : NAME declarations ;
historyVars   : HISTORY_VARS declarations ;
signals       : SIGNALS declarations ;
signalSource  : SIGNAL_SOURCE attributes ;
declarations  : '{' declaration* '}' ;
declaration   : NAME attributes ;
attributes    : '{' attribute* '}' ;
attribute     : KEY (JAVA_BLOCK | ':' value ';') ;
value         : JAVA_TEXT | formula ;

events        : EVENTS '{' event* '}' ;
event         : DEFINED_NAME '=' (JAVA_BLOCK | JAVA_TEXT ';') ;
constants     : CONSTANTS definitions ;
conditions    : CONDITIONS definitions ;
definitions   : '{' definition* '}' ;
definition    : DEFINED_NAME '=' formula ';' ;

properties    : PROPERTIES '{' property* '}' ;
property      : heading? formula ';'? handler* ;
heading       : EACH? RULE_NAME (PER NAME)? (WHEN formula)? ':' ;
handler       : '@' NAME focus? JAVA_BLOCK ;
focus         : '(' ('*' | NAME ('|' NAME)*)? ')' ;

// Loosest first. Chains are flat here; NodeBuilder groups them.
formula       : implication (IFF implication)* ;
implication   : disjunction (IMPLIES disjunction)* ;
disjunction   : conjunction (OR conjunction)* ;
conjunction   : until (AND until)* ;
until         : prefixed ((UNTIL | SINCE) bound? prefixed)* ;
prefixed      : (NOT | (NEXT | PREVIOUS | ALWAYS | EVENTUALLY | HISTORICALLY | ONCE) bound?)* comparison ;
bound         : '[' sum ',' sum ']' ;
comparison    : mask (COMPARE mask)* ;
mask          : sum ('&' sum)* ;
sum           : product (('+' | '-') product)* ;
product       : signed (('*' | '/' | '%') signed)* ;
signed        : NEGATIVE* atom ;
atom          : NAME | NUMBER | STRING | TRUE | FALSE | '(' formula ')' | FUNCTION '(' formula (WHEN formula)? ')' ;

NOT        : '!' | 'not' ;
NEXT       : 'o' ;  // Tagger makes one of "()" too
EVENTUALLY : '<>' ;
ONCE       : '<*>' ;
UNTIL      : 'U' ;
SINCE      : 'S' ;
AND        : '/\\' | 'and' | '&&' ;
OR         : '\\/' | 'or' | '||' ;
IMPLIES    : '=>' | '->' | 'implies' ;
IFF        : '<=>' | '<->' ;
TRUE       : 'true' ;
FALSE      : 'false' ;
COMPARE    : '<' | '<=' | '>' | '>=' | '==' | '!=' ;

OPEN_BRACE   : '{' ;
CLOSE_BRACE  : '}' ;
OPEN_ROUND   : '(' ;
CLOSE_ROUND  : ')' ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
SEMICOLON    : ';' ;
COLON        : ':' ;
COMMA        : ',' ;
EQUALS       : '=' ;
AT           : '@' ;
BAR          : '|' ;
AMPERSAND    : '&' ;
PLUS         : '+' ;
MINUS        : '-' ;
STAR         : '*' ;
SLASH        : '/' ;
PERCENT      : '%' ;

JAVA_OPERATOR : '.' | '...' | '::' | '?' | '~' | '^' | '++' | '--' | ('<<' | '>>' | '>>>') '='? | [+\-*/%&|^] '=' ;

// Loose on purpose: a number takes its suffix or unit with it, and Tokenizer checks the letters of a name.
NUMBER     : '.'? [0-9] (LETTER | [0-9.])* | '.'? [0-9] [0-9._]* [eE] [+-] [0-9]+ LETTER* ;
NAME       : LETTER (LETTER | [0-9])* ;
TEXT_BLOCK : '"""' ('\\' . | ~'\\')*? '"""' ;
STRING     : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
CHARACTER  : '\'' ('\\' ~'\n' | ~['\\\n])* '\'' ;

SPACE            : [ \t\n\f\u001A\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip ;
COMMENT          : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;
UNCLOSED_COMMENT : '/*' ;
UNCLOSED_TEXT    : '"""' ;
STRAY            : . ;

fragment LETTER : [a-zA-Z_$\u00A1-\u1FFF\u200C-\u202E\u2030-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF] ;
