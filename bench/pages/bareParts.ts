import { defineComponent, h, inject, provide, ref, type Ref, type VNode } from 'vue'
import { floorKeys, focusFirst } from './floorKeys.js'

// One near-empty component for each part: what components can approach.

interface Menu {
  open: Ref<boolean>
  trigger: Ref<HTMLElement | undefined>
}

const part = <Attributes extends object>(render: (menu: Menu, content: () => VNode[]) => VNode | null) =>
  defineComponent<Attributes>({
    setup(_, { slots }) {
      const menu = inject<Menu>('menu')!
      return () => render(menu, slots.default!)
    },
  })

export const BareRoot = defineComponent({
  setup(_, { slots }) {
    provide<Menu>('menu', { open: ref(false), trigger: ref() })
    return () => slots.default!()
  },
})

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

export const BareLink = part<{ href: string }>(({ open, trigger }, content) =>
  h('a', { ref: trigger, onPointerenter: () => (open.value = true) }, content()),
)

export const BarePositioner = part(({ open }, content) => (open.value ? h('div', content()) : null))

export const BarePopup = part(({ open, trigger }, content) => {
  const close = () => ((open.value = false), trigger.value?.focus())
  const onKeydown = (event: KeyboardEvent) => floorKeys(event, close)
  return h('div', { role: 'menu', onVnodeMounted: focusFirst, onKeydown }, content())
})

export const BareItem = part((_, content) => h('div', { role: 'menuitem', tabindex: -1 }, content()))
