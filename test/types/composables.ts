import {
  combineHooksSlotProps,
  MenuItem,
  MenuRoot,
  MenuTrigger,
  createToastManager,
  mergeProps,
  useAlertDialog,
  useButton,
  useDrawer,
  useForkRef,
  useList,
  useMenu,
  useMenuItem,
  useMenuRadioGroup,
  useMenuRadioItem,
  useRender,
  type MenuItemProps,
  type UseMenuParameters,
} from 'plinth-vue'
import { expectTypeOf } from 'vitest'
import { computed, createApp, h, ref, useTemplateRef } from 'vue'

const parameters: UseMenuParameters = {
  open: ref(false),
  side: () => 'top',
  loop: computed(() => true),
  anchor: ref<HTMLElement>(),
}
const menu = useMenu<{ id: number }>({
  ...parameters,
  popupRef: ref<HTMLElement | null>(null),
  triggerRef: (element) => element?.id,
})
expectTypeOf(menu.payload.value).toEqualTypeOf<{ id: number } | undefined>()
expectTypeOf(menu.getTriggerProps({ own: 1 }).own).toEqualTypeOf<number>()
useMenu({ parent: menu })
useMenuItem({ menu })
h('button', menu.getTriggerProps())

const list = useList({ items: ref([{ id: 1 }]), selectedValues: ref([]), getItemKey: (item) => item.id })
expectTypeOf(list.highlightedValue.value).toEqualTypeOf<{ id: number } | null>()

const group = useMenuRadioGroup({ value: ref(1), onValueChange: (value) => value.toFixed() })
useMenuRadioItem({ group, value: 2 })

expectTypeOf(mergeProps({ a: 1, b: 1 }, undefined, { b: 'b' }).b).toEqualTypeOf<string>()
h('button', combineHooksSlotProps(menu.getTriggerProps, useButton().getRootProps)({ id: 'a' }))
h('div', { ref: useForkRef(ref<HTMLElement>(), menu.popupRef, (element: HTMLDivElement | null) => element) })
useMenu({ anchor: useTemplateRef<HTMLElement>('anchor') })

const item: MenuItemProps = { closeOnClick: false }
createApp({
  render: () =>
    h(MenuRoot, { open: true }, () => [h(MenuTrigger), h(MenuItem, { ...item, onClick() {} }, () => 'Cut')]),
}).component('MenuItem', MenuItem)

const own: useRender.ComponentProps<'button', { odd: boolean }> = {
  type: 'button',
  render: (props, { odd }) => h('b', props, `${odd}`),
}
useRender({
  render: own.render,
  state: { odd: true },
  stateAttributesMapping: { odd: (odd) => (odd ? { 'data-x': '' } : null) },
})

// @ts-expect-error -- not a side
useMenu({ side: 'up' })
// @ts-expect-error -- the state is changed through setOpen
menu.open.value = true
// @ts-expect-error -- a list needs items
useList({})
// @ts-expect-error -- not one of the items
useList({ items: [1], defaultSelectedValues: ['1'] })
// @ts-expect-error -- not an attribute of a button
export const link: useRender.ElementProps<'button'> = { href: '#' }

useMenu({ sideOffset: ({ side, anchor }) => (side === 'top' ? anchor.height : 0), alignOffset: () => 4 })
// @ts-expect-error An offset is a number.
useMenu({ sideOffset: () => '4px' })

const confirmation = useAlertDialog<{ id: number }, boolean>({ parent: useDrawer() })
expectTypeOf(confirmation.ask({ id: 1 })).resolves.toEqualTypeOf<boolean | undefined>()
// @ts-expect-error -- not its payload
void confirmation.ask('row')
// @ts-expect-error -- not its answer
confirmation.close('yes')
// @ts-expect-error -- nor is this
confirmation.getCloseProps({ value: 'yes' })

const saving = createToastManager().promise(Promise.resolve(1), {
  loading: 'Saving',
  success: (count) => count.toFixed(),
  error: { title: 'Failed' },
})
expectTypeOf(saving).resolves.toEqualTypeOf<number>()
