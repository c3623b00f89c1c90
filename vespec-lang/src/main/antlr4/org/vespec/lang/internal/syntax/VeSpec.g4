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
    SPEC_NAME, IMPORT, PACKET_TYPES, BUS, VARS, HISTORY_VARS, EVENTS, PROPERTIES, CONSTANTS, CONDITIONS, SIGNALS,
    SIGNAL_SOURCE, PORT_CHECK, EACH, REQUIRE, PER, WHEN, FOR, IN, TEMPLATE,
    RULE_NAME,       // a name that opens a rule
    DEFINED_NAME,    // a name that opens an event, a constant or a condition
    TEMPLATE_NAME,   // a name that opens the use of a template
    KEY,             // a name that opens an attribute
    PLAIN_ATTRIBUTE, // all of "Key: x;" where x is one word, which spares the parser most of a long list of signals
    FUNCTION,        // a name that is called
    QUANTIFIER,      // the same, with a loop in its brackets
    TABLE_NAME,      // a name before a key in square brackets
    KEY_END,         // the bracket that closes that key
    CLAUSE,          // a word of a sentence
    NEGATIVE,        // a minus sign with no left operand
    PREVIOUS,        // (*)
    ALWAYS,          // []
    HISTORICALLY,    // [*]
    JAVA_BLOCK,      // { ... }
    JAVA_TEXT        // all up to a semicolon
}

file          : part* EOF ;
setting       : formula EOF ;
cell          : sentence ';'? EOF ;

part          : specification | importing | packetTypes | bus | vars | historyVars | events | constants | conditions
              | signals | signalSource | portCheck | properties | property | requirement | loop | template | use ;
specification : SPEC_NAME '(' (parameter ',' parameter)? ')' parts ;
parameter     : NAME (NAME | '[' | ']')* ;
parts         : '{' part* '}' ;

loop          : FOR rounds parts ;
rounds        : NAME IN range (',' range)* ;
range         : formula ('..' formula)? ;
template      : TEMPLATE NAME '(' item (',' item)* ')' parts ;
use           : TEMPLATE_NAME NAME attributes ;

importing     : IMPORT (NAME | STRING) (attributes | ';') ;
packetTypes   : PACKET_TYPES '=' NAME (('|' | ',') NAME)* ';' ;
bus           : BUS '=' NAME ';' ;
vars          : VARS '{' group* '}' ;
group         : NAME declarations ;
historyVars   : HISTORY_VARS declarations ;
signals       : SIGNALS signalList ;
signalList    : '{' (declaration | signalLoop)* '}' ;
signalLoop    : FOR rounds signalList ;
signalSource  : SIGNAL_SOURCE attributes ;
portCheck     : PORT_CHECK attributes ;
declarations  : '{' declaration* '}' ;
declaration   : NAME attributes ;
attributes    : '{' attribute* '}' ;
attribute     : PLAIN_ATTRIBUTE | KEY (JAVA_BLOCK | ':' value ';') ;
value         : JAVA_TEXT | item (',' item)* ;
item          : formula ('=' formula)? ;

events        : EVENTS '{' event* '}' ;
event         : DEFINED_NAME '=' (JAVA_BLOCK | JAVA_TEXT ';') ;
constants     : CONSTANTS definitions ;
conditions    : CONDITIONS definitions ;
definitions   : '{' definition* '}' ;
definition    : DEFINED_NAME '=' (formula ';' | table) ;
table         : '{' (row (',' row)*)? '}' ;
row           : formula (':' formula)? ;

properties    : PROPERTIES '{' (property | requirement | loop)* '}' ;
property      : (EACH? heading)? formula ';'? handler* ;
requirement   : REQUIRE heading sentence ';' handler* ;
heading       : RULE_NAME attributes? (PER NAME (',' NAME)*)? (WHEN formula)? ':' ;
handler       : '@' NAME focus? JAVA_BLOCK ;
focus         : '(' ('*' | NAME ('|' NAME)*)? ')' ;

// Any words in any order: the checker knows the sentences, and can say what is wrong with one.
sentence      : (formula | clause) clause* ;
clause        : CLAUSE (formula (',' formula)*)? ;

// Loosest first. Chains are flat here; NodeBuilder groups them.
formula       : implication (IFF implication)* ;
implication   : disjunction (IMPLIES disjunction)* ;
disjunction   : conjunction (OR conjunction)* ;
conjunction   : until (AND until)* ;
until         : prefixed ((UNTIL | SINCE) bound? prefixed)* ;
prefixed      : (NOT | (NEXT | PREVIOUS | ALWAYS | EVENTUALLY | HISTORICALLY | ONCE) bound?)* arithmetic ;
bound         : '[' arithmetic ',' arithmetic ']' ;
arithmetic    : signed ((COMPARE | '^' | '&' | SHIFT | '+' | '-' | '*' | '/' | '%') signed)* ;
signed        : NEGATIVE* atom ;
atom          : NAME | NUMBER | STRING | TRUE | FALSE | '(' formula ')' | TABLE_NAME '[' formula KEY_END
              | FUNCTION '(' formula (',' formula)* (WHEN formula)? ')' | QUANTIFIER '(' rounds ':' formula ')' ;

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
CARET        : '^' ;
SHIFT        : '<<' | '>>' ;
DOTS         : '..' ;

JAVA_OPERATOR : '.' | '...' | '::' | '?' | '~' | '++' | '--' | '>>>' | ('<<' | '>>' | '>>>') '=' | [+\-*/%&|^] '=' ;

// Loose on purpose: a number takes its suffix or unit with it, and Tokenizer cuts "1..6" and checks letters.
NUMBER     : '.'? [0-9] (LETTER | HOLE | [0-9.])* | '.'? [0-9] [0-9._]* [eE] [+-] [0-9]+ LETTER* ;
NAME       : (LETTER | HOLE) (LETTER | HOLE | [0-9])* ;
TEXT_BLOCK : '"""' ('\\' . | ~'\\')*? '"""' ;
STRING     : '"' ('\\' ~'\n' | ~["\\\n])* '"' ;
CHARACTER  : '\'' ('\\' ~'\n' | ~['\\\n])* '\'' ;

SPACE            : [ \t\n\f\u001A\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip ;
COMMENT          : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;
UNCLOSED_COMMENT : '/*' ;
UNCLOSED_TEXT    : '"""' ;
STRAY            : . ;

fragment HOLE   : '${' LETTER (LETTER | [0-9])* '}' ;
fragment LETTER : [a-zA-Z_$\u00A1-\u1FFF\u200C-\u202E\u2030-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF] ;
