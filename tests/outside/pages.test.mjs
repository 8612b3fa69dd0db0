// The railroad page and the pictures of ranges in headless Chromium. node.sh runs this.
// Screenshots go to the folder in SEMRANGE_SCREENSHOTS, if that is set.

import assert from 'node:assert/strict'
import { execSync, spawnSync } from 'node:child_process'
import { after, test } from 'node:test'
import { chromium } from 'playwright-core'
import semver from 'semver'

const print = (...words) => spawnSync('semrange', words, { encoding: 'utf8' }).stdout
const picture = (...words) => print('explain', '--html', ...words)
const example = picture('^1.2 || 3 - 4', '4.1.0', '1.5.0-rc.1')
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium || command -v chromium-browser').toString().trim(),
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
})
after(() => browser.close())

async function open(colorScheme, width, html = print('railroad')) {
  const page = await browser.newPage({ colorScheme, viewport: { width, height: 1400 } })
  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  await page.setContent(html)
  assert.deepEqual(requests, [])
  return page
}

async function photograph(page, name) {
  const folder = process.env.SEMRANGE_SCREENSHOTS
  if (folder) await page.screenshot({ path: `${folder}/${name}.png` })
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
      await photograph(page, `grammar-${scheme}-${width}`)
    })

    test(`pictures read in ${scheme} at ${width} pixels`, async () => {
      const busy = picture(
        '-l',
        `~> 1.2.3-rc.1 junk || <=0.4 || >2 <1 || >6 || 5.0.0 ${'a'.repeat(99)}`,
        '5.0.0',
      )
      for (const [name, html] of Object.entries({ example, busy, refused: picture('>=1.2, <2') })) {
        const page = await open(scheme, width, html)
        const [paper, ...inks] = await page.$$eval('body, p, figcaption, h1 a, h1 mark', (all) =>
          all.map((one, i) => getComputedStyle(one)[i === 0 ? 'backgroundColor' : 'color']),
        )
        assert.ok(inks.every((ink) => contrast(paper, ink) > 4.5))
        assert.ok((await page.$eval('html', (element) => element.scrollWidth)) <= width)
        assert.equal(await page.locator('script').count(), 0)
        await photograph(page, `${name}-${scheme}-${width}`)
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

test('the lit boxes are those that the text went through, and differ in more than colour', async () => {
  const page = await open('light', 1100, picture('>= 1.2'))
  const lit = (rule) =>
    page.$$eval(`figure:has(b:text-is("${rule}")) g > rect`, (boxes) =>
      boxes
        .filter((box) => getComputedStyle(box).strokeDasharray === 'none')
        .map((box) => box.nextElementSibling.textContent),
    )
  assert.deepEqual(await lit('primitive'), ['>', '=', 'space', 'partial'])
  assert.deepEqual(await lit('partial'), ['xr', '.', 'xr'])
})

test('the number line has its ends and marks in order', async () => {
  const page = await open('light', 1100, example)
  const marks = await page.$$eval('div.line :is(circle, g)', (all) =>
    all
      .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
      .map((one) => one.getAttribute('class')),
  )
  assert.deepEqual(marks, ['closed', 'kept-out', 'open', 'closed', 'admitted', 'open'])
})

test('a picture works by keyboard', async () => {
  const page = await open('light', 375, example)
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await page.waitForSelector('#piece-2:target')
  for (let i = 0; i < 9 && (await page.locator('summary:focus').count()) === 0; i++)
    await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  assert.equal(await page.locator('#piece-2 details[open]').count(), 1)
})

test('on a phone, the boxes of the heading stay whole and apart', async () => {
  const range = '>=16.14.0 <17.0.0 || ^18.12.1-rc.1 || ~20.11.30 || 21.0.0 - 22.4.1'
  const page = await open('light', 375, picture(range))
  await photograph(page, 'heading-375')
  const pieces = await page.$$eval('.typed a', (all) =>
    all.map((one) => {
      const text = one.ownerDocument.createRange()
      text.selectNodeContents(one)
      return { lines: text.getClientRects().length, ...one.getBoundingClientRect().toJSON() }
    }),
  )
  assert.ok(new Set(pieces.map(({ top }) => top)).size > 1)
  for (const [index, box] of pieces.entries()) {
    assert.equal(box.lines, 1)
    const before = pieces[index - 1]
    assert.ok(!before || before.right <= box.left || before.bottom <= box.top)
  }
})

test('a rule starts with its meaning, and node-semver refuses what is listed as refused', async () => {
  const page = await open('light', 1100)
  assert.match(await page.textContent('#caret h2 + *'), /^Later versions that keep/)
  assert.equal(await page.locator('footer pre').first().isVisible(), false)
  const listed = await page.$$eval('.diagram + .refused code', (all) =>
    all.map((one) => [one.closest('section').id, one.textContent]),
  )
  for (const [rule, text] of listed)
    assert.equal(semver[rule === 'version' ? 'valid' : 'validRange'](text), null, text)
  for (const wanted of ['primitive,==1.2.3', 'partial,1.x.3', 'part,1.2.3-01', 'version,=1.2.3'])
    assert.ok(listed.map(String).includes(wanted), wanted)
})

test('on a phone, no diagram shrinks past reading', async () => {
  const page = await open('light', 390)
  const scales = await page.$$eval('.diagram svg', (all) =>
    all.map((one) => one.getBoundingClientRect().width / one.viewBox.baseVal.width),
  )
  assert.ok(scales.length > 30 && Math.min(...scales) > 0.84, String(Math.min(...scales)))
})

const canary = '19.0.0-canary-3f9a0c1d-20240101'
const majors = (count) => Array.from({ length: count }, (_, i) => `^${2 * i + 10}.1.0`).join(' || ')

for (const width of [390, 1280]) {
  test(`at ${width} pixels, the whole number line is in view and no labels touch`, async () => {
    for (const [range, ...versions] of [
      [majors(7), '12.4.0', '13.0.0'],
      [majors(12)],
      [`^18.2.0 || >=${canary} <${canary}1 || <2`, canary],
    ]) {
      const page = await open('light', width, picture(range, ...versions))
      await photograph(page, `line-${range.length}-${width}`)
      const boxesOf = (selector) =>
        page.$$eval(selector, (all) =>
          all.map((one) => {
            const content = one.ownerDocument.createRange()
            one.textContent ? content.selectNodeContents(one) : content.selectNode(one)
            return { text: one.textContent, ...content.getBoundingClientRect().toJSON() }
          }),
        )
      const labels = await boxesOf('.label span, .stop')
      const bars = await boxesOf('.bar')
      assert.equal(bars.length, range.split('||').length)
      for (const { left, right } of [...labels, ...bars])
        assert.ok(left >= 10 && right > left && right <= width - 10, range)
      const areApart = (a, b) => a.right <= b.left + 1 || a.bottom <= b.top + 1
      for (const a of labels)
        for (const b of labels) assert.ok(a === b || areApart(a, b) || areApart(b, a), a.text)
      for (const whole of [...range.split(' || '), ...versions])
        assert.ok(
          labels.some(({ text }) => text.replace(/^[✓✗] /, '') === whole),
          whole,
        )
    }
  })
}

test('the legend has just the marks that are drawn', async () => {
  for (const [words, marks] of [
    [['>=1 <=2.0.0', '3.0.0'], ['closed']],
    [['1.2.3', '1.2.3'], ['admitted']],
    [
      ['<2', '1.0.0-rc'],
      ['arrow', 'kept-out', 'open'],
    ],
    [['>2 <1'], []],
  ]) {
    const page = await open('light', 390, picture(...words))
    for (const place of ['.bars svg svg', '.keys svg']) {
      const found = await page.$$eval(`${place} > *`, (all) => all.map((one) => one.classList[0]))
      assert.deepEqual([...new Set(found)].sort(), marks, `${words}: ${place}`)
    }
  }
})
