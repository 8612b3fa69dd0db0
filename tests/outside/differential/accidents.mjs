// The slips that node-semver lets through in a range, as docs/differences.md lists them under
// "Accidents". Each function removes one kind of slip, and changes no range that is without it.

const xr = String.raw`(?:\d+|[xX*])`
const build = String.raw`\+[-\dA-Za-z]+(?:\.[-\dA-Za-z]+)*`
const wordStart = String.raw`(?<=^|[ |])`
const partialSoFar = String.raw`(?:^|[ |<>=~^])v*${xr}(?:\.${xr}(?:\.${xr}(?:[-A-Za-z][-.\w]*)?)?)?`

/** An operator and its version are one word, even with a space between them. */
export const words = /\|\||(?:[<>=] (?=[v=]*[\dxX*])|[~^] |(?!\|\|)[^ ])+/g

/** `+1.2.3` and `1.2.3+a+b`: build metadata anywhere but once at the end of a version. */
function withoutStrayBuild(text) {
  const inPlace = String.raw`((?<=${partialSoFar})${build}(?=$| |\|\|))`
  return text.replace(RegExp(`${inPlace}|${build}`, 'g'), '$1')
}

/** `1.2.3*`: a star, with any operator before it, in a word that is a comparator without it. */
function withoutStrayStar(text) {
  return text.replace(words, (word) => {
    const rest = word.replace(/[<>]?=? ?\*/, '')
    return /^[<>]? ?=? ?[v=]*\d+\.\d+\.\d/.test(rest) ? rest : word
  })
}

/** What npm.bnf allows between the start of an operator and the first number. */
const spellings = /^(?:[<>](?:=? ?| =)|(?:= ?=?)?|(?:~(?: ?>)?|\^)(?: ?=)? ?)v?$/

/** `vv1.x`: a run of `v`, `=` and spaces before a version. */
function withoutStrayPrefix(text) {
  const start = RegExp(`${wordStart}(?! )(~ ?>|[<>~^]|)[v= ]*(?=${xr})`, 'g')
  return text.replace(start, (all, operator) => (spellings.test(all) ? all : operator))
}

/** `=1.2 - 2`: such a run before one end of a hyphen range, where only a `v` may stand. */
function withoutPrefixInHyphenRange(text) {
  const end = `(?:v|[v= ]*)(${xr}[^ ]*)`
  const hyphen = RegExp(`^ ?${end} - ${end} ?$`)
  const plain = (range) =>
    /=|v[v ]/.test(range.replace(/-[-.\w]+|\+[-.\w]+/g, '')) ? '$1 - $2' : '$&'
  return text.replace(/[^|]+/g, (range) => range.replace(hyphen, plain(range)))
}

export const withSingleSpaces = (text) => text.replace(/\s+/g, ' ')

/** The text must have single spaces. */
export function withoutAccidents(text) {
  return withoutStrayStar(withoutStrayPrefix(withoutPrefixInHyphenRange(withoutStrayBuild(text))))
}

/** `1.2.34.5` and `1.2.x3`: a loose prerelease that has no hyphen and starts with a digit. */
export const hasGluedNumber = (word) =>
  RegExp(String.raw`^[\s<>=~^v]*${xr}\.${xr}\.(?:\d\d+\.|[xX*]\d)`).test(word)

/** In a loose range, any run of `v` and `=` is allowed, but these slips make a word junk. */
export const isLooseAccident = (word) =>
  hasGluedNumber(word) || withoutStrayStar(withoutStrayBuild(word)) !== word
