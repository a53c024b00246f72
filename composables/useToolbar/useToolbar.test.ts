import { useToggleGroup, useToolbar } from 'plinth-vue'
import { expect, test } from 'vitest'
import { $, $$, click, press, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test('it needs none of our components, and a toggle group shares its stop', async () => {
  await render(
    `<div v-bind="bar.getRootProps()">
      <p v-bind="bar.getGroupProps()"><button id="a" v-bind="bar.getButtonProps({ value: 1 })" /></p>
      <hr v-bind="bar.getSeparatorProps()" />
      <p v-bind="group.getRootProps()"><button id="b" v-bind="group.getToggleProps({ value: 1 })" /></p>
      <a id="c" href="#" v-bind="bar.getLinkProps({ value: 2 })" /><input id="d" v-bind="bar.getInputProps({ value: 3 })" /></div>`,
    () => {
      const bar = useToolbar()
      return { bar, group: useToggleGroup({ toolbar: bar }) }
    },
  )
  $('#a').focus()
  for (const id of 'bcda') {
    await press('ArrowRight')
    expect([document.activeElement.id, $$('[tabindex="0"]').map(({ id }) => id)]).toEqual([id, [id]])
  }
  expect([$('hr').getAttribute('aria-orientation'), $('#d').value]).toEqual(['vertical', ''])
})

test('a disabled toolbar or group disables its buttons, toggles and inputs, and not its links', async () => {
  const items =
    '<ToolbarButton /><Toggle /><ToggleGroup><Toggle /></ToggleGroup><ToolbarInput /><ToolbarLink href="#" />'
  await render(
    `<ToolbarRoot disabled>${items}</ToolbarRoot><ToolbarRoot><ToolbarGroup disabled>${items}</ToolbarGroup></ToolbarRoot>`,
  )
  expect($$('button,input,a').map(({ dataset }) => 'disabled' in dataset)).toEqual(
    Array(2).fill([true, true, true, true, false]).flat(),
  )
})

test("toggles in a popup that a toolbar opens are not the toolbar's", async () => {
  await render(`<ToolbarRoot><PopoverRoot><ToolbarButton as-child><PopoverTrigger /></ToolbarButton>
    <PopoverPositioner><PopoverPopup><Toggle id="alone" /></PopoverPopup></PopoverPositioner></PopoverRoot></ToolbarRoot>`)
  await click('button')
  expect($('#alone').tabIndex).toBe(0)
})

test('a `toolbar` that is none is refused', async () => {
  await expect(render('<p />', () => useToggleGroup({ toolbar: {} }))).rejects.toThrow(
    'must be what useToolbar() returned',
  )
  takeWarnings()
})
