export const items = (...names) =>
  names.map((name) => `<MenuItem @click="log.push('${name}')">${name}</MenuItem>`).join('')

export const popup = (content, { place = '', popup = '', id = 'popup' } = {}) =>
  `<MenuPositioner ${place}><MenuPopup id="${id}" ${popup}>${content}</MenuPopup></MenuPositioner>`

/** A menu around `content`. `root`, `trigger`, `backdrop`, `place` and `popup` are attributes for those parts. */
export const menu = (content, { root = '', trigger = '', backdrop, ...rest } = {}) =>
  `<MenuRoot ${root}><MenuTrigger id="trigger" ${trigger}>Edit</MenuTrigger>${backdrop ? `<MenuBackdrop ${backdrop} />` : ''}${popup(content, rest)}</MenuRoot>`

/** A submenu whose popup's id is its name in lower case. */
export const submenu = (name, content, { root = '', trigger = '', ...rest } = {}) =>
  `<MenuRoot ${root}><MenuSubmenuTrigger ${trigger}>${name}</MenuSubmenuTrigger>${popup(content, { id: name.toLowerCase(), ...rest })}</MenuRoot>`

export const REPORT = `@open-change="(open, { reason }) => log.push((open ? 'open:' : 'close:') + reason)"`

/** Logs each change as `REPORT` does, with `name` before it. */
export const report = (name) =>
  `@open-change="(open, { reason }) => log.push('${name} ' + (open ? 'open:' : 'close:') + reason)"`

/** A dialog, alert dialog or drawer. Its trigger reads "Open name", and its popup's id is its name. */
export const dialog = (
  name,
  content = '',
  { family = 'Dialog', root = '', popup = '', trigger = true, portal = '' } = {},
) => `
  <${family}Root ${root}>
    ${trigger ? `<${family}Trigger>Open ${name}</${family}Trigger>` : ''}
    <${family}Backdrop id="${name}-backdrop" class="backdrop" ${portal} />
    <${family}Popup id="${name}" class="dialog" aria-label="${name}" ${popup} ${portal}>${content}<${family}Close>Close ${name}</${family}Close></${family}Popup>
  </${family}Root>`

export const popover = (name, content = '', { root = '', trigger = '', popup = '' } = {}) => `
  <PopoverRoot ${root}>
    <PopoverTrigger ${trigger}>Open ${name}</PopoverTrigger>
    <PopoverPositioner><PopoverPopup id="${name}" class="card" ${popup}>${content}</PopoverPopup></PopoverPositioner>
  </PopoverRoot>`

/** A trigger that reads `name`, whose tooltip reads "About name". */
export const tooltip = (name, { root = '', trigger = '', content = name } = {}) => `
  <TooltipRoot ${root}>
    <TooltipTrigger ${trigger}>${content}</TooltipTrigger>
    <TooltipPositioner :side-offset="8"><TooltipPopup>About ${name}</TooltipPopup></TooltipPositioner>
  </TooltipRoot>`

/** Shows the toasts of the manager in `state.toasts`, in a corner. Each toast element has the id of its toast. */
export const toaster = ({ provider = '', root = '' } = {}) => `
  <ToastProvider :toast-manager="toasts" ${provider} v-slot="{ toasts: list }">
    <ToastViewport id="viewport" style="position: fixed; right: 20px; bottom: 20px; width: 220px">
      <ToastRoot v-for="toast in list" :key="toast.id" :id="toast.id" :toast style="background: #ddd; min-height: 80px" ${root}>
        <ToastContent><ToastTitle style="margin: 0; font: inherit" /><ToastDescription /><ToastAction /><ToastClose>Dismiss {{ toast.id }}</ToastClose></ToastContent>
      </ToastRoot>
    </ToastViewport>
  </ToastProvider>`
