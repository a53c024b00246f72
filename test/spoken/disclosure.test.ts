import { test } from 'vitest'
import { maybe, press, pressAll, show } from './harness/listener.js'

test('accordion', async () => {
  await show({ example: 'accordion' })
  await press('Tab').toHear('Delivery', 'expanded', 'push button', 'heading level 3')
  await press('Enter').toHear('collapsed')
  await press('Tab').toHear('Returns', 'collapsed', 'push button', 'heading level 3')
  await press('Enter').toHear('expanded')
})

test('collapsible', async () => {
  await show({ example: 'collapsible' })
  await press('Tab').toHear('Dimensions', 'collapsed', 'push button')
  await press('Enter').toHear('expanded')
  await pressAll('Insert+a')
  await press('Down').toHear('40 by 40 by 90 cm')
})

test('tabs', async () => {
  await show({ example: 'tabs' })
  await press('Tab').toHear('About', 'page tab', '1 of 2')
  await press('Right').toHear('Delivery', 'page tab', '2 of 2')
  await pressAll('Enter')
  await press('Tab').toHear('In ten days')
})

test('navigation menu', async () => {
  const site = ['navigation Site', 'List with 2 items']
  await show({ example: 'navigation-menu' })
  await press('Tab').toHear(site, 'Stone', 'collapsed', 'push button')
  await press('Enter').toHear('expanded')
  await press('Tab').toHear('Marble', 'link')
  await press('Escape').toHear(maybe(...site), 'Stone', 'collapsed', 'push button')
  await press('Tab').toHear('Prices', 'link')
})

test('navigation menu without a positioner', async () => {
  await show({
    template: `<NavigationMenuRoot aria-label="Site">
      <NavigationMenuList><NavigationMenuItem>
        <NavigationMenuTrigger>Stone</NavigationMenuTrigger>
        <NavigationMenuContent><NavigationMenuLink href="#marble">Marble</NavigationMenuLink></NavigationMenuContent>
      </NavigationMenuItem></NavigationMenuList>
      <NavigationMenuViewport />
    </NavigationMenuRoot>`,
  })
  await pressAll('Tab', 'Enter', 'Tab')
  await press('Escape').toHear(maybe('List with 1 item'), 'Stone', 'collapsed', 'push button')
})

test('scroll area', async () => {
  await show({
    example: 'scroll-area',
    template: `<Example /><component is="style">.viewport { height: 4px }</component>`,
  })
  await press('Tab').toHear('Orders', 'region', maybe('…'))
})
