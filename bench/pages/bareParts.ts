import { defineComponent, h, inject, provide, ref, type Ref, type VNode } from 'vue'
import { floorKeys, focusFirst } from './floorKeys.js'

// One nearly empty component for each part. This is the lowest cost that a library of components could reach.

interface Widget {
  open: Ref<boolean>
  trigger: Ref<HTMLElement | undefined>
}

type Attributes = Record<string, unknown>

const part = (
  render: (widget: Widget, content: () => VNode[], tag: string) => VNode | null,
  props?: ['as'],
) =>
  defineComponent<Attributes>(
    (given, { slots }) => {
      const widget = inject<Widget | null>('widget', null)!
      return () => render(widget, slots.default!, given.as as string)
    },
    { props },
  )

export const BareRoot = defineComponent({
  setup(_, { slots }) {
    provide<Widget>('widget', { open: ref(false), trigger: ref() })
    return () => slots.default!()
  },
})

export const BareTrigger = part(({ open, trigger }, content) =>
  h('button', { ref: trigger, 'aria-expanded': open.value, onClick: () => (open.value = true) }, content()),
)

export const BareHint = part(
  ({ open, trigger }, content, tag) =>
    h(tag, { ref: trigger, onPointerenter: () => (open.value = true) }, content()),
  ['as'],
)

export const BarePositioner = part(({ open }, content) => (open.value ? h('div', content()) : null))

export const BarePopup = part(({ open, trigger }, content) => {
  const close = () => ((open.value = false), trigger.value?.focus())
  const onKeydown = (event: KeyboardEvent) => floorKeys(event, close)
  return h('div', { onVnodeMounted: focusFirst, onKeydown }, content())
})

export const BareItem = part((_, content) => h('div', { tabindex: -1 }, content()))

export const BareElement = part((_, content, tag) => h(tag, content()), ['as'])

export const BareCheckbox = defineComponent({
  inheritAttrs: false,
  props: { name: String, checked: Boolean },
  setup(props, { attrs, slots }) {
    const open = ref(props.checked)
    provide<Widget>('widget', { open, trigger: ref() })
    const onClick = () => (open.value = !open.value)
    return () => [
      h(
        'span',
        { role: 'checkbox', tabindex: 0, 'aria-checked': open.value, onClick, ...attrs },
        slots.default!(),
      ),
      h('input', { type: 'checkbox', hidden: true, name: props.name, checked: open.value }),
    ]
  },
})
