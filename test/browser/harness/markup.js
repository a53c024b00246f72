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
