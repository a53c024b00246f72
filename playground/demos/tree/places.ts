export interface Place {
  id: string
  label: string
  children?: Place[]
}

const place = (label: string, ...children: (Place | string)[]): Place => ({
  id: label,
  label,
  children: children.map((child) =>
    typeof child === 'string' ? place(child) : child,
  ),
})

export const places = [
  place(
    'Africa',
    place('Ghana', 'Accra', 'Kumasi'),
    place('Kenya', 'Mombasa', 'Nairobi'),
  ),
  place(
    'Asia',
    place('Japan', 'Kyoto', 'Osaka', 'Tokyo'),
    place('Vietnam', 'Hanoi', 'Hue'),
  ),
  place(
    'Europe',
    place('Norway', 'Bergen', 'Oslo'),
    place('Portugal', 'Lisbon', 'Porto'),
  ),
]
