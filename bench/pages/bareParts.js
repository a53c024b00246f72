import { h, inject, provide, ref } from 'vue'
import { floorKeys } from './floorKeys.js'

// One near-empty component for each part: what components can approach.

const part = (render) => ({
  setup(_, { slots }) {
    const menu = inject('menu')
    return () => render(menu, slots.default)
  },
})

export const BareRoot = {
  setup(_, { slots }) {
    provide('menu', { open: ref(false), trigger: ref() })
    return () => slots.default()
  },
}

export const BareTrigger = part(({ open, trigger }, content) =>
  h(
    'button',
    {
      ref: trigger,
      'aria-haspopup': 'menu',
      'aria-expanded': open.value,
      onClick: () => (open.value = true),
    },
    content(),
  ),
)

export const BareLink = part(({ open, trigger }, content) =>
  h('a', { ref: trigger, onPointerenter: () => (open.value = true) }, content()),
)

export const BarePositioner = part(({ open }, content) => (open.value ? h('div', content()) : null))

export const BarePopup = part(({ open, trigger }, content) => {
  const close = () => ((open.value = false), trigger.value.focus())
  const onVnodeMounted = ({ el }) => el.firstElementChild.focus()
  return h('div', { role: 'menu', onVnodeMounted, onKeydown: (event) => floorKeys(event, close) }, content())
})

export const BareItem = part((_, content) => h('div', { role: 'menuitem', tabindex: -1 }, content()))
