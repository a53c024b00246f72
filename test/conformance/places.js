/** Replaces the `…` in `place` with the markup. */
export const within = (outer, inner) => outer.replace('…', inner)

export const inside = (owner, attributes = '') => ({ owner, place: `<${owner} ${attributes}>…</${owner}>` })
