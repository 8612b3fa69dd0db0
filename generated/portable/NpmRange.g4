// The ranges that npm reads, made from semrange's npm.bnf. Start at rangeText.
grammar NpmRange;

rangeText : rangeSet EOF ;
rangeSet  : space? range_ ( logicalOr range_ )* ;
logicalOr : '|' '|' space? ;
range_    : ( hyphen | simple ( space simple )* ) space? |  ;
hyphen    : partial space '-' space partial ;
simple    : primitive | ordered | tilde | caret ;
primitive : ( '<' | '>' | '>' '=' | '<' '=' | '=' ) space? ordered | ( '<' | '>' ) space '=' ordered | '=' space? '=' xRange ;
partial   : 'v'? xr ( '.' xr ( '.' xr qualifier? )? )? ( '+' build )? ;
ordered   : 'v'? nr '.' nr '.' nr qualifier? ( '+' build )? | xRange ;
xRange    : 'v'? ( xr ( '.' x lastX? )? | nr '.' nr lastX? ) ( '+' build )? ;
lastX     : '.' x qualifier? ;
xr        : 'x' | 'X' | '*' | nr ;
x         : 'x' | 'X' | '*' ;
nr        : '0' | DIGIT ( DIGIT | '0' )* ;
tilde     : '~' ( space? '>' )? ( space? '=' )? space? partial ;
caret     : '^' ( space? '=' )? space? partial ;
qualifier : '-' pre ;
pre       : prepart ( '.' prepart )* ;
prepart   : nr | ( DIGIT | '0' )* ( LETTER | 'v' | 'x' | '-' | 'X' ) part? ;
build     : parts ;
parts     : part ( '.' part )* ;
part      : ( DIGIT | '0' | LETTER | 'v' | 'x' | '-' | 'X' )+ ;
space     : ( ' ' | '\t' | '\n' | '\u000B' | '\f' | '\r' )+ ;

DIGIT     : [1-9] ;
LETTER    : [A-WYZa-uwyz] ;
OTHER     : . ;
