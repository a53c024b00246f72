/** Puts markup where a place has its ellipsis. */
export const within = (outer, inner) => outer.replace('…', inner)

export const inside = (owner, attributes = '') => ({ owner, place: `<${owner} ${attributes}>…</${owner}>` })
