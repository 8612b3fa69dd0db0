// Versions and ranges from a seed: as the BNF has them, as people type them, and with slips.

const around = (number) => [number - 1n, number, number + 1n].map(String)
const powers = (base, count) => Array.from({ length: count }, (_, i) => base ** BigInt(i + 1))

/** Both sides of each power of two and of ten, up to 2^53-1 and beyond what 64 bits hold. */
export const edges = [...powers(2n, 65), ...powers(10n, 20)].map(around)

const dates = ['20240317', '20240925', '20241231', '20240925123059', '1727267459', '1727267459123']
const words = ['alpha', 'beta', 'rc', 'a', 'A', 'x', 'X', 'v', 'v1', '-', 'a-b', '0a', '1e3', 'rc1']
const hashes = ['5f2a9c1', 'experimental-5f2a9c1-20240317', '0123456a', 'gabcdef0123456789abcdef']
const junk = ['latest', 'and', 'or', '&&', '!', 'next', '#main', 'é', 'a.b.c', '|', '1.2.x.4']

export class Generator {
  constructor(seed) {
    this.state = seed >>> 0
    this.nextCall()
  }

  /** A whole number below `count`, from the high bits of a linear congruential generator. */
  below(count) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return Math.floor((this.state / 2 ** 32) * count)
  }

  chance(percent) {
    return this.below(100) < percent
  }

  pick(items) {
    return items[this.below(items.length)]
  }

  list(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, make)
  }

  /** The arguments of one call draw on a few values, so that they often tie or just miss. */
  nextCall() {
    const small = () => this.pick([['0'], ['0', '1'], ['1', '2'], ['0', '1', '2', '3']])
    const large = () => (this.chance(75) ? this.pick(edges) : [this.pick(dates), this.pick(dates)])
    const largeShare = this.pick([0, 0, 35, 35, 80])
    this.numbers = [0, 1, 2].map(() => (this.chance(largeShare) ? [...large(), '0'] : small()))
    this.identifiers = ['0', '1', this.pick(words), this.pick(words), this.pick(hashes)]
    if (this.chance(30)) this.identifiers.push(...large())
    this.isUntidy = this.chance(35)
    this.isLoose = this.chance(25)
    this.hasSlips = this.chance(15)
  }

  identifier() {
    return this.isLoose && this.chance(15) ? this.pick(['00', '01']) : this.pick(this.identifiers)
  }

  dotted() {
    return this.list(1, this.chance(70) ? 1 : 3, () => this.identifier()).join('.')
  }

  number(place) {
    return (this.isLoose && this.chance(10) ? '0' : '') + this.pick(this.numbers[place])
  }

  qualifier() {
    const start = this.isLoose && this.chance(30) ? 'beta' : '-'
    return (
      (this.chance(35) ? start + this.dotted() : '') + (this.chance(12) ? `+${this.dotted()}` : '')
    )
  }

  plainVersion() {
    return [0, 1, 2].map((place) => this.number(place)).join('.') + this.qualifier()
  }

  /** Sometimes inserts, drops or replaces a character. */
  slip(text) {
    if (!this.hasSlips || this.chance(40)) return text
    const at = this.below(text.length + 1)
    const typed = this.pick(['', ...'0123.-+*xv=<>~^|, a'])
    return text.slice(0, at) + typed + text.slice(at + this.below(2))
  }

  space(usual) {
    return this.isUntidy && this.chance(30) ? this.pick([' ', '  ', '\t', '\n', '\u00a0']) : usual
  }

  version() {
    const prefixes = this.isLoose ? ['', 'v', '=', '=v', 'v ', '= ', 'vv'] : ['', 'v', 'v', '=']
    const prefix = this.isUntidy ? this.pick(prefixes) : ''
    const text = this.space('') + prefix + this.plainVersion() + this.space('')
    // A version may have 256 characters.
    return this.chance(1) ? `${text.trim()}-`.padEnd(255 + this.below(3), 'a') : this.slip(text)
  }

  versions() {
    return this.list(this.chance(5) ? 0 : 2, 7, () => this.version())
  }

  partial() {
    const prefix = this.isUntidy && this.chance(15) ? 'v' : ''
    if (this.chance(55)) return prefix + this.plainVersion()
    const given = this.pick([0, 1, 1, 1, 2, 2, 2])
    const fields = this.list(Math.max(given, 1), 3, (_, place) =>
      place < given || (place > given && this.chance(5)) ? this.number(place) : this.pick('xxX*'),
    )
    const hasQualifier = this.chance(fields.length === 3 ? 30 : 3)
    return prefix + fields.join('.') + (hasQualifier ? this.qualifier() : '')
  }

  simple() {
    if (this.isLoose && this.chance(10)) return this.pick(junk)
    const usual = ['', '=', '<', '<=', '>', '>=', '>=', '~', '^', '^']
    const unusual = ['~>', '~=', '^=', '==', '> =', '< =']
    const operator = this.pick(this.isUntidy && this.chance(20) ? unusual : usual)
    return operator + this.space('') + this.partial()
  }

  alternative() {
    if (this.chance(2)) return ''
    if (this.chance(15)) return [this.partial(), '-', this.partial()].join(this.space(' '))
    return this.list(1, this.chance(50) ? 1 : 3, () => this.simple()).join(this.space(' '))
  }

  range() {
    const alternatives = this.list(1, this.chance(60) ? 1 : 4, () => this.alternative())
    const text = alternatives.join(this.pick([' || ', ' || ', '||']))
    return this.slip(this.space('') + text + this.space(''))
  }

  /** A text that may have versions somewhere in it. */
  prose() {
    const part = () => this.pick([this.partial(), this.plainVersion(), this.pick(words)])
    return this.list(1, 4, () => part() + this.pick(['', ...' ./-_+@'])).join('')
  }
}
