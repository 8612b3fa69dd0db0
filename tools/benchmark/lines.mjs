import { readFileSync, writeFileSync } from 'node:fs'

/** @param {string} text */
export const linesOf = (text) => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/))

/** @param {string} path */
export const readLines = (path) => linesOf(readFileSync(path, 'utf8'))

/**
 * @param {string} path
 * @param {string[]} lines
 */
export const writeLines = (path, lines) =>
  writeFileSync(path, lines.map((line) => `${line}\n`).join(''))
