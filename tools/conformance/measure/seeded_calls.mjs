// Many more questions than the suite has, made without regard to it, to judge surviving mutants.

/** @typedef {{fn: string, args: unknown[], options: object}} Question */

/**
 * @param {number} seed
 * @param {number} count
 * @param {boolean} isOptional whether to ask the functions of the optional cases
 * @returns {Question[]}
 */
export function questions(seed, count, isOptional) {
  let state = seed
  const below = (/** @type {number} */ limit) => (state = (state * 48271) % 2147483647) % limit
  /** @type {<T>(...choices: T[]) => T} */
  const pick = (...choices) => choices[below(choices.length)]
  /** @type {(oneIn: number, ...choices: string[]) => string} */
  const seldom = (oneIn, ...choices) => (below(oneIn) === 0 ? pick(...choices) : '')
  /** @type {(most: number, make: () => string) => string[]} */
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make)

  const number = () =>
    seldom(12, '10', '19', '01', '123', '9007199254740991') || pick('0', '0', '1', '2')
  const identifier = () =>
    pick('0', '0', '1', '2', '10', '01', 'a', 'a', 'z', 'A', 'Z', '-', '9a', 'a9', 'v', 'x')
  const qualifier = () =>
    seldom(
      3,
      (seldom(12, '.', '_') || (below(9) === 0 ? '' : '-')) + some(2, identifier).join('.'),
    ) + seldom(10, `+${some(3, identifier).join('.')}`)
  const prefix = () => seldom(12, 'v', 'v', 'v', '=', 'vv', '=v', 'v ', ' ')
  const version = () => `${prefix()}${number()}.${number()}.${number()}${qualifier()}`
  const partial = () => {
    const fields = [0, 1, 2]
      .map(() => seldom(7, 'x', 'X', '*') || number())
      .slice(0, pick(1, 2, 3, 3))
    return prefix() + fields.join('.') + (fields.length === 3 ? qualifier() : seldom(15, '+b'))
  }
  const sign = () =>
    seldom(15, '~>', '==', '~=', '> =') || pick('', '=', '<', '<=', '>', '>=', '~', '^')
  const space = () => seldom(10, '  ', '\t') || ' '
  const simple = () => seldom(30, 'junk') || sign() + seldom(6, space()) + partial()
  const alternative = () =>
    below(5) === 0
      ? `${partial()}${space()}-${space()}${partial()}`
      : some(pick(1, 3), simple).join(space())
  const range = () =>
    some(pick(1, 1, 3), () => (below(25) === 0 ? '' : alternative())).join(pick('||', ' || '))
  /** @param {string} text */
  const slipped = (text) => {
    const at = below(text.length + 1)
    return below(5) > 0
      ? text
      : text.slice(0, at) + pick('', ...' .-+0axv=<>~^|*_') + text.slice(at + below(2))
  }
  /** @param {string} text a version at or near one that the range names */
  const near = (text) => {
    const [, ...typed] = pick(...text.matchAll(/(\d+)\.?(\d*)\.?(\d*)/g)) ?? ['', '', '', '']
    const numbers = typed.map(Number)
    const place = below(5)
    if (place < 3) numbers[place] = Math.max(0, numbers[place] + pick(1, 1, -1))
    return (
      numbers.fill(0, below(2) === 0 ? place + 1 : 3).join('.') +
      seldom(3, '-0', '-0', '-a', '-z', '-1')
    )
  }

  // Questions about sets are of interest where the bounds of two ranges meet, so these are tame.
  const small = () => pick('0', '0', '1', '1', '2')
  const tameVersion = () =>
    `${small()}.${small()}.${small()}${seldom(3, '-0', '-1', '-a', '-a.1', '-a.b', '-b.0.c')}`
  const tameSimple = () =>
    pick('', '<', '<=', '>', '>=', '~', '^') +
    (seldom(4, '*', small(), `${small()}.${small()}`) || seldom(30, '0') + tameVersion())
  const tameRange = () =>
    seldom(15, range()) ||
    some(pick(1, 1, 3), () => some(pick(1, 3), tameSimple).join(' ')).join(' || ')
  const anyVersion = () => seldom(5, version()) || tameVersion()
  const level = () =>
    seldom(4, 'release', 'prerelease', 'prerelease', 'junk') ||
    pick('', 'pre') + pick('major', 'minor', 'patch')
  const name = () => pick('', 'a', 'a', 'b', 'a.b', 'b.0', slipped(identifier()))
  /** @type {Record<string, () => unknown[]>} */
  const optionalArguments = {
    inc: () => [anyVersion(), level(), name(), pick('0', '1', '') || false].slice(0, pick(2, 3, 4)),
    diff: () => [anyVersion(), anyVersion()],
    coerce: () => [slipped(pick(range(), version(), `${partial()}.${partial()}`))],
    clean: () => [prefix() + slipped(version()) + seldom(5, ' ')],
    minVersion: () => [tameRange()],
    minSatisfying: () => [some(4, anyVersion), tameRange()],
    intersects: () => [tameRange(), tameRange()],
    subset: () => [tameRange(), tameRange()],
    gtr: () => [anyVersion(), tameRange()],
    ltr: () => [anyVersion(), tameRange()],
    toComparators: () => [pick(slipped(range()), tameRange())],
  }

  return Array.from({ length: count }, () => {
    if (isOptional) {
      const [fn, make] = pick(...Object.entries(optionalArguments))
      const rtl = fn === 'coerce' && below(2) === 0
      return {
        fn,
        args: make(),
        options: { loose: below(4) === 0, includePrerelease: below(3) === 0, rtl },
      }
    }
    const text = slipped(range())
    const satisfies = { fn: 'satisfies', args: [below(6) === 0 ? version() : near(text), text] }
    const numbers = `${number()}.${number()}.${number()}`
    const call = pick(
      ...Array(6).fill(satisfies),
      { fn: 'validRange', args: [text] },
      { fn: 'validRange', args: [slipped(simple())] },
      { fn: 'valid', args: [slipped(version())] },
      { fn: 'compare', args: [numbers + qualifier(), pick(version(), numbers + qualifier())] },
      { fn: 'maxSatisfying', args: [some(4, () => pick(near(text), version())), text] },
    )
    return { ...call, options: { loose: below(3) === 0, includePrerelease: below(3) === 0 } }
  })
}
