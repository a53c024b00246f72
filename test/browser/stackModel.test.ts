// @module-tag shared
// @module-tag slow
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toaster } from './harness/markup.js'
import * as user from './harness/user.js'

const { run } = user

const KINDS = ['Dialog', 'AlertDialog', 'Drawer', 'Popover', 'Menu', 'Tooltip']
const isModal = ({ kind, modal }) => kind === 'AlertDialog' || (modal && /Dialog|Drawer/.test(kind))
const isAnchored = ({ kind }) => /Popover|Menu|Tooltip/.test(kind)
const isPanel = ({ kind }) => !/Menu|Tooltip/.test(kind)

/** Each layer may be declared in an earlier one that can hold controls. */
const layers = fc
  .array(
    fc.record({ kind: fc.constantFrom(...KINDS), within: fc.nat(), modal: fc.nat(3), kept: fc.boolean() }),
    { minLength: 5, maxLength: 8 },
  )
  .map((specs) =>
    specs.map(({ kind, within, modal, kept }, id) => {
      const parents = [
        undefined,
        ...specs.slice(0, id).flatMap((spec, index) => (isPanel(spec) ? [index, index] : [])),
      ]
      return { id, kind, kept, modal: modal > 0, parent: parents[within % parents.length] }
    }),
  )

const ACTIONS = [
  'press',
  'press',
  'press',
  'press',
  'press',
  'show',
  'hide',
  'remove',
  'escape',
  'outside',
  'tab',
  'toast',
]
const steps = fc.array(fc.record({ action: fc.constantFrom(...ACTIONS), pick: fc.nat() }), {
  minLength: 14,
  maxLength: 14,
})

function markup(all, parent) {
  return all
    .filter((layer) => layer.parent === parent)
    .map(({ id, kind, modal, kept }) => {
      const portal = kept ? 'keep-mounted' : ''
      const content =
        { Menu: '<MenuItem>Item</MenuItem>', Tooltip: 'Hint' }[kind] ??
        `<button>In</button>${markup(all, id)}`
      const popup = (more) =>
        `<${kind}Popup id="layer${id}" aria-label="Layer" ${more}>${content}</${kind}Popup>`
      return `
        <${kind}Root v-if="!gone[${id}]" v-model:open="open[${id}]" ${/^(Dialog|Drawer)/.test(kind) ? `:modal="${modal}"` : ''} @open-change="(open, { reason }) => open || log.push([${id}, reason])">
          <${kind}Trigger id="trigger${id}">${id}</${kind}Trigger>
          ${isAnchored({ kind }) ? `<${kind}Positioner ${portal}>${popup('class="card"')}</${kind}Positioner>` : popup(`class="dialog" ${portal}`)}
        </${kind}Root>`
    })
    .join('')
}

const observe = () =>
  run(async () => {
    await new Promise((resolve) => setTimeout(resolve))
    pauses.end()
    await frames(3)
    const element = focused()
    const ids = (selector) => all(selector).map(({ id }) => Number(id.match(/\d+/)))
    return {
      open: ids('[id^=layer][data-open]'),
      reachable: ids('[id^=trigger]').filter(
        (id) => find(`#trigger${id}`) && !find(`#trigger${id}`).closest('[inert]'),
      ),
      closed: log.splice(0),
      isLocked: isLocked(),
      isPageInert: !!find('#start').closest('[inert]'),
      isFocusUsable: element !== document.body && element.checkVisibility() && !element.closest('[inert]'),
      isToastUsable: all('#viewport [role=dialog]')
        .slice(0, 1)
        .every(({ id }) => isHit(`#${id}`)),
    }
  })

async function perform({ action, pick }, all, stack, { reachable }) {
  const among = (list) => list[pick % list.length]
  const assign = (name, id, value) =>
    id !== undefined && run((name, id, value) => void (state[name][id] = value), name, id, value)
  const id = among(reachable.filter((id) => !stack.includes(id)))

  if (action === 'press' && id !== undefined) {
    await user.focusOn(`#trigger${id}`)
    if (all[id].kind !== 'Tooltip') await user.press('Enter')
  }
  if (action === 'show')
    await assign(
      'open',
      among(all.filter((layer) => layer.parent === undefined && !isAnchored(layer)))?.id,
      true,
    )
  if (action === 'hide') await assign('open', among(stack), false)
  if (action === 'remove') await assign('gone', among(stack), true)
  if (action === 'escape') await user.press('Escape')
  if (action === 'outside') await user.click({ x: 20, y: 650 })
  if (action === 'tab' && stack.some((id) => isModal(all[id])))
    await user.press(pick % 2 ? 'Tab' : 'Shift+Tab')
  if (action === 'toast') await run(() => void state.toasts.add({ title: 'Saved', timeout: 0 }))
}

const SEED = Number(process.env.SEED ?? 2026)
const samples = fc.sample(fc.tuple(layers, steps), { seed: SEED, numRuns: Number(process.env.RUNS ?? 30) })

test.each(samples.map((sample, index) => [index, ...sample]))(
  'random mix %i stays sound, and leaves the page free',
  async (_, all, steps) => {
    await user.mount(
      `<button id="start">Start</button>${markup(all)}<button>End</button>${toaster()}`,
      () => ({
        open: Vue.reactive(Array(8).fill(false)),
        gone: Vue.reactive([]),
        toasts: Plinth.createToastManager(),
      }),
    )
    await user.focusOn('#start')
    let seen = await observe()
    /** The model: what is open, in opening order. */
    let stack = []
    const trace = [JSON.stringify(all)]

    async function take(step) {
      const top = all[stack.at(-1)]
      const hadFocus = seen.isFocusUsable
      await perform(step, all, stack, seen)
      seen = await observe()
      trace.push(`${step.action} on [${stack}] gives ${JSON.stringify(seen)}`)
      const story = trace.join('\n')
      const closedBy = (reason) => seen.closed.filter((entry) => entry[1] === reason).map(([id]) => id)

      if (step.action === 'escape')
        expect(
          closedBy('escape-key').filter((id) => stack.includes(id)),
          story,
        ).toEqual(top ? [top.id] : [])
      if (step.action === 'outside' && top) {
        const dismissed = closedBy('outside-press').filter((id) => stack.includes(id))
        const panels = dismissed.filter((id) => isPanel(all[id]))
        if (top.kind === 'AlertDialog') expect(dismissed, story).toEqual([])
        else expect(dismissed, story).toContain(top.id)
        // A tooltip that its owner opened does not use up the press.
        expect(panels.length, story).toBeLessThanOrEqual(top.kind === 'Menu' ? 0 : 1)
      }

      stack = [
        ...stack.filter((id) => seen.open.includes(id)),
        ...seen.open.filter((id) => !stack.includes(id)),
      ]
      const hasModal = stack.some((id) => isModal(all[id]))
      expect([seen.isLocked, seen.isPageInert, seen.isToastUsable], story).toEqual([hasModal, hasModal, true])
      // Only a press on the empty page, or taking away a menu or a tooltip's trigger, may leave focus nowhere.
      if (hasModal || (hadFocus && !/outside|remove/.test(step.action)))
        expect(seen.isFocusUsable, story).toBe(true)
    }

    for (const step of steps) await take(step)
    while (stack.length) await take({ action: 'escape', pick: 0 })
    await run(() => app.unmount())
    expect(
      await run(() =>
        [...document.body.children]
          .map(({ localName, inert }) => `${localName} ${inert}`)
          .filter((each) => !each.startsWith('script')),
      ),
    ).toEqual(['main false'])
  },
)
