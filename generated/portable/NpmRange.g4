// The ranges that npm reads, made from semrange's npm.bnf. Start at rangeText.
// ISC licence: see the file LICENSE beside this one.
grammar NpmRange;

rangeText : rangeSet EOF ;
rangeSet  : space? range_ ( logicalOr range_ )* ;
logicalOr : '|' '|' space? ;
range_    : hyphen space?                    # hyphenRange
          | simple ( space simple )* space?  # comparatorSet
          |                                  # emptyRange
          ;
hyphen    : partial space '-' space partial ;
simple    : primitive  # comparison
          | ordered    # bareVersion
          | tilde      # tildeRange
          | caret      # caretRange
          ;
primitive : '<' space? ordered      # less
          | '>' space? ordered      # greater
          | '>' '=' space? ordered  # greaterOrEqual
          | '<' '=' space? ordered  # lessOrEqual
          | '=' space? ordered      # equal
          | '<' space '=' ordered   # lessOrEqual
          | '>' space '=' ordered   # greaterOrEqual
          | '=' space? '=' xRange   # equal
          ;
partial   : 'v'? xr ( '.' xr ( '.' xr qualifier? )? )? ( '+' build )? ;
ordered   : 'v'? nr '.' nr '.' nr qualifier? ( '+' build )?  # wholeVersion
          | xRange                                           # partialVersion
          ;
xRange    : 'v'? ( xr ( '.' x lastX? )? | nr '.' nr lastX? ) ( '+' build )? ;
lastX     : '.' x qualifier? ;
xr        : 'x'  # wildcardField
          | 'X'  # wildcardField
          | '*'  # wildcardField
          | nr   # numberField
          ;
x         : 'x'  # wildcard
          | 'X'  # wildcard
          | '*'  # wildcard
          ;
nr        : '0'                     # zero
          | DIGIT ( DIGIT | '0' )*  # positiveNumber
          ;
tilde     : '~' ( space? '>' )? ( space? '=' )? space? partial ;
caret     : '^' ( space? '=' )? space? partial ;
qualifier : '-' pre ;
pre       : prepart ( '.' prepart )* ;
prepart   : nr                                                         # numericIdentifier
          | ( DIGIT | '0' )* ( LETTER | 'v' | 'x' | '-' | 'X' ) part?  # wordIdentifier
          ;
build     : parts ;
parts     : part ( '.' part )* ;
part      : ( DIGIT | '0' | LETTER | 'v' | 'x' | '-' | 'X' )+ ;
space     : ( ' ' | '\t' | '\n' | '\u000B' | '\f' | '\r' )+ ;

DIGIT     : [1-9] ;
LETTER    : [A-WYZa-uwyz] ;
OTHER     : . ;
