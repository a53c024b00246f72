import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, onScopeDispose, shallowReactive } from 'vue'
import { Popup } from './Popup.js'
import { Trigger } from './Trigger.js'

const PRESS = { reason: 'trigger-press' }

/** A popup with no widget. `log` records its events, and `running` has the names of its active scopes. */
function create({ onOpenChange, parent, ...given } = {}) {
  const options = shallowReactive(given)
  const log = []
  const running = new Set()
  function emit(name, open, details) {
    log.push(`${name} ${open}`)
    if (name === 'openChange') onOpenChange?.(open, details)
  }
  function trackScope(name) {
    running.add(name)
    onScopeDispose(() => running.delete(name))
  }

  const popup = new Popup(options, emit, parent)
  const scope = effectScope()
  scope.run(() =>
    popup.follow(() => {
      trackScope('showing')
      popup.whileOpen(() => trackScope('open'))
    }),
  )
  onTestFinished(() => scope.stop())
  return { popup, options, log, running, scope }
}

function addElement(tag) {
  const element = document.body.appendChild(document.createElement(tag))
  onTestFinished(() => element.remove())
  return element
}

function addTrigger(popup, options = {}) {
  const trigger = new Trigger(popup.triggers, options)
  trigger.ref(addElement('button'))
  return trigger
}

/** Opens a popup, and gives it an element as a render would. */
async function open(popup, change) {
  popup.request(true, { ...PRESS, ...change })
  await flushPromises()
  popup.view.popup ??= addElement('div')
  await flushPromises()
}

describe('requests', () => {
  test('each change emits `openChange`, `update:open` and `openChangeComplete`, in that order', async () => {
    const { popup, log } = create()
    await open(popup)
    expect(log.splice(0)).toEqual(['openChange true', 'update:open true', 'openChangeComplete true'])
    popup.close('escape-key')
    await flushPromises()
    expect(log).toEqual(['openChange false', 'update:open false', 'openChangeComplete false'])
  })

  test('the details have the reason, the event and the trigger element', () => {
    const onOpenChange = vi.fn()
    const { popup } = create({ onOpenChange })
    const { element } = addTrigger(popup)
    const event = new Event('click')
    popup.request(true, { ...PRESS, event })
    expect(onOpenChange.mock.calls).toEqual([
      [true, expect.objectContaining({ ...PRESS, event, trigger: element })],
    ])
  })

  test('a request for the current state succeeds with no event', () => {
    const { popup, log } = create()
    expect([popup.close('escape-key'), log]).toEqual([true, []])
  })

  test('a cancelled request changes neither the state, the cause nor the trigger', () => {
    const { popup, log } = create({ onOpenChange: (_, { cancel }) => cancel() })
    const [first, second] = [addTrigger(popup), addTrigger(popup)]
    expect(popup.request(true, { ...PRESS, trigger: second })).toBe(false)
    expect([popup.open, popup.view.cause, log]).toEqual([false, undefined, ['openChange true']])
    expect(popup.trigger).toBe(first)
  })

  test('any request cancels a delayed action', () => {
    const { popup } = create()
    popup.timer.start(1000, () => {})
    popup.close('escape-key')
    expect(popup.timer.pending).toBe(false)
  })

  test('a disabled popup can close, but not open', () => {
    const { popup } = create({ disabled: true, defaultOpen: true })
    expect([popup.open, popup.close('escape-key'), popup.open]).toEqual([true, true, false])
    expect([popup.request(true, PRESS), popup.open]).toEqual([false, false])
  })

  test('a key press on a hovered popup makes it no longer hovered, with no event', async () => {
    const { popup, log } = create()
    await open(popup, { entry: 'hover' })
    expect(popup.isHovered).toBe(true)
    log.length = 0
    popup.request(true, { ...PRESS, entry: 'first' })
    popup.request(true, { ...PRESS, entry: 'hover' })
    expect([popup.isHovered, log]).toEqual([false, []])
  })
})

describe('with an owner', () => {
  test('it stays closed until the owner answers, and then keeps the reason', async () => {
    const { popup, options } = create({ open: false })
    popup.request(true, PRESS)
    await flushPromises()
    expect([popup.open, popup.presence.mounted]).toEqual([false, false])
    options.open = true
    await flushPromises()
    expect([popup.open, popup.view.cause.reason]).toEqual([true, 'trigger-press'])
  })

  test('`closing` is the request only once the owner has accepted it', () => {
    const { popup, options } = create({ open: true })
    popup.close('escape-key')
    expect(popup.closing).toBeUndefined()
    options.open = false
    expect(popup.closing.reason).toBe('escape-key')
  })

  test("the owner's own change has the reason `none`, and emits no request", async () => {
    const { popup, options, log } = create({ open: false })
    options.open = true
    await flushPromises()
    expect(popup.view.cause.reason).toBe('none')
    options.open = false
    expect(popup.closing.reason).toBe('none')
    expect(log).toEqual([])
  })
})

describe('triggers', () => {
  test('a disabled trigger cannot open it', () => {
    const { popup } = create()
    const trigger = addTrigger(popup, { disabled: true })
    expect([popup.request(true, { ...PRESS, trigger }), popup.open]).toEqual([false, false])
  })

  test('a move to another trigger is a change, and brings its payload', async () => {
    const { popup, log } = create()
    const triggers = ['a', 'b'].map((payload) => addTrigger(popup, { payload }))
    await open(popup, { trigger: triggers[0] })
    log.length = 0
    await open(popup, { trigger: triggers[1] })
    expect(log).toContain('openChange true')
    expect([popup.view.payload, triggers.map(({ open }) => open)]).toEqual(['b', [false, true]])
  })

  test('a move to another trigger does not complete the opening a second time', async () => {
    const { popup, log } = create()
    const triggers = [addTrigger(popup), addTrigger(popup)]
    await open(popup, { trigger: triggers[0] })
    popup.request(true, { ...PRESS, trigger: triggers[1] })
    await flushPromises()
    expect(log.filter((entry) => entry.startsWith('openChangeComplete'))).toEqual(['openChangeComplete true'])
  })

  test("the request's content wins over the trigger's payload", async () => {
    const { popup } = create()
    addTrigger(popup, { payload: 'trigger' })
    await open(popup, { content: { payload: 'request' } })
    expect(popup.view.payload).toBe('request')
  })

  test('the payload and the direction are kept when the trigger is removed', async () => {
    const { popup } = create()
    const trigger = addTrigger(popup, { payload: 'a' })
    trigger.element.dir = 'rtl'
    await open(popup)
    trigger.options = {}
    trigger.ref(null)
    await flushPromises()
    expect([popup.view.payload, popup.dir]).toEqual(['a', 'rtl'])
  })

  test('it opens from another trigger if its last one is gone', async () => {
    const { popup } = create()
    const [first, second] = [addTrigger(popup), addTrigger(popup)]
    first.ref(null)
    await open(popup)
    expect(popup.trigger).toBe(second)
  })
})

test('it is closed and disabled whenever its parent is', () => {
  const parent = shallowReactive({ open: true, disabled: false })
  const { popup } = create({ parent, defaultOpen: true })
  expect([popup.open, popup.disabled]).toEqual([true, false])
  Object.assign(parent, { open: false, disabled: true })
  expect([popup.open, popup.disabled]).toEqual([false, true])
})

describe('scopes', () => {
  test('that of `follow` starts on opening, and that of `whileOpen` once there is an element', async () => {
    const { popup, running } = create()
    expect([...running]).toEqual([])
    popup.request(true, PRESS)
    await flushPromises()
    expect([...running]).toEqual(['showing'])
    popup.view.popup = addElement('div')
    await flushPromises()
    expect([...running]).toEqual(['showing', 'open'])
  })

  test('only that of `follow` lasts through an exit that `preventUnmountOnClose` holds', async () => {
    const { popup, running } = create({
      onOpenChange: (open, details) => open || details.preventUnmountOnClose(),
    })
    await open(popup)
    popup.close('escape-key')
    await flushPromises()
    expect([popup.presence.mounted, [...running]]).toEqual([true, ['showing']])
    popup.presence.finishExit()
    expect([popup.presence.mounted, [...running]]).toEqual([false, []])
  })

  test("both end with the popup's own scope, which also clears the timer and drops the event", async () => {
    const { popup, running, scope } = create()
    await open(popup, { event: new Event('click') })
    popup.timer.start(1000, () => {})
    scope.stop()
    expect([[...running], popup.timer.pending, popup.view.cause]).toEqual([[], false, undefined])
  })
})
