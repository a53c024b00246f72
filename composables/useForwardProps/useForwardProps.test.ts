import { flushPromises } from '@vue/test-utils'
import { reactiveOmit } from '@vueuse/core'
import { useForwardProps } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { computed, createSSRApp, mergeProps, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { $, $$, click, fill, parts, render, sent } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { canIgnore } from '../../test/helpers/wrapperProps.js'
import DsButton from '../../test/types/wrappers/DsButton.vue'
import DsCombobox from '../../test/types/wrappers/DsCombobox.vue'
import DsInput from '../../test/types/wrappers/DsInput.vue'
import DsMenu from '../../test/types/wrappers/DsMenu.vue'
import DsPopup from '../../test/types/wrappers/DsPopup.vue'
import DsSelect from '../../test/types/wrappers/DsSelect.vue'
import DsSwitch from '../../test/types/wrappers/DsSwitch.vue'

const wrappers = { DsButton, DsCombobox, DsInput, DsMenu, DsPopup, DsSelect, DsSwitch }
const show = (template, state = {}, more = {}) =>
  render(template, () => state, { components: { ...wrappers, ...more } })

const CONTENT = `<MenuTrigger>Edit</MenuTrigger>
  <MenuPositioner><MenuPopup><MenuItem>Copy</MenuItem></MenuPopup></MenuPositioner>`
const menu = (attributes, tag = 'DsMenu') => `<${tag} ${attributes}>${CONTENT}</${tag}>`
const isOpen = () => !!$('[role=menu]')

/** What a component with these options forwards, when it is given `given`. */
async function forwardedBy(options, given = {}, pick = (props) => props) {
  let forwarded
  const Probe = {
    ...options,
    inheritAttrs: false,
    setup(props) {
      forwarded = useForwardProps(pick(props))
      return () => Object.keys(forwarded.value).join()
    },
  }
  await show('<Probe v-bind="given" />', { given }, { Probe })
  return forwarded
}

describe('props', () => {
  const props = { modal: Boolean, loopFocus: Boolean, delay: Number, size: String }

  test.each([
    [{}, {}],
    [{ modal: false }, { modal: false }],
    [{ 'loop-focus': false }, { loopFocus: false }],
    [{ modal: '' }, { modal: true }],
    [{ modal: undefined }, {}],
    [
      { delay: 0, size: null, title: 'An attr' },
      { delay: 0, size: null },
    ],
  ])('given %o, it forwards %o', async (given, expected) => {
    expect((await forwardedBy({ props }, given)).value).toStrictEqual(expected)
  })

  test("the wrapper's defaults are forwarded, `false` and those of a mixin too", async () => {
    const forwarded = await forwardedBy({
      mixins: [{ props: { 'loop-focus': { type: Boolean, default: false }, modal: Boolean } }],
      props: { offsets: { default: () => [4] }, open: { type: Boolean, default: undefined } },
    })
    expect(forwarded.value).toStrictEqual({ loopFocus: false, offsets: [4] })
  })

  test.each([
    ['reactiveOmit', (all) => reactiveOmit(all, 'size')],
    ['a getter', (all) => () => ({ modal: all.modal, delay: all.delay })],
    ['a computed', (all) => computed(() => ({ ...all, size: undefined }))],
  ])('%s leaves a prop out, and the rest stay live', async (_, pick) => {
    const given = reactive({ size: 'small', delay: 1 })
    const forwarded = await forwardedBy({ props }, given, pick)
    given.delay = 2
    await flushPromises()
    expect(forwarded.value).toStrictEqual({ delay: 2 })
  })

  test('what a getter adds is forwarded', async () => {
    const forwarded = await forwardedBy({ props }, {}, (all) => () => ({ ...all, sticky: false }))
    expect(forwarded.value).toStrictEqual({ sticky: false })
  })

  test('a `false` may come and go, though the prop never changes', async () => {
    const given = ref({})
    await forwardedBy({ props }, given)
    for (const next of [{ modal: false }, { loopFocus: false }, {}]) {
      given.value = next
      await flushPromises()
      expect(document.body.textContent).toBe(Object.keys(next).join())
    }
  })

  test('an update that changes no prop keeps the same object', async () => {
    const given = reactive({ delay: 1, title: 'One' })
    const forwarded = await forwardedBy({ props }, given)
    const before = forwarded.value
    given.title = 'Two'
    await flushPromises()
    expect(forwarded.value).toBe(before)
  })

  test("a menu holds its own state, and the wrapper's own prop stays with the wrapper", async () => {
    await show(
      `<DsMenu size="small" v-slot="{ open, size }">${CONTENT}<output>{{ size }} {{ open }}</output></DsMenu>`,
    )
    await click('button')
    expect([isOpen(), $('output').textContent]).toEqual([true, 'small true'])
  })

  test('`:open="false"` holds it shut until that goes', async () => {
    const given = ref({ open: false })
    await show(menu('v-bind="given"'), { given })
    await click('button')
    expect(isOpen()).toBe(false)
    given.value = {}
    await flushPromises()
    await click('button')
    expect(isOpen()).toBe(true)
  })

  test('`withDefaults` reaches one part, and attrs another', async () => {
    await show('<MenuRoot><MenuTrigger /><DsPopup class="wide" id="popup" /></MenuRoot>')
    expect([$('#popup').className, $('#popup').dataset.side]).toEqual(['ds-popup wide', 'top'])
    expect($$('.wide')).toHaveLength(1)
  })
})

describe('models', () => {
  test('`v-model:open` goes both ways', async () => {
    const open = ref(true)
    await show(menu('v-model:open="open"'), { open })
    expect(isOpen()).toBe(true)
    await click('[role=menuitem]')
    expect([open.value, isOpen()]).toEqual([false, false])
  })

  test.runIf(canIgnore)('`v-model` and a listener for its event both run, without a warning', async () => {
    const [open, log] = [ref(false), vi.fn()]
    await show(menu('v-model:open="open" @update:open="log"'), { open, log })
    await click('button')
    expect([open.value, log.mock.calls]).toEqual([true, [[true]]])
  })

  test.each([
    ['v-model.trim', ' a ', 'a'],
    ['v-model:value.trim', ' a ', 'a'],
    ['v-model.number', '12', 12],
    ['v-model.lazy', 'a', ''],
  ])('%s makes of %j %j', async (model, typed, expected) => {
    const text = ref('')
    await show(`<DsInput ${model}="text" />`, { text })
    await fill('input', typed)
    expect(text.value).toBe(expected)
  })

  test.each([true, false])('`defineModel` tells of a change once (bound: %s)', async (isBound) => {
    const [checked, calls] = [ref(false), []]
    const update = (value) => calls.push((checked.value = value))
    await show('<DsSwitch v-bind="isBound ? { checked } : {}" @update:checked="update" />', {
      isBound,
      checked,
      update,
    })
    await click('[role=switch]')
    expect([$('[role=switch]').textContent, calls]).toEqual(['On', [true]])
  })

  test.each(['forwarded', 'merge(forwarded, $attrs)'])(
    'where only the value is declared, %s has its listener once',
    async (bound) => {
      const Bare = {
        props: { open: Boolean },
        setup: (props) => ({ forwarded: useForwardProps(props) }),
        template: `<MenuRoot v-bind="${bound}"><slot /></MenuRoot>`,
        methods: { merge: mergeProps },
      }
      const [first, second] = [vi.fn(), vi.fn()]
      const listener = ref(first)
      await show(menu(':open="false" :onUpdate:open="listener"', 'Bare'), { listener }, { Bare })
      await click('button')
      listener.value = second
      await flushPromises()
      await click('button')
      expect([first.mock.calls, second.mock.calls]).toEqual([[[true]], [[true]]])
    },
  )

  test('a generic select takes a bare `multiple`', async () => {
    const trees = ref(['Ash'])
    await show(
      `<form><DsSelect v-model="trees" multiple default-open name="tree">
        <template #value="{ value }">{{ value.join() }}</template>
        <SelectItem value="Elm" />
      </DsSelect></form>`,
      { trees },
    )
    await click('[role=option]')
    expect($('[role=combobox]').textContent).toBe('Ash,Elm')
    expect(sent().map(([, value]) => value)).toEqual(['Ash', 'Elm'])
  })

  test('a generic combobox takes a model in kebab case', async () => {
    const text = ref('')
    await show(
      `<DsCombobox v-model:input-value="text" :items="['Ash', 'Elm']" v-slot="{ items }"><output>{{ items.join() }}</output></DsCombobox>`,
      { text },
    )
    await fill('[role=combobox]', 'el', { inputType: 'insertText' })
    expect([text.value, $('output').textContent]).toEqual(['el', 'Elm'])
  })
})

describe('events', () => {
  const wrap = (options, template = '<MenuRoot v-bind="forwarded"><slot /></MenuRoot>', relays = false) => ({
    ...options,
    setup: (props, { emit }) => ({ forwarded: useForwardProps(props, relays ? emit : undefined) }),
    template,
  })
  const KINDS = {
    'has it as a prop': DsMenu,
    'has it as a prop, and inherits no attrs': wrap({ props: ['onOpenChange'], inheritAttrs: false }),
    'lets it fall through': wrap({ props: ['modal'] }),
    'declares it, and passes `emit`': wrap({ props: ['modal'], emits: ['openChange'] }, undefined, true),
    'declares it in kebab case, and passes `emit`': wrap({ emits: ['open-change'] }, undefined, true),
    'has it as a prop, declares it, and passes `emit`': wrap(
      { props: ['onOpenChange'], emits: ['openChange'] },
      undefined,
      true,
    ),
    'has it as a prop, and emits it itself': wrap(
      { props: ['onOpenChange'], emits: ['openChange'] },
      `<MenuRoot v-bind="forwarded" @open-change="(...args) => $emit('openChange', ...args)"><slot /></MenuRoot>`,
    ),
  }

  describe.each(Object.entries(KINDS))('a wrapper that %s', (_, Wrapper) => {
    test.each([
      ['@open-change="log"', [true, false]],
      ['@openChange="log"', [true, false]],
      ['@open-change.once="log"', [true]],
    ])('calls %s with %j', async (listener, expected) => {
      const log = vi.fn()
      await show(menu(listener, 'Wrapper'), { log }, { Wrapper })
      await click('button')
      await click('[role=menuitem]')
      expect(log.mock.calls.map(([open]) => open)).toEqual(expected)
    })

    test('lets the listener cancel', async () => {
      await show(menu('@open-change="(_, details) => details.cancel()"', 'Wrapper'), {}, { Wrapper })
      await click('button')
      expect(isOpen()).toBe(false)
    })
  })

  test("the wrapper's own event is not the element's", async () => {
    const Wrapper = wrap({ emits: ['click'] }, '<Button v-bind="forwarded" />')
    const log = vi.fn()
    await show('<Wrapper @click="log" />', { log }, { Wrapper })
    await click('button')
    expect(log).not.toHaveBeenCalled()
  })

  test('with `emit`, a listener may come later', async () => {
    const [given, log] = [ref({}), vi.fn()]
    const Wrapper = KINDS['declares it, and passes `emit`']
    await show(menu('v-on="given"', 'Wrapper'), { given }, { Wrapper })
    given.value = { openChange: log }
    await flushPromises()
    await click('button')
    expect(log).toHaveBeenCalledOnce()
  })
})

describe('the element', () => {
  test('attrs, classes and native listeners reach it once, and the ref has it', async () => {
    const [log, button] = [vi.fn(), ref()]
    await show('<DsButton ref="button" tone="danger" class="wide" type="submit" @click="log" />', {
      log,
      button,
    })
    await click('button')
    expect(button.value.$el.outerHTML).toMatch(/^<button (?!.*tone)/)
    expect([$('button').className, $('button').type, log.mock.calls.length]).toEqual([
      'danger wide',
      'submit',
      1,
    ])
  })

  test.each([
    '<DsButton as="a" disabled v-slot="{ disabled }">{{ disabled }}</DsButton>',
    '<DsButton as-child disabled v-slot="{ disabled }"><a>{{ disabled }}</a></DsButton>',
    '<DsButton disabled><template #render="{ props, state }"><a v-bind="props">{{ state.disabled }}</a></template></DsButton>',
  ])('%s is a link', async (template) => {
    await show(template)
    expect([$('a.plain[data-disabled]').textContent, $('button')]).toEqual(['true', null])
  })

  test("the wrapper can expose the part's actions", async () => {
    const root = ref()
    await show(menu('ref="root" default-open'), { root })
    expect(isOpen()).toBe(true)
    root.value.close()
    await flushPromises()
    expect(isOpen()).toBe(false)
  })
})

test('it renders on the server, and hydrates', async () => {
  const App = {
    components: { ...parts, ...wrappers },
    template: `<div>${menu('default-open')}<DsInput model-value="Ash" /><DsButton>Save</DsButton></div>`,
  }
  const root = document.body.appendChild(document.createElement('div'))
  root.insertAdjacentHTML('beforeend', await renderToString(createSSRApp(App)))
  expect([$('button').getAttribute('aria-expanded'), $('input').value, $('.plain').disabled]).toEqual([
    'true',
    'Ash',
    false,
  ])
  const app = createSSRApp(App)
  app.mount(root)
  await flushPromises()
  expect(isOpen()).toBe(true)
  app.unmount()
  root.remove()
})

describe('misuse', () => {
  test('outside a component', () => {
    expect(() => useForwardProps({})).toThrow("Call it in the wrapper's setup")
  })

  test.each([
    [() => [undefined], 'got undefined. Give it what defineProps() returns.'],
    [(props) => [props, ['size']], 'const { size, ...rest }'],
  ])('wrong arguments %#', async (argumentsOf, message) => {
    const Wrong = {
      props: ['size'],
      setup(props) {
        expect(() => useForwardProps(...argumentsOf(props))).toThrow(message)
        return () => 'Rendered'
      },
    }
    expect((await show('<Wrong />', {}, { Wrong })).text()).toBe('Rendered')
  })

  test('a copy of the props, which would go stale', async () => {
    await forwardedBy({ props: ['size'] }, {}, (props) => ({ ...props }))
    expect(takeWarnings()).toEqual([expect.stringContaining('Give it a getter')])
  })
})
