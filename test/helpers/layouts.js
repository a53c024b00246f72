// Markup for the layout families, such as tabs. `root` adds attributes to the root.

export const tabs = (
  root = '',
  { list = '', tab = '', panel = '', values = "['a', 'b', 'c']", inList = '', content = '' } = {},
) =>
  `<TabsRoot ${root}>
    <TabsList id="list" style="position: relative" ${list}>
      <TabsTab v-for="value in ${values}" :key="value" :value ${tab}>{{ value }}</TabsTab>${inList}
    </TabsList>
    <TabsPanel v-for="value in ${values}" :key="value" :value ${panel}>Panel {{ value }}${content}</TabsPanel>
  </TabsRoot>`

export const accordion = (
  root = '',
  { item = '', panel = '', values = "['a', 'b', 'c']", content = '' } = {},
) =>
  `<AccordionRoot ${root}><AccordionItem v-for="value in ${values}" :key="value" :value ${item}>
    <AccordionHeader><AccordionTrigger>{{ value }}</AccordionTrigger></AccordionHeader>
    <AccordionPanel class="panel" ${panel}>Panel {{ value }}${content}</AccordionPanel>
  </AccordionItem></AccordionRoot>`

export const collapsible = (root = '', panel = '', content = 'Inside') =>
  `<CollapsibleRoot ${root}><CollapsibleTrigger id="trigger">Toggle</CollapsibleTrigger>
    <CollapsiblePanel id="panel" class="panel" ${panel}>${content}</CollapsiblePanel></CollapsibleRoot>`

export const navigationItem = (name, { trigger = '', content = '', inside } = {}) =>
  `<NavigationMenuItem value="${name}"><NavigationMenuTrigger ${trigger}>${name}</NavigationMenuTrigger>
    <NavigationMenuContent id="content-${name}" class="content" ${content}>${
      inside ??
      [1, 2].map((n) => `<NavigationMenuLink href="#${name}${n}">${name} ${n}</NavigationMenuLink>`).join('')
    }</NavigationMenuContent></NavigationMenuItem>`

export const navigationPopup = (id = '', place = '') =>
  `<NavigationMenuPositioner id="positioner${id}" ${place}><NavigationMenuPopup id="popup${id}">
    <NavigationMenuViewport class="viewport" /></NavigationMenuPopup></NavigationMenuPositioner>`

export const navigation = (
  root = '',
  items = ['One', 'Two'].map((name) => navigationItem(name)),
  popup = navigationPopup(),
) =>
  `<NavigationMenuRoot ${root}><NavigationMenuList>${items.join('')}</NavigationMenuList>${popup}</NavigationMenuRoot>`

export const scrollArea = (content, { root = '', viewport = '', bar = '' } = {}) =>
  `<ScrollAreaRoot id="area" ${root}><ScrollAreaViewport id="viewport" ${viewport}>${content}</ScrollAreaViewport>
    <ScrollAreaScrollbar id="y" ${bar}><ScrollAreaThumb id="thumb-y" /></ScrollAreaScrollbar>
    <ScrollAreaScrollbar id="x" orientation="horizontal" ${bar}><ScrollAreaThumb id="thumb-x" /></ScrollAreaScrollbar>
    <ScrollAreaCorner id="corner" /></ScrollAreaRoot>`

export const gauge = (family, root = '') =>
  `<${family}Root id="root" locale="en" ${root}><${family}Label>Label</${family}Label><${family}Value id="value" />
    <${family}Track><${family}Indicator id="fill" /></${family}Track></${family}Root>`

export const avatar = (image = '', fallback = '') =>
  `<AvatarRoot id="avatar"><AvatarImage id="image" alt="Cat" ${image} /><AvatarFallback ${fallback}>C</AvatarFallback></AvatarRoot>`
