/*
 * What npm reads beyond its BNF. A rule here replaces the rule of that name in Bnf.g4; {loose}?
 * marks what only the loose option reads. Each departure has an example in backticks, which a test
 * runs. A line that starts with "Refused" has texts that the rule lets through, but npm does not.
 */
grammar Npm;
import Bnf;

@parser::members { bool loose = false; }

// White space around the whole range: ` 1.2.3 `
text      : SPACE? rangeSet SPACE? EOF ;

// The bars are one token, so that a third bar is not a second logical-or.

// Any white space around the bars, such as a tab or a line break
logicalOr : SPACE? '||' SPACE? ;

// Loose, words that mean nothing: `>=1.2.3 and <2`
// Refused, a number after a wildcard, in a version without an operator: `1.x.3` `x.1`
simple    : primitive | partial | tilde | caret | {loose}? junk ;

// Space after the operator: `>= 1.2`
// Space inside the operator: `> =1.2`
// Python's doubled equals sign, before fewer than three numbers: `==20` `==1.2`
// Loose, a doubled equals sign set apart: `== 1.2.3`
// Refused, a doubled equals sign before all three numbers: `==1.2.3`
// Refused, a number after a wildcard: `>=1.x.3`
primitive : ( '<' | '>' ) SPACE '=' partial
          | ( ( '<' | '>' ) '='? | '=' ) SPACE? partial
          | '=' SPACE? '=' partial
          | '=' {loose}? '=' SPACE partial
          ;

// Build metadata after fewer than three numbers: `1.2+build`
// Refused, a number after a wildcard, except in a tilde, caret or hyphen range: `1.x.3`
partial   : prefix? xr ( '.' xr ( '.' xr qualifier | '+' build )? | '+' build )? ;

// Loose, leading zeros: `01.02.03`
// Refused, a number above 2^53-1, typed or worked out: `9007199254740992.0.0` `^9007199254740991`
nr        : '0' | NONZERO ( '0' | NONZERO )* | {loose}? '0' ( '0' | NONZERO )+ ;

// Space after the tilde: `~ 1.2`
// Ruby's spelling: `~> 1.2`
// Python's spelling: `~=1.2`
tilde     : '~' ( SPACE? '>' )? ( SPACE? '=' )? SPACE? partial ;

// Space after the caret: `^ 1.2`
// An equals sign after the caret: `^=1.2`
caret     : '^' ( SPACE? '=' )? SPACE? partial ;

// Loose, a prerelease without its hyphen: `1.2.3beta`
// Refused, a leading zero in a number of the prerelease: `1.2.3-01`
qualifier : ( '-' pre | {loose}? glued )? ( '+' build )? ;

// The BNF's alternative nr is left out, as the other one covers it and it costs lookahead.

// The same identifiers as in the BNF
// Refused, a number with a leading zero, unless it is build metadata: `1.2.3-01` `1.2.3-rc.007`
part      : ( '-' | '0' | NONZERO | 'x' | 'X' | 'v' | LETTER )+ ;

// A v before a version: `v1.2.3`
// Loose, any run of v and equals signs: `v=1.2.3`
prefix    : 'v' | {loose}? ( 'v' | '=' )+ ;

// Loose, a prerelease that needs no hyphen, as it does not start with a digit: `1.2.3rc1.2`
glued     : ( '-' | 'x' | 'X' | 'v' | LETTER ) part? ( '.' part )* ;

// Loose, any other word, which is dropped: `1.2.3 latest`
// Loose, an operator keeps its version with it, inside junk too: `1.x != 1.2.3`
junk      : ( ( '~' | '^' ) SPACE
            | ( '<' | '>' | '=' ) SPACE ( 'v' | '=' )* ( '0' | NONZERO | 'x' | 'X' | '*' )
            | ~( SPACE | '||' )
            )+
          ;

// The library scans versions directly, and a test holds it to this rule.

// One version on its own, rather than in a range: `v1.2.3-rc.1`
// Refused, an equals sign, which only semrange reads before a version: `=1.2.3`
// Refused, a leading zero in a number of the prerelease: `1.2.3-01`
// Refused, a number above 2^53-1, or more than 256 characters in all: `9007199254740992.0.0`
version   : SPACE? ( 'v' | '=' | {loose}? ( 'v' | '=' | SPACE )+ )?
            nr '.' nr '.' nr qualifier SPACE? EOF
          ;

// Any run of JavaScript's white space where the BNF has one space: `>=1.2  <2`
SPACE     : [\t-\r \u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]+ ;
