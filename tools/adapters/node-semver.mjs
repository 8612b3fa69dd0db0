#!/usr/bin/env node
// Speaks semrange's batch protocol for node-semver:
//   npm install semver
//   semrange conform --against 'node node-semver.mjs'
// The package is looked for from the current folder, then on NODE_PATH, then beside this file.

import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

function loadSemver() {
  const require = createRequire(import.meta.url)
  const paths = [process.cwd(), fileURLToPath(new URL('.', import.meta.url))]
  try {
    return require(require.resolve('semver', { paths }))
  } catch {
    console.error("node-semver is not installed here: run 'npm install semver'")
    process.exit(2)
  }
}

const semver = loadSemver()

/**
 * @param {{fn: string, args: unknown[], options?: object}} request
 * @returns {object}
 */
function reply({ fn, args, options = {} }) {
  if (!Object.hasOwn(semver, fn)) return { unsupported: true }
  const value =
    fn === 'inc'
      ? semver.inc(args[0], args[1], options, args[2] ?? undefined, args[3])
      : semver[fn](...args, options)
  return { result: value instanceof semver.SemVer ? value.version : (value ?? null) }
}

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim() === '') continue
  try {
    console.log(JSON.stringify(reply(JSON.parse(line))))
  } catch (error) {
    console.log(JSON.stringify({ error: error instanceof Error ? error.message : String(error) }))
  }
}
