// A port for the runner in JavaScript: node-semver, with the faults of port.py.

import semver from 'semver'

const fault = process.env.FAULT
const spoil = { tilde: ['~', '^'], 'bnf-only': ['~>', '?'] }[fault] ?? ['', '']

function ported(name) {
  if (fault === 'lacks-all' || (fault === 'lacks-valid' && name === 'valid')) return undefined
  return (...args) => {
    const text = JSON.stringify(args)
    if (fault === 'throws' && text.includes('latest')) throw new Error('planted')
    return semver[name](...JSON.parse(text.replaceAll(...spoil)))
  }
}

export default Object.fromEntries(Object.keys(semver).map((name) => [name, ported(name)]))
