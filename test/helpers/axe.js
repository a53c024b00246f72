import axe from 'axe-core'

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']

/** The violations that axe finds in a part of a Playwright page, after the animations have ended. */
export async function violations(page, context, rules = WCAG) {
  await page.waitForFunction(() => !document.getAnimations().some((each) => each.playState === 'running'))
  if (!(await page.evaluate(() => !!window.axe))) await page.addScriptTag({ content: axe.source })
  const found = await page.evaluate(
    ([context, runOnly]) =>
      window.axe.run(context, {
        runOnly,
        resultTypes: ['violations'],
      }),
    [context, rules],
  )
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
