/*
 * range.bnf, rule for rule. `semrange conform` proves that the two accept the same texts.
 * The ranges in backticks are the examples on the railroad page, and a test runs them.
 */
grammar Bnf;

// Any one of several ranges: `1.2.7 || >=1.2.9 <2.0.0`
rangeSet  : range ( logicalOr range )* ;

// Two bars, with or without spaces: `1.x || 3.x` `1.x||3.x`
logicalOr : SPACE* '|' '|' SPACE* ;

// Conditions that must all hold, or none at all: `>=1.2.7 <1.3.0` ``
range     : hyphen | simple ( SPACE simple )* | ;

// From one version up to and including another: `1.2.3 - 2.3.4` `1.2 - 2.3`
hyphen    : partial SPACE '-' SPACE partial ;

// One condition: `>=1.2.3` `1.2.x` `~1.2.3` `^1.2.3`
simple    : primitive | partial | tilde | caret ;

// A comparison: `>=1.2.3` `>1.2` `<=1.2`
primitive : ( '<' | '>' | '>' '=' | '<' '=' | '=' ) partial ;

// A version whose later numbers may be left out: `1` `1.2` `1.2.3`
partial   : xr ( '.' xr ( '.' xr qualifier? )? )? ;

// A number, or any number: `*` `1.x` `1.2.X`
xr        : 'x' | 'X' | '*' | nr ;

// A number without leading zeros: `0.10.200`
nr        : '0' | NONZERO ( '0' | NONZERO )* ;

// Later patches; or later minor versions too, if only the major is given: `~1.2.3` `~1.2` `~1`
tilde     : '~' partial ;

// Later versions that keep the first number that is not zero: `^1.2.3` `^0.2.3` `^0.0.3`
caret     : '^' partial ;

// A prerelease, build metadata, or both: `1.2.3-rc.1+sha.5114f85`
qualifier : ( '-' pre )? ( '+' build )? ;

// A prerelease, which lets other prereleases of the same three numbers match: `^1.2.3-beta.2`
pre       : parts ;

// Build metadata, which plays no part in matching: `1.2.3+20240131`
build     : parts ;

// Identifiers between dots: `>=1.0.0-alpha.1.x`
parts     : part ( '.' part )* ;

// One identifier: `>=1.0.0-7` `>=1.0.0-rc-1`
part      : nr | ( '-' | '0' | NONZERO | 'x' | 'X' | LETTER )+ ;

// The entry point. ANTLR needs to be told that nothing may follow.
text      : rangeSet EOF ;

// Every token is one character, so the parser rules alone define the language.
SPACE   : ' ' ;
NONZERO : [1-9] ;
LETTER  : [A-WYZa-wyz] ;
OTHER   : . ;
