// The railroad page in headless Chromium. node.sh runs this.
// Screenshots go to the folder in SEMRANGE_SCREENSHOTS, if that is set.

import assert from 'node:assert/strict'
import { execFileSync, execSync } from 'node:child_process'
import { after, test } from 'node:test'
import { chromium } from 'playwright-core'

const html = execFileSync('semrange', ['railroad'], { encoding: 'utf8' })
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium || command -v chromium-browser').toString().trim(),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
})
after(() => browser.close())

async function open(colorScheme, width) {
  const page = await browser.newPage({ colorScheme, viewport: { width, height: 1400 } })
  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  await page.setContent(html)
  assert.deepEqual(requests, [])
  return page
}

function contrast(...colours) {
  const [dark, light] = colours
    .map((colour) => colour.match(/\d+/g).map((part) => (part / 255) ** 2.2))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
    .sort((a, b) => a - b)
  return light / dark
}

for (const scheme of ['light', 'dark']) {
  for (const width of [1100, 375]) {
    test(`it reads in ${scheme} at ${width} pixels`, async () => {
      const page = await open(scheme, width)
      const style = (selector, name) =>
        page.$eval(selector, (element, key) => getComputedStyle(element)[key], name)
      const paper = await style('body', 'backgroundColor')
      assert.equal(contrast(paper, 'rgb(0, 0, 0)') < 2, scheme === 'dark')
      assert.ok(contrast(paper, await style('td', 'color')) > 7)
      assert.ok(contrast(await style('svg g rect', 'fill'), await style('svg text', 'fill')) > 4.5)
      assert.ok((await page.$eval('html', (element) => element.scrollWidth)) <= width)
      if (process.env.SEMRANGE_SCREENSHOTS) {
        const path = `${process.env.SEMRANGE_SCREENSHOTS}/${scheme}-${width}.png`
        await page.screenshot({ path })
      }
    })
  }
}

test('every link leads to a section, and each section has a diagram and examples', async () => {
  const page = await open('light', 1100)
  const ids = await page.$$eval('section:has(svg):has(td)', (all) => all.map(({ id }) => `#${id}`))
  const links = await page.$$eval('a', (all) =>
    all.map((link) => link.getAttribute('href') ?? link.getAttribute('xlink:href')),
  )
  assert.deepEqual(new Set(links), new Set(ids))
  assert.ok(ids.length > 16)
  await page.click('#range-set svg a:has-text("logical-or")')
  assert.equal(await page.$eval(':target', ({ id }) => id), 'logical-or')
  assert.match(await page.textContent('#tilde aside'), /Beyond the BNF.*~> 1\.2/s)
})
