// node-semver with the bugs that ports tend to have, by topic.

import semver from 'semver'

/** A bug that misreads the range, in every function that takes one. */
const range =
  (pattern, replacement, option) =>
  (call, { fn, args, options }) => {
    if (fn === 'valid' || fn === 'compare' || (option && !options[option])) {
      return call({ fn, args, options })
    }
    const misread = args.at(-1).replace(pattern, replacement)
    return call({ fn, args: [...args.slice(0, -1), misread], options })
  }

/** A bug that misreads a version that stands alone. */
const version = (pattern, replacement) => (call, request) => {
  const misread = (text) => text.replace(pattern, replacement)
  return call(request.fn === 'valid' ? { ...request, args: request.args.map(misread) } : request)
}

/** A bug in the order of prereleases, which acts as if each identifier were another. */
const identifier = (pattern, replacement) => (call, request) => {
  const misread = (text) =>
    text.replace(/(?<=^[\d.]+-)[^+]+/, (prerelease) =>
      prerelease
        .split('.')
        .map((one) => one.replace(pattern, replacement))
        .join('.'),
    )
  return call(request.fn === 'compare' ? { ...request, args: request.args.map(misread) } : request)
}

const throwing = (name, isDue) => (call, request) => {
  if (request.fn === name && isDue(...request.args, request.options)) throw new Error('planted')
  return call(request)
}

export const bugs = {
  caret: {
    zeroPatch: range(/\^(0\.0\.\d)/g, '~$1'),
    zeroMinor: range(/\^(0\.[1-9]\S*)/g, '>=$1 <1.0.0-0'),
    dropsPrerelease: range(/(\^\d+\.\d+\.\d+)-[\w.]+/g, '$1'),
    majorAlone: range(/\^([1-9]\d*)(\.x)?(?![\d.])/g, '~$1.0'),
  },
  tilde: {
    majorAlone: range(/~(\d+)(?![\d.])/g, '~$1.0'),
    asCaret: range(/~([1-9]\d*\.\d+)(?![\d.])/g, '^$1'),
    dropsPrerelease: range(/(~\d+\.\d+\.\d+)-[\w.]+/g, '$1'),
  },
  primitives: {
    atMostPartial: range(/(<=\d+\.\d+)(?![\d.])/g, '$1.0'),
    greaterPartial: range(/(?<!~)(>\d+)(?![\d.])/g, '$1.0.0'),
    lessIncludes: range(/<(\d+\.\d+\.\d+)/g, '<=$1'),
    belowWildcard: range(/[<>]\*/g, '*'),
  },
  hyphen: {
    partialEnd: range(/( - \d+\.\d+)(?![\d.])/g, '$1.0'),
    endExcluded: range(/^(\S+) - (\d+\.\d+\.\d+)$/, '>=$1 <$2'),
    dropsPrerelease: range(/^([\d.]+)-\S+ - /, '$1 - '),
  },
  'x-ranges': {
    capital: range(/X/g, '?'),
    partialIsExact: range(/^(\d+\.\d+)$/, '$1.0'),
    emptyIsNothing: range(/^$/, '<*'),
  },
  sets: {
    twoAlternatives: range(/^([^|]*\|\|[^|]*)\|\|.*/, '$1'),
    emptyAlternative: range(/^\s*\|\||\|\|\s*$/, ''),
    firstComparator: range(/^([<>=~^][\w.-]+) [<>=~^][^|]*$/, '$1'),
  },
  'include-prerelease': {
    caretStart: range(/^\^(\d+\.\d+\.\d+)$/, '^$1-0', 'includePrerelease'),
    hyphenStart: range(/^([\d.]+) - (\S+)$/, '>=$1 <=$2', 'includePrerelease'),
    lessEnd: range(/^<(\d+\.\d+)$/, '<$1.0', 'includePrerelease'),
    invalidThrows: throwing('satisfies', (text, _, options) => !semver.valid(text, options)),
  },
  npm: {
    tildeArrow: range(/~>/g, '?'),
    spaceAfterOperator: range(/([<>=~^])\s+/g, '$1?'),
    prefix: range(/v(?=\d)/g, '?'),
    partialBuild: range(/(?<![\w.-])(\d+(\.\d+)?)\+/g, '$1?'),
  },
  loose: {
    leadingZero: range(/(?<![\w-])0\d/g, '?', 'loose'),
    missingHyphen: range(/(\d+\.\d+\.\d+)[a-z]/g, '$1?', 'loose'),
    keepsWords: range(/.*latest.*/, '?', 'loose'),
  },
  syntax: {
    comma: range(/,/g, ' '),
    singleBar: range(/(?<!\|)\|(?!\|)/g, '||'),
    leadingZero: range(/(?<![\w-])0(?=\d)/g, ''),
    invalidThrows: throwing('validRange', (text) => /\.\./.test(text)),
  },
  versions: {
    leadingZero: version(/^0(?=\d)/, ''),
    prefix: version(/^v/, '?'),
    underscore: version(/_/g, 'a'),
    twoNumbers: version(/^\d+\.\d+$/, '$&.0'),
  },
  precedence: {
    numbersAsText: identifier(/^\d+$/, (digits) =>
      digits.slice(0, 6).padEnd(6, '0').replace(/^/, '1'),
    ),
    ignoresCase: identifier(/[A-Z]/g, (letter) => letter.toLowerCase()),
    numberLast: identifier(/^\d+$/, (digits) => `z${digits.padStart(30, '0')}`),
    digitsInWords: identifier(/(?<=[a-z]-?)\d+$/, (digits) => digits.padStart(9, '0')),
  },
}

/** A port with these bugs, as a function from a request to its result. */
export function portWith(planted) {
  const sound = ({ fn, args, options }) => semver[fn](...args, options)
  return planted.reduce((call, bug) => (request) => bug(call, request), sound)
}
