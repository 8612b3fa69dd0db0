// A port for the runners in JavaScript: node-semver. FAULT names a planted fault.

import semver from 'semver'

const fault = process.env.FAULT
const spoil = { tilde: ['~', '^'], 'bnf-only': ['~>', '?'] }[fault] ?? ['', '']

function ported(name) {
  if (fault === 'lacks-all' || (fault === 'lacks-valid' && name === 'valid')) return undefined
  return (...args) => {
    const text = JSON.stringify(args)
    if (fault === 'throws' && text.includes('latest')) throw new Error('planted')
    if (fault === 'lacks-loose' && text.includes('"loose"')) throw new Error('no such option')
    return semver[name](...JSON.parse(text.replaceAll(...spoil)))
  }
}

export default Object.fromEntries(Object.keys(semver).map((name) => [name, ported(name)]))
