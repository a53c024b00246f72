import * as Plinth from 'plinth-vue'
import { defineComponent, h } from 'vue'

// Every family in one app, in render functions: a strict Content Security Policy forbids compiling templates.

const part = (name, props, ...children) =>
  h(Plinth[name], props, children.length ? () => children : undefined)
const popup = (props, ...items) => part('MenuPositioner', props, part('MenuPopup', null, ...items))

export const Everything = defineComponent({
  props: { open: Boolean },
  setup({ open }) {
    const own = Plinth.useMenu()
    const shared = Plinth.useMenu()
    const list = Plinth.useList({
      items: ['One', 'Two'],
      defaultSelectedValues: ['Two'],
      focusManagement: 'DOM',
    })

    return () => [
      h(Plinth.MenuRoot, { defaultOpen: open }, () => [
        part('MenuTrigger', { id: 'menu' }, 'Menu'),
        part('MenuBackdrop', { keepMounted: true }),
        popup({ keepMounted: true }, part('MenuArrow'), part('MenuCheckboxItem', null, 'Check')),
      ]),
      h(Plinth.ContextMenuRoot, null, () => [
        part('ContextMenuTrigger', { tabindex: 0 }, 'Area'),
        popup(null, part('MenuItem', null, 'Context')),
      ]),
      h(Plinth.Menubar, null, () =>
        ['File', 'View'].map((name) =>
          h(Plinth.MenuRoot, null, () => [
            part('MenuTrigger', null, name),
            popup(null, part('MenuItem', null, `In ${name}`)),
          ]),
        ),
      ),
      h('p', [
        h(Plinth.PreviewCardRoot, { defaultOpen: open, delay: 0 }, () => [
          part('PreviewCardTrigger', { href: '#' }, 'Link'),
          part('PreviewCardPositioner', { side: 'right' }, part('PreviewCardPopup', null, h('div', 'Card'))),
        ]),
      ]),
      part('MenuTrigger', { handle: shared, payload: 1 }, 'Row'),
      h(Plinth.MenuRoot, { handle: shared }, ({ payload }) =>
        popup(null, part('MenuItem', null, `Row ${payload}`)),
      ),
      h('button', own.getTriggerProps(), 'Own'),
      own.mounted.value &&
        h(
          'div',
          own.getPositionerProps(),
          h('div', own.getPopupProps(), h('div', own.getItemProps(), 'Own item')),
        ),
      h(
        'ul',
        list.getRootProps(),
        ['One', 'Two'].map((item) => h('li', list.getItemProps(item), item)),
      ),
      part('SwitchUnstyled', { defaultChecked: open }),
      part('BadgeUnstyled', { badgeContent: 120 }, 'Mail'),
      part('Button', { as: 'div' }, 'Go'),
      part('Separator'),
    ]
  },
})
