import * as Plinth from 'plinth-vue'
import { defineComponent, h } from 'vue'

// Every family that needs no inline style, in one app, in render functions: a strict Content Security Policy forbids compiling templates.

const part = (name, props, ...children) =>
  h(Plinth[name], props, children.length ? () => children : undefined)
const popup = (props, ...items) => part('MenuPositioner', props, part('MenuPopup', null, ...items))
const field = (control) => part('FieldRoot', null, part('FieldLabel'), control, part('FieldError'))

const TREE = [{ id: 'a', label: 'Branch', children: [{ id: 'b', label: 'Leaf' }] }]

export const Everything = defineComponent({
  props: { open: Boolean },
  setup({ open }) {
    const own = Plinth.useMenu()
    const shared = Plinth.useMenu()
    const dialog = Plinth.useDialog()
    const toasts = Plinth.createToastManager()
    if (open) toasts.add({ title: 'Welcome' })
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
      ...['Dialog', 'AlertDialog', 'Drawer'].map((family) =>
        h(Plinth[`${family}Root`], null, () => [
          part(`${family}Trigger`, null, family),
          part(`${family}Backdrop`),
          part(
            `${family}Popup`,
            { keepMounted: true },
            part(`${family}Title`, null, 'Title'),
            part(`${family}Close`, { autofocus: true }, `Close ${family}`),
          ),
        ]),
      ),
      h('button', dialog.getTriggerProps(), 'Own dialog'),
      dialog.mounted.value &&
        h(
          'div',
          dialog.getPopupProps({ 'aria-label': 'Own' }),
          h('button', dialog.getCloseProps(), 'Close own'),
        ),
      h(Plinth.PopoverRoot, null, () => [
        part('PopoverTrigger', null, 'Popover'),
        part(
          'PopoverPositioner',
          null,
          part('PopoverPopup', null, part('PopoverClose', null, 'Close Popover')),
        ),
      ]),
      h(Plinth.TooltipRoot, { defaultOpen: open }, () => [
        part('TooltipTrigger', null, 'Tooltip'),
        part('TooltipPositioner', { side: 'bottom' }, part('TooltipPopup', null, 'Hint')),
      ]),
      h(Plinth.ToastProvider, { toastManager: toasts }, ({ toasts }) =>
        part(
          'ToastViewport',
          null,
          ...toasts.map((toast) => part('ToastRoot', { toast }, part('ToastTitle'))),
        ),
      ),
      part(
        'Form',
        null,
        field(part('Input', { defaultValue: 'Ada' })),
        field(part('CheckboxRoot', { defaultChecked: open }, part('CheckboxIndicator'))),
        field(part('CheckboxGroup', null, part('CheckboxRoot', { value: 1 }))),
        field(
          part('RadioGroup', { defaultValue: 2 }, ...[1, 2].map((value) => part('RadioRoot', { value }))),
        ),
        field(
          part(
            'NumberFieldRoot',
            { defaultValue: 1 },
            part('NumberFieldInput'),
            part('NumberFieldIncrement'),
          ),
        ),
        field(
          part('CalendarRoot', null, part('CalendarHeading'), part('CalendarNext'), part('CalendarGrid')),
        ),
        field(part('TimeFieldRoot', { defaultValue: '14:30' }, part('TimeFieldInput'))),
        field(
          part(
            'DatePickerRoot',
            { defaultValue: '2026-03-09' },
            part('DatePickerInput'),
            part('DatePickerTrigger'),
          ),
        ),
        field(part('OTPFieldRoot', { length: 2 }, part('OTPFieldInput'), part('OTPFieldInput'))),
        field(
          part(
            'SelectRoot',
            { defaultValue: 'a', items: { a: 'Ash' } },
            part('SelectTrigger', null, part('SelectValue')),
            part(
              'SelectPositioner',
              null,
              part('SelectPopup', null, part('SelectItem', { value: 'a' }, 'Option')),
            ),
          ),
        ),
        field(part('RatingRoot', { defaultValue: 1 })),
        field(part('FileUploadRoot', null, part('FileUploadDropzone', null, part('FileUploadTrigger')))),
        part('PaginationRoot', { total: 20 }, part('PaginationItem', { page: 1 }), part('PaginationNext')),
        part(
          'StepperRoot',
          null,
          part('StepperList', null, part('StepperItem', { value: 1 }, part('StepperTrigger'))),
          part('StepperPanel', { value: 1 }),
          part('StepperNext'),
        ),
        field(part('ListboxRoot', { defaultValue: 'a' }, part('ListboxItem', { value: 'a' }, 'Listed'))),
        field(
          h(Plinth.TreeRoot, { items: TREE }, ({ rows }) =>
            rows.map((row) => part('TreeItem', { row }, part('TreeItemCheckbox'), row.item.label)),
          ),
        ),
        field(
          part(
            'TagsInputRoot',
            { defaultValue: ['Tag'] },
            part('TagsInputItem', { index: 0 }),
            part('TagsInputInput'),
          ),
        ),
        ...['Combobox', 'Autocomplete'].map((family) =>
          field(part(`${family}Root`, { defaultValue: 'a' }, part(`${family}Input`), part(`${family}Clear`))),
        ),
        part(
          'FieldsetRoot',
          { disabled: true },
          part('FieldsetLegend'),
          part('SwitchRoot', null, part('SwitchThumb')),
        ),
      ),
      part('ToggleGroup', null, part('Toggle', { disabled: true }), part('Toggle'), part('Toggle')),
      part(
        'TabsRoot',
        null,
        part('TabsList', null, ...[1, 2].map((value) => part('TabsTab', { value, disabled: value === 1 }))),
        ...[1, 2].map((value) => part('TabsPanel', { value })),
      ),
      part('ToolbarRoot', null, part('ToolbarButton'), part('ToolbarInput', { defaultValue: 'Find' })),
      part('CollapsibleRoot', null, part('CollapsibleTrigger'), part('CollapsiblePanel')),
      part('AvatarRoot', null, part('AvatarImage'), part('AvatarFallback', null, 'Initials')),
      part('SwitchUnstyled', { defaultChecked: open }),
      part('BadgeUnstyled', { badgeContent: 120 }, 'Mail'),
      part('Button', { as: 'div' }, 'Go'),
      part('Separator'),
    ]
  },
})
